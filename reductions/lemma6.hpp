// Lemma 6: if G(S) has no edge, MSCS(S) reduces to MFSP, with V2 = V1 + 2 V M.
// A dummy job is worth more than all real ones, so that an optimal schedule has every one.
#pragma once

#include "reductions/bracketing.hpp"
#include "reductions/facts.hpp"
#include "reductions/lemma4.hpp"

namespace shiftclass::reduction {

template <class Number>
Classes one_class(const BasicInstance<Number>& source) {
  return {std::vector<std::size_t>(source.shifts.size())};
}

template <class Number>
BasicInstance<Number> to_mfsp(const BasicInstance<Number>& source) {
  return bracket_shifts(separate_touching_shifts(source), one_class(source), dummy_value(source));
}

template <class Number>
Number mfsp_offset(const BasicInstance<Number>& source) {
  std::int64_t machines = 0;
  for (std::size_t z = 0; z < source.shifts.size(); ++z) machines += usable_machines(source, z);
  return dummy_value(source) * Rational(2 * machines);
}

template <class Number>
Facts<Number> lemma6_facts(const BasicInstance<Number>& /*source*/,
                           const BasicInstance<Number>& target) {
  return {is_of(Problem::mscs, target),
          {"there is one shift", target.shifts.size() == 1},
          is_always_available(target)};
}

Reduction lemma6();

}  // namespace shiftclass::reduction
