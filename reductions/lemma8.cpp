#include "reductions/lemma8.hpp"

namespace shiftclass::reduction {

Reduction lemma8() {
  return lengthening({
      .name = "lemma8",
      .summary = "MSCS(S1) to MSCS(S2)",
      .sources = {Problem::mscs},
      .source_shifts = paper_set(1),
      .precondition = from<Instance>(require_short_dummy_value),
      .map = from<Instance>(lengthen_to_s2<Rational>),
      .relation = from<Instance>(
          [](const Instance& source) { return Relation{.amount = s2_offset(source)}; }),
      .facts = from<Instance>(lemma8_facts<Rational>),
  });
}

}  // namespace shiftclass::reduction
