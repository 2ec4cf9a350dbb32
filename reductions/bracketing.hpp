// The construction of Lemmas 6 and 9. Every machine becomes available all the time, and gets two
// dummy jobs: (B, b_z) before its shift and (e_z, E) after it. The shifts are split into classes
// with no edge of G(S) inside a class, so that no dummy jobs can be wrongly coupled.
#pragma once

#include "reductions/toolkit.hpp"

namespace shiftclass::reduction {

/// For each shift, its class from 0.
struct Classes {
  std::vector<std::size_t> of_shift{};
  std::size_t count = 1;
};

/// The target has one shift for each class. With two, only the first may take its own dummy jobs.
/// No shift of the source may end as another begins: with (0,1) and (1,2), a job (0,2) would fit.
template <class Number>
BasicInstance<Number> bracket_shifts(const BasicInstance<Number>& source, const Classes& classes,
                                     const Number& value) {
  const auto [before, after] = horizon_of(source);
  const std::string licence = classes.count == 2 ? "class-1" : "";
  BasicInstance<Number> target{
      source.problem, {classes.count, {"", before, after, 0}}, source.jobs};
  if (!licence.empty()) target.shifts[0].licences = {licence};
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    const std::string needs = classes.of_shift[z] == 0 ? licence : "";
    target.shifts[classes.of_shift[z]].machines += usable_machines(source, z);
    for (std::int64_t m = 0; m < usable_machines(source, z); ++m) {
      target.jobs.push_back({"", before, source.shifts[z].begin, value, needs});
      target.jobs.push_back({"", source.shifts[z].end, after, value, needs});
    }
  }
  return target;
}

/// Adds the size bound and the solution maps of that construction.
Reduction bracketing(Reduction reduction,
                     const std::function<Classes(const Instance&)>& classes_of);

}  // namespace shiftclass::reduction
