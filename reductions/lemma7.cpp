#include "reductions/lemma7.hpp"

namespace shiftclass::reduction {

Reduction lemma7() {
  const auto lanes_of = [](const PairRole& pair) -> std::vector<NamedLane> {
    const auto of_pair = [&](const char* kind) { return job_name(kind, pair.i, pair.j); };
    if (pair.k)
      return {{0, {job_name("A", pair.i), of_pair("AX"), of_pair("X"), job_name("C", *pair.k)}}};
    return {
        {1, {job_name("B", pair.j, pair.other_of_j), of_pair("BX"), of_pair("X"), of_pair("F")}}};
  };
  return gadget(
      {
          .name = "lemma7",
          .summary = "N3DM to MSCS(S1): yes exactly when the optimum is 4t^2 + 2t",
          .sources = {Problem::n3dm},
          .map = from<N3dm>(n3dm_to_s1<Rational>),
          .relation = from<N3dm>([](const N3dm& source) {
            return Relation{Relation::Kind::threshold, busy_value(source.a.size())};
          }),
          .size_bound =
              [](Size size) {
                const std::uint64_t t = size.jobs;
                return Size{(5 * t * t) + t, 2, t * t};
              },
          .facts = from<N3dm>(lemma7_facts<Rational>),
      },
      lanes_of);
}

}  // namespace shiftclass::reduction
