// Lemma 12: N3DM reduces to SCS(S3).
// Until time 7 there is as much work as there is time, so that no machine is idle. The shift (2,7)
// takes the jobs that the choice of pairs leaves over.
#pragma once

#include "reductions/facts.hpp"
#include "reductions/gadget.hpp"

namespace shiftclass::reduction {

template <class Number>
BasicInstance<Number> n3dm_to_s3(const BasicN3dm<Number>& source) {
  const std::size_t t = source.a.size();
  const auto count = static_cast<std::int64_t>(t);
  const GadgetTimes at{t};
  BasicInstance<Number> target{
      Problem::scs,
      {{"", 0, 12, count}, {"", 1, 11, (count * count) - count}, {"", 2, 7, count * count}}};
  const auto add = [&](std::string name, const Number& start, const Number& finish) {
    target.jobs.push_back({std::move(name), start, finish});
  };
  for (std::size_t i = 0; i < t; ++i) {
    add(job_name("A", i), 0, 3 + at.a(i));
    add(job_name("B'", i), 2, 3 + at.b(i));
    for (std::size_t copy = 0; copy + 1 < t; ++copy) {
      add(job_name("B", i, copy), 1, 3 + at.b(i));
      add(job_name("A'", i, copy), 2, 3 + at.a(i));
    }
    for (std::size_t j = 0; j < t; ++j) {
      const Rational x = 3 + at.x(i, j);
      add(job_name("AX", i, j), 3 + at.a(i), x);
      add(job_name("BX", i, j), 3 + at.b(j), x);
      add(job_name("F", i, j), x, 7);
      add(job_name("X", i, j), x, source.a[i] + source.b[j] + 9);
    }
    add(job_name("C", i), Number(10) - source.c[i], 12);
  }
  return target;
}

template <class Number>
Facts<Number> lemma12_facts(const BasicN3dm<Number>& /*source*/,
                            const BasicInstance<Number>& target) {
  return {is_of(Problem::scs, target), is_exactly_on(paper_set(3), target)};
}

Reduction lemma12();

}  // namespace shiftclass::reduction
