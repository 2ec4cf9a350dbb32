// The cut of the time axis, as the paper makes it for S5. Where all shifts on duty share a begin,
// or all share an end, SCS splits into two instances, and is feasible exactly when both are. The
// target holds the two side by side: all that lies after the cut moves on by 1.
#pragma once

#include "reductions/facts.hpp"

namespace shiftclass::reduction {

/// The neighbouring endpoints between which a cut is allowed: the shifts on duty share a begin or
/// an end, some shift has ended, and some is still to begin. It is the first such gap, or the one
/// with the given instant. Throws InputError.
Interval gap_to_cut(const ShiftSet& shifts, const std::optional<Rational>& given);

template <class Number>
Number instant_of_cut(const BasicInstance<Number>& source, const std::optional<Rational>& given) {
  if (given) return *given;
  const Endpoints endpoints(source);
  const Interval gap = gap_to_cut(endpoints.ranks, {});
  return (endpoints.time_at(gap.begin) + endpoints.time_at(gap.end)) * Rational(1, 2);
}

/// The second half of a job or shift that is cut comes after all the originals. Equal halves of
/// jobs stay as many as they are, and a count may exceed the jobs on its side.
template <class Number>
BasicInstance<Number> cut_at(const BasicInstance<Number>& source, const Number& instant) {
  const auto cut = [&](auto& items, auto from, auto to) {
    for (std::size_t i = 0, originals = items.size(); i < originals; ++i) {
      if (items[i].*to <= instant) continue;
      auto later = items[i];
      later.*from = later.*from + 1;
      later.*to = later.*to + 1;
      if (items[i].*from < instant) {
        later.*from = instant + 1;
        items[i].*to = instant;
        later.id.clear();
        items.push_back(std::move(later));
      } else {
        items[i] = std::move(later);
      }
    }
  };
  BasicInstance<Number> target = with_usable_machines(source);
  cut(target.shifts, &BasicShift<Number>::begin, &BasicShift<Number>::end);
  cut(target.jobs, &BasicJob<Number>::start, &BasicJob<Number>::finish);
  return target;
}

template <class Number>
BasicInstance<Number> cut_apart(const BasicInstance<Number>& source,
                                const std::optional<Rational>& given) {
  return cut_at(source, instant_of_cut(source, given));
}

template <class Number>
Facts<Number> cut_facts(const BasicInstance<Number>& source, const BasicInstance<Number>& target,
                        const std::optional<Rational>& given) {
  const Number instant = given ? Number(*given) : instant_of_cut(source, {});
  const auto is_before = [&](const auto& shift) { return shift.end <= instant; };
  const auto is_after = [&](const auto& shift) { return instant + 1 <= shift.begin; };
  const auto job_is_on_a_side = [&](const auto& job) {
    return job.finish <= instant || instant + 1 <= job.start;
  };
  const auto shift_is_on_a_side = [&](const auto& shift) {
    return is_before(shift) || is_after(shift);
  };
  return {is_of(Problem::scs, target),
          {"no job or shift reaches into the unit of time after the cut",
           for_all<Number>(target.jobs, job_is_on_a_side) &&
               for_all<Number>(target.shifts, shift_is_on_a_side)}};
}

Reduction cut(const std::optional<Rational>& instant);

}  // namespace shiftclass::reduction
