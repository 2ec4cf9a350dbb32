#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

template <class Item>
std::vector<Item> sorted_unique(std::vector<Item> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

/// 0, 1, ..., count - 1.
inline std::vector<std::size_t> indices(std::size_t count) {
  std::vector<std::size_t> all(count);
  std::iota(all.begin(), all.end(), std::size_t{0});
  return all;
}

/// The indices below `count`, ordered by `key(index)`, and equal keys by index.
template <class Key>
std::vector<std::size_t> indices_by(std::size_t count, Key key) {
  std::vector<std::size_t> order = indices(count);
  std::stable_sort(order.begin(), order.end(), [&](auto i, auto j) { return key(i) < key(j); });
  return order;
}

/// All begins and ends, in order and without repeats.
inline std::vector<Rational> endpoints_of(const ShiftSet& shifts) {
  std::vector<Rational> times;
  for (const Interval& shift : shifts) times.insert(times.end(), {shift.begin, shift.end});
  return sorted_unique(std::move(times));
}

}  // namespace shiftclass
