// Lemma 3: a strictly increasing bijection of the time axis changes no answer.
// Ours is piecewise linear, which keeps rationals rational. It takes the endpoints of the shifts to
// those of an equivalent set, and has slope 1 outside them.
#pragma once

#include "lib/model/sorted.hpp"
#include "reductions/facts.hpp"

namespace shiftclass::reduction {

/// With no set given, it maps onto the canonical form.
template <class Number>
BasicInstance<Number> stretch_time(BasicInstance<Number> instance,
                                   const std::optional<ShiftSet>& onto) {
  const std::vector<Rational> before = endpoints_of(intervals_of(instance));
  const std::vector<Rational> after =
      endpoints_of(onto ? *onto : canonical_form(intervals_of(instance)));
  if (before.empty()) return instance;
  const auto f = [&](const Number& time) {
    const auto on_segment = [&](std::size_t passed) -> Number {
      const std::size_t k = passed == 0 ? 0 : passed - 1;
      const bool inside = passed > 0 && passed < before.size();
      const Rational slope = inside ? (after[k + 1] - after[k]) / (before[k + 1] - before[k]) : 1;
      return ((time - before[k]) * slope) + after[k];
    };
    return piecewise<Number>(
        0, before.size(), [&](std::size_t k) { return time >= before[k]; }, on_segment);
  };
  for (auto& shift : instance.shifts) {
    shift.begin = f(shift.begin);
    shift.end = f(shift.end);
  }
  for (auto& job : instance.jobs) {
    job.start = f(job.start);
    job.finish = f(job.finish);
  }
  return instance;
}

template <class Number>
Facts<Number> lemma3_facts(const BasicInstance<Number>& source, const BasicInstance<Number>& target,
                           const std::optional<ShiftSet>& onto) {
  const auto in_the_same_order = [](const auto& x, const auto& y, const auto& new_x,
                                    const auto& new_y) {
    return iff(x.begin < y.begin, new_x.begin < new_y.begin) &&
           iff(x.end < y.end, new_x.end < new_y.end) &&
           iff(x.begin < y.end, new_x.begin < new_y.end) &&
           iff(x.end < y.begin, new_x.end < new_y.begin);
  };
  return {
      keeps_the_problem(source, target),
      is_exactly_on(onto ? *onto : canonical_form(intervals_of(source)), target),
      {"the shifts' endpoints keep their order", for_all_pairs(source, target, in_the_same_order)}};
}

Reduction lemma3(const std::optional<ShiftSet>& onto);

}  // namespace shiftclass::reduction
