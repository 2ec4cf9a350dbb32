// The words in which a reduction says where it lands. Like the maps they are templates, so that
// `verify` tests and `prove` proves the same statement. They use nothing that builds a target.
#pragma once

#include "reductions/toolkit.hpp"

namespace shiftclass::reduction {

/// A bool, or in a proof a formula.
template <class Number>
using Truth = decltype(Number() < Number());
template <class Number>
using FactOf = BasicFact<Truth<Number>>;
template <class Number>
using Facts = std::vector<FactOf<Number>>;

template <class Truth>
Truth iff(const Truth& x, const Truth& y) {
  return (x && y) || (!x && !y);
}

template <class Number, class Items, class Test>
Truth<Number> for_all(const Items& items, Test test) {
  Truth<Number> all = true;
  for (const auto& item : items) all = all && test(item);
  return all;
}

template <class Number, class Items, class Test>
Truth<Number> for_some(const Items& items, Test test) {
  return !for_all<Number>(items, [&](const auto& item) { return !test(item); });
}

/// The two have as many shifts, and `test` takes any two of the source and then the same of the
/// target.
template <class Number, class Test>
Truth<Number> for_all_pairs(const BasicInstance<Number>& source,
                            const BasicInstance<Number>& target, Test test) {
  if (source.shifts.size() != target.shifts.size()) return false;
  Truth<Number> all = true;
  for (std::size_t x = 0; x < source.shifts.size(); ++x) {
    for (std::size_t y = 0; y < source.shifts.size(); ++y)
      all = all && test(source.shifts[x], source.shifts[y], target.shifts[x], target.shifts[y]);
  }
  return all;
}

template <class Number, class Other>
Truth<Number> same_times(const BasicShift<Number>& shift, const Other& other) {
  return shift.begin == Number(other.begin) && shift.end == Number(other.end);
}

/// An edge of G(S).
template <class Number>
Truth<Number> are_joined(const BasicShift<Number>& x, const BasicShift<Number>& y) {
  return x.begin < y.end && y.begin < x.end && !(x.begin == y.begin) && !(x.end == y.end);
}

/// Whether each of the first shifts has the times of one of the others.
template <class Number, class Others>
Truth<Number> are_among(const std::vector<BasicShift<Number>>& shifts, const Others& others) {
  return for_all<Number>(shifts, [&](const auto& shift) {
    return for_some<Number>(others, [&](const auto& other) { return same_times(shift, other); });
  });
}

/// The paper's own problem, which has no licences unless `licensed`.
template <class Number>
FactOf<Number> is_of(Problem problem, const BasicInstance<Number>& target, bool licensed = false) {
  return {"the problem is " + std::string(name_of(problem)) + (licensed ? "" : ", with no licence"),
          target.problem == problem && (licensed || !uses_licences(target))};
}

template <class Number>
FactOf<Number> keeps_the_problem(const BasicInstance<Number>& source,
                                 const BasicInstance<Number>& target) {
  return is_of(source.problem, target, uses_licences(source));
}

template <class Number>
FactOf<Number> lies_on(const ShiftSet& set, const BasicInstance<Number>& target) {
  return {"each shift is one of " + to_string(set), are_among(target.shifts, set)};
}

template <class Number>
FactOf<Number> is_exactly_on(const ShiftSet& set, const BasicInstance<Number>& target) {
  const auto is_there = [&](const Interval& wanted) {
    return for_some<Number>(target.shifts,
                            [&](const auto& shift) { return same_times(shift, wanted); });
  };
  return {"the shifts are exactly " + to_string(set),
          are_among(target.shifts, set) && for_all<Number>(set, is_there)};
}

/// So that the shifts' times play no part, as in FSP, CS and the model of the sets W_j.
template <class Number>
FactOf<Number> is_always_available(const BasicInstance<Number>& target) {
  return {"each shift holds every job", for_all<Number>(target.shifts, [&](const auto& shift) {
            return for_all<Number>(target.jobs, [&](const auto& job) {
              return shift.begin <= job.start && job.finish <= shift.end;
            });
          })};
}

}  // namespace shiftclass::reduction
