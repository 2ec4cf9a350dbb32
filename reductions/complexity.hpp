// The complexity of each problem on a set of shifts, with its reason and its proof of hardness.
#pragma once

#include "shiftclass/classify.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {

struct Ruling {
  const char* complexity;
  const char* decided_by;
  const char* reason;
};

/// Of one problem. It has a chain from N3DM or SAT if it is hard.
struct Complexity {
  const char* title;
  std::string key;
  Ruling ruling;
  const char* witness_name;
  std::vector<std::size_t> witness;
  std::function<Reduction(const ShiftSet&)> chain;
};

std::vector<Complexity> complexities_of(const ShiftSet& set, const Classification& found);

}  // namespace shiftclass
