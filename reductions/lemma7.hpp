// Lemma 7: N3DM reduces to MSCS(S1).
// A job is worth its length, so that the value 4t^2 + 2t means that no machine is ever idle.
#pragma once

#include "reductions/facts.hpp"
#include "reductions/gadget.hpp"

namespace shiftclass::reduction {

template <class Number>
BasicInstance<Number> n3dm_to_s1(const BasicN3dm<Number>& source) {
  const std::size_t t = source.a.size();
  const auto count = static_cast<std::int64_t>(t);
  const GadgetTimes at{t};
  BasicInstance<Number> target{Problem::mscs,
                               {{"", 0, 6, count}, {"", 1, 5, (count * count) - count}}};
  const auto add = [&](std::string name, const Number& start, const Number& finish) {
    target.jobs.push_back({std::move(name), start, finish, finish - start});
  };
  for (std::size_t i = 0; i < t; ++i) {
    add(job_name("A", i), 0, 1 + at.a(i));
    for (std::size_t copy = 0; copy + 1 < t; ++copy) add(job_name("B", i, copy), 1, 1 + at.b(i));
    for (std::size_t j = 0; j < t; ++j) {
      const Rational x = 1 + at.x(i, j);
      const Number carried = source.a[i] + source.b[j] + 3;
      add(job_name("AX", i, j), 1 + at.a(i), x);
      add(job_name("BX", i, j), 1 + at.b(j), x);
      add(job_name("X", i, j), x, carried);
      add(job_name("F", i, j), carried, 5);
    }
    add(job_name("C", i), Number(4) - source.c[i], 6);
  }
  return target;
}

inline Rational busy_value(std::size_t t) { return (4 * t * t) + (2 * t); }

template <class Number>
Facts<Number> lemma7_facts(const BasicN3dm<Number>& /*source*/,
                           const BasicInstance<Number>& target) {
  return {is_of(Problem::mscs, target), is_exactly_on(paper_set(1), target)};
}

Reduction lemma7();

}  // namespace shiftclass::reduction
