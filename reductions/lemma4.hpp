// Lemma 4: wherever one shift ends as another begins, put a unit of time between them.
// Begins and starts at that time move on, and ends and finishes stay. That needs s_j < f_j, which
// every valid instance has.
#pragma once

#include "lib/model/sorted.hpp"
#include "reductions/facts.hpp"

namespace shiftclass::reduction {

template <class Number>
BasicInstance<Number> separate_touching_shifts(BasicInstance<Number> instance) {
  std::vector<Rational> begins;
  std::vector<Rational> ends;
  const Endpoints endpoints(instance);
  for (const Interval& shift : endpoints.ranks) {
    begins.push_back(shift.begin);
    ends.push_back(shift.end);
  }
  std::vector<Rational> touching;
  std::ranges::set_intersection(sorted_unique(begins), sorted_unique(ends),
                                std::back_inserter(touching));
  const auto moved = [&](const Number& time, bool opens) {
    return piecewise<Number>(
        0, touching.size(),
        [&](std::size_t k) {
          const Number& touch = endpoints.time_at(touching[k]);
          return opens ? time >= touch : time > touch;
        },
        [&](std::size_t passed) -> Number { return time + Rational(passed); });
  };
  for (auto& shift : instance.shifts) {
    shift.begin = moved(shift.begin, true);
    shift.end = moved(shift.end, false);
  }
  for (auto& job : instance.jobs) {
    job.start = moved(job.start, true);
    job.finish = moved(job.finish, false);
  }
  return instance;
}

template <class Number>
Facts<Number> lemma4_facts(const BasicInstance<Number>& source,
                           const BasicInstance<Number>& target) {
  const auto are_apart = [](const auto&, const auto&, const auto& x, const auto& y) {
    return !(x.end == y.begin);
  };
  const auto keep_their_edge = [](const auto& x, const auto& y, const auto& new_x,
                                  const auto& new_y) {
    return iff(are_joined(x, y), are_joined(new_x, new_y));
  };
  return {keeps_the_problem(source, target),
          {"no shift ends as another begins", for_all_pairs(source, target, are_apart)},
          {"G(S) is the same", for_all_pairs(source, target, keep_their_edge)}};
}

Reduction lemma4();

}  // namespace shiftclass::reduction
