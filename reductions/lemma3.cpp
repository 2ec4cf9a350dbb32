#include "reductions/lemma3.hpp"

#include "shiftclass/error.hpp"

namespace shiftclass::reduction {

Reduction lemma3(const std::optional<ShiftSet>& onto) {
  return keeping_schedules({
      .name = onto ? "lemma3:" + to_string(*onto) : "lemma3",
      .summary = "SCS or MSCS to an equivalent set: lemma3:SET, or else the canonical form",
      .sources = {Problem::scs, Problem::mscs},
      .allows_licences = true,
      .precondition = from<Instance>([=](const Instance& source) {
        if (onto && canonical_form(*onto) != canonical_form(shift_set_of(source))) {
          throw InputError(
              "the endpoints of the shifts are not in the same order as those of the set");
        }
      }),
      .map = from<Instance>([=](const Instance& source) { return stretch_time(source, onto); }),
      .size_bound = [](Size size) { return size; },
      .facts = from<Instance>([=](const Instance& source, const Instance& target) {
        return lemma3_facts(source, target, onto);
      }),
      .example_shifts =
          onto ? std::vector<ShiftSet>{canonical_form(*onto)} : std::vector<ShiftSet>(),
  });
}

}  // namespace shiftclass::reduction
