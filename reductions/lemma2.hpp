// Lemma 2: SCS(S) and MSCS(S) reduce to the same problem on any set that holds S.
// The further shifts get no machine.
#pragma once

#include "lib/model/sorted.hpp"
#include "reductions/facts.hpp"

namespace shiftclass::reduction {

/// With no set given, it adds one shift around all the others.
template <class Number>
BasicInstance<Number> add_empty_shifts(BasicInstance<Number> instance,
                                       const std::optional<ShiftSet>& superset) {
  if (!superset) {
    const std::vector<Number> times = Endpoints(instance).times;
    instance.shifts.push_back(
        {"", times.empty() ? 0 : times.front() - 1, times.empty() ? 1 : times.back() + 1, 0});
    return instance;
  }
  const ShiftSet present = sorted_unique(intervals_of(instance));
  for (const Interval& shift : *superset) {
    if (!std::ranges::binary_search(present, shift))
      instance.shifts.push_back({"", shift.begin, shift.end, 0});
  }
  return instance;
}

template <class Number>
Facts<Number> lemma2_facts(const BasicInstance<Number>& source, const BasicInstance<Number>& target,
                           const std::optional<ShiftSet>& superset) {
  if (superset) return {keeps_the_problem(source, target), is_exactly_on(*superset, target)};
  return {keeps_the_problem(source, target),
          {"it has the source's shifts, and another",
           are_among(source.shifts, target.shifts) && !are_among(target.shifts, source.shifts)}};
}

Reduction lemma2(const std::optional<ShiftSet>& superset);

}  // namespace shiftclass::reduction
