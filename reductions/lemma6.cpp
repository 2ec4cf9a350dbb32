#include "reductions/lemma6.hpp"

#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {

Reduction lemma6() {
  return bracketing(
      {
          .name = "lemma6",
          .summary = "MSCS, where G(S) has no edge, to MFSP",
          .sources = {Problem::mscs},
          .precondition = from<Instance>([](const Instance& source) {
            const ShiftSet shifts = shift_set_of(source);
            if (const auto edge = classify(shifts).edge) {
              throw InputError("G(S) has an edge, between " + to_string(shifts[(*edge)[0]]) +
                               " and " + to_string(shifts[(*edge)[1]]));
            }
            require_short_dummy_value(source);
          }),
          .map = from<Instance>(to_mfsp<Rational>),
          .relation = from<Instance>(
              [](const Instance& source) { return Relation{.amount = mfsp_offset(source)}; }),
          .facts = from<Instance>(lemma6_facts<Rational>),
      },
      one_class<Rational>);
}

}  // namespace shiftclass::reduction
