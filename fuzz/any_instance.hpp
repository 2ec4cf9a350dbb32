#pragma once

#include "verify/generators/generators.hpp"

namespace shiftclass {

/// From one of the generators, or with every number chosen directly, where the fuzzer can steer.
inline Instance any_instance(verify::Draw& draw, Problem problem) {
  const std::size_t kind = draw.below(4);
  if (kind == 0) return verify::small_instance(draw, {problem, {}, true});
  if (kind == 1) return verify::knotted_instance(draw, problem);
  Instance instance{problem};
  const auto interval = [&](int longest) {
    const int begin = draw.between(0, 9);
    return Interval{begin, begin + draw.between(1, longest)};
  };
  for (int z = draw.between(0, 7); z > 0; --z) {
    const auto [begin, end] = interval(9);
    instance.shifts.push_back({"", begin, end, draw.between(0, 3), draw.between(0, 5)});
  }
  for (int j = draw.between(0, 12); j > 0; --j) {
    const auto [start, finish] = interval(5);
    instance.jobs.push_back({"", start, finish, draw.between(-1, 9)});
  }
  return instance;
}

}  // namespace shiftclass
