#pragma once

#include <bit>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace shiftclass {

/// Finds jobs or shifts by id. It is one flat table because a node for each of a million jobs,
/// as in std::unordered_map, took longer than solving them.
template <class Item>
class NameIndex {
 public:
  explicit NameIndex(const std::vector<Item>& items)
      : items_(&items), slots_(std::bit_ceil((2 * items.size()) + 1)) {
    for (std::size_t i = 0; i < items.size(); ++i) {
      std::uint32_t& slot = slots_[slot_of(items[i].id)];
      if (slot == 0) {
        slot = static_cast<std::uint32_t>(i + 1);
      } else if (!first_repeat_) {
        first_repeat_ = i;
      }
    }
  }

  [[nodiscard]] std::optional<std::size_t> find(std::string_view id) const {
    const std::uint32_t slot = slots_[slot_of(id)];
    return slot == 0 ? std::nullopt : std::optional<std::size_t>(slot - 1);
  }

  /// The first item whose id an earlier one has.
  [[nodiscard]] std::optional<std::size_t> first_repeat() const { return first_repeat_; }

 private:
  [[nodiscard]] std::size_t slot_of(std::string_view id) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = std::hash<std::string_view>()(id) & mask;
    while (slots_[at] != 0 && (*items_)[slots_[at] - 1].id != id) at = (at + 1) & mask;
    return at;
  }

  const std::vector<Item>* items_;
  std::vector<std::uint32_t> slots_;  // An index plus 1, or 0 for a free slot.
  std::optional<std::size_t> first_repeat_;
};

}  // namespace shiftclass
