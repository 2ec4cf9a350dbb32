// Lemma 9: if G(S) is bipartite, SCS(S) reduces to CS.
// The dummy jobs of class 1 fill the machines of class 1 at both ends of time, which leaves those
// of class 2 to the others.
#pragma once

#include "reductions/bracketing.hpp"
#include "reductions/facts.hpp"
#include "reductions/lemma4.hpp"

namespace shiftclass::reduction {

/// Z_1 and Z_2. Throws InputError unless G(S) is bipartite.
Classes two_classes(const ShiftSet& shifts);

template <class Number>
BasicInstance<Number> to_class_scheduling(const BasicInstance<Number>& source) {
  return bracket_shifts(separate_touching_shifts(source), two_classes(Endpoints(source).ranks),
                        Number(1));
}

template <class Number>
Facts<Number> lemma9_facts(const BasicInstance<Number>& /*source*/,
                           const BasicInstance<Number>& target) {
  return {is_of(Problem::scs, target, true),
          {"there are two shifts", target.shifts.size() == 2},
          is_always_available(target)};
}

Reduction lemma9();

}  // namespace shiftclass::reduction
