// Lemma 8: MSCS(S1) reduces to MSCS(S2), with V2 = V1 + V M_2.
// The shift (1,5) becomes (1,7), and dummy jobs (5,7) that no optimal schedule drops fill the
// excess.
#pragma once

#include "reductions/facts.hpp"
#include "reductions/lengthening.hpp"

namespace shiftclass::reduction {

template <class Number>
BasicInstance<Number> lengthen_to_s2(const BasicInstance<Number>& source) {
  return lengthen(source, new_ends(paper_set(1), {6, 7}), dummy_value(source));
}

template <class Number>
Number s2_offset(const BasicInstance<Number>& source) {
  std::int64_t dummies = 0;
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    if (interval_of(source.shifts[z]) == Interval{1, 5}) dummies += usable_machines(source, z);
  }
  return dummy_value(source) * Rational(dummies);
}

template <class Number>
Facts<Number> lemma8_facts(const BasicInstance<Number>& /*source*/,
                           const BasicInstance<Number>& target) {
  return {is_of(Problem::mscs, target), lies_on(paper_set(2), target)};
}

Reduction lemma8();

}  // namespace shiftclass::reduction
