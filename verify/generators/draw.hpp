#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <utility>
#include <vector>

namespace shiftclass::verify {

/// The choices that a generator makes. They come from RapidCheck, or from a fuzzer's bytes.
class Draw {
 public:
  explicit Draw(std::function<std::uint64_t()> source) : source_(std::move(source)) {}
  /// Each case has a stream of its own, so that it can be made without those before it.
  Draw(std::uint64_t seed, std::uint64_t index);

  /// From 0 to count - 1.
  std::size_t below(std::size_t count) { return source_() % count; }
  /// From low to high.
  int between(int low, int high) {
    return low + static_cast<int>(below(static_cast<std::size_t>(high) - low + 1));
  }
  bool percent(int chance) { return between(0, 99) < chance; }

  template <class Item>
  Item one_of(std::initializer_list<Item> items) {
    return *(items.begin() + below(items.size()));
  }

  template <class Items>
  auto& among(Items& items) {
    return items[below(items.size())];
  }

  template <class Item>
  void shuffle(std::vector<Item>& items) {
    for (std::size_t i = items.size(); i > 1; --i) std::swap(items[i - 1], items[below(i)]);
  }

 private:
  std::function<std::uint64_t()> source_;
};

}  // namespace shiftclass::verify
