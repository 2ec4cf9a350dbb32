#include "reductions/lemma12.hpp"

namespace shiftclass::reduction {

Reduction lemma12() {
  const auto lanes_of = [](const PairRole& pair) -> std::vector<NamedLane> {
    const auto of_pair = [&](const char* kind) { return job_name(kind, pair.i, pair.j); };
    if (pair.k) {
      return {{0, {job_name("A", pair.i), of_pair("AX"), of_pair("X"), job_name("C", *pair.k)}},
              {2, {job_name("B'", pair.j), of_pair("BX"), of_pair("F")}}};
    }
    return {{1, {job_name("B", pair.j, pair.other_of_j), of_pair("BX"), of_pair("X")}},
            {2, {job_name("A'", pair.i, pair.other_of_i), of_pair("AX"), of_pair("F")}}};
  };
  return gadget(
      {
          .name = "lemma12",
          .summary = "N3DM to SCS(S3)",
          .sources = {Problem::n3dm},
          .map = from<N3dm>(n3dm_to_s3<Rational>),
          .size_bound =
              [](Size size) {
                const std::uint64_t t = size.jobs;
                return Size{(6 * t * t) + t, 3, 2 * t * t};
              },
          .facts = from<N3dm>(lemma12_facts<Rational>),
      },
      lanes_of);
}

}  // namespace shiftclass::reduction
