#include "reductions/lemma2.hpp"

namespace shiftclass::reduction {

Reduction lemma2(const std::optional<ShiftSet>& superset) {
  const std::size_t added = superset ? superset->size() : 1;
  return keeping_schedules({
      .name = superset ? "lemma2:" + to_string(*superset) : "lemma2",
      .summary = "SCS or MSCS to a larger set of shifts: lemma2:SET, or else one more shift",
      .sources = {Problem::scs, Problem::mscs},
      .source_shifts = superset.value_or(ShiftSet{}),
      .allows_licences = true,
      .map = from<Instance>(
          [=](const Instance& source) { return add_empty_shifts(source, superset); }),
      .size_bound = [=](Size size) { return Size{size.jobs, size.shifts + added, size.machines}; },
      .facts = from<Instance>([=](const Instance& source, const Instance& target) {
        return lemma2_facts(source, target, superset);
      }),
  });
}

}  // namespace shiftclass::reduction
