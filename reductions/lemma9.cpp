#include "reductions/lemma9.hpp"

#include "lib/structure/shift_graph.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {

Classes two_classes(const ShiftSet& shifts) {
  const auto is_red = two_colouring(rank_times(shifts).shifts, indices(shifts.size()));
  if (!is_red) throw InputError("G(S) is not bipartite");
  Classes classes{.count = 2};
  for (const bool first : *is_red) classes.of_shift.push_back(first ? 0 : 1);
  return classes;
}

Reduction lemma9() {
  const auto classes_of = [](const Instance& source) { return two_classes(shift_set_of(source)); };
  return bracketing(
      {
          .name = "lemma9",
          .summary = "SCS, where G(S) is bipartite, to CS",
          .sources = {Problem::scs},
          .precondition = from<Instance>(classes_of),
          .map = from<Instance>(to_class_scheduling<Rational>),
          .facts = from<Instance>(lemma9_facts<Rational>),
      },
      classes_of);
}

}  // namespace shiftclass::reduction
