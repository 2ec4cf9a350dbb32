#include "reductions/theorem11.hpp"

namespace shiftclass::reduction {

ShiftSet shifts_of(const TriangleCase& triangle) {
  ShiftSet shifts = paper_set(3);
  for (std::size_t z = 0; z < shifts.size(); ++z) shifts[z].end = triangle.ends.at(z);
  return shifts;
}

Reduction theorem11(const TriangleCase& to) {
  return lengthening({
      .name = std::string("theorem11-") + to.numeral,
      .summary = "SCS(S3) to SCS on " + to_string(shifts_of(to)),
      .sources = {Problem::scs},
      .source_shifts = paper_set(3),
      .map = from<Instance>([to](const Instance& source) { return lengthen_s3(source, to); }),
      .facts = from<Instance>([to](const Instance& source, const Instance& target) {
        return theorem11_facts(source, target, to);
      }),
  });
}

Reduction lemma13() {
  Reduction reduction = theorem11(triangle_cases.back());
  reduction.name = "lemma13";
  reduction.summary = "SCS(S3) to SCS(S4)";
  reduction.facts = from<Instance>(lemma13_facts<Rational>);
  return reduction;
}

}  // namespace shiftclass::reduction
