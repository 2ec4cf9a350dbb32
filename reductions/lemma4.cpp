#include "reductions/lemma4.hpp"

namespace shiftclass::reduction {

Reduction lemma4() {
  return keeping_schedules({
      .name = "lemma4",
      .summary =
          "SCS or MSCS to a set with the same graph, in which no shift ends as another begins",
      .sources = {Problem::scs, Problem::mscs},
      .allows_licences = true,
      .map = from<Instance>(separate_touching_shifts<Rational>),
      .size_bound = [](Size size) { return size; },
      .facts = from<Instance>(lemma4_facts<Rational>),
  });
}

}  // namespace shiftclass::reduction
