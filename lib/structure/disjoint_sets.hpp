#pragma once

#include <algorithm>
#include <vector>

#include "lib/model/sorted.hpp"

namespace shiftclass {

/// Union and find, where a set is named by its smallest member.
class DisjointSets {
 public:
  explicit DisjointSets(std::size_t count) : parent_(indices(count)) {}

  std::size_t find(std::size_t member) {
    while (parent_[member] != member) {
      parent_[member] = parent_[parent_[member]];
      member = parent_[member];
    }
    return member;
  }

  void join(std::size_t x, std::size_t y) {
    x = find(x);
    y = find(y);
    parent_[std::max(x, y)] = std::min(x, y);
  }

 private:
  std::vector<std::size_t> parent_;
};

}  // namespace shiftclass
