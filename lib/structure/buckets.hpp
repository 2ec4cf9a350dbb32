#pragma once

#include <cstdint>
#include <numeric>
#include <span>
#include <vector>

namespace shiftclass {

/// Indices grouped by a small integer key, in linear time. Each bucket keeps their order.
class Buckets {
 public:
  template <class KeyOf>
  Buckets(int keys, const std::vector<std::size_t>& items, KeyOf key_of)
      : first_(static_cast<std::size_t>(keys) + 2), items_(items.size()) {
    for (const std::size_t item : items) ++first_[key_of(item) + 2];
    std::partial_sum(first_.begin(), first_.end(), first_.begin());
    for (const std::size_t item : items) items_[first_[key_of(item) + 1]++] = item;
  }

  [[nodiscard]] std::span<const std::size_t> operator[](int key) const {
    return std::span(items_).subspan(first_[key], first_[key + 1] - first_[key]);
  }

  /// All of them, in order of key.
  [[nodiscard]] const std::vector<std::size_t>& all() const { return items_; }

 private:
  std::vector<std::uint32_t> first_;
  std::vector<std::size_t> items_;
};

}  // namespace shiftclass
