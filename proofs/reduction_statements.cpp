// Each reduction of the table, paired with the templates that it is made of.
#include "proofs/reduction_proof.hpp"
#include "reductions/circular_arcs.hpp"
#include "reductions/cut.hpp"
#include "reductions/lemma12.hpp"
#include "reductions/lemma2.hpp"
#include "reductions/lemma3.hpp"
#include "reductions/lemma6.hpp"
#include "reductions/lemma7.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/lemma9.hpp"
#include "reductions/machine_sets.hpp"
#include "reductions/theorem11.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;
using Jobs = BasicInstance<Symbolic>;
using Numbers = BasicN3dm<Symbolic>;

template <class Source = Jobs>
SymbolicMap on(const std::type_identity_t<std::function<Jobs(const Source&)>>& map,
               const std::type_identity_t<std::function<Symbolic(const Source&)>>& amount = {}) {
  return [=](const SymbolicInstance& any) -> SymbolicTarget {
    const auto& source = std::get<Source>(any);
    return {map(source), amount ? amount(source) : 0};
  };
}

}  // namespace

std::vector<Statement> reduction_statements() {
  const std::vector<Extent> on_any_shifts = {{4, 2, 2}, {2, 1, 3}};
  std::vector<ReductionProof> proofs = {
      {lemma2({}), on([](const Jobs& source) { return add_empty_shifts(source, {}); }),
       on_any_shifts},
      // With symbolic shifts its slopes would be quotients of variables.
      {lemma3({}), on([](const Jobs& source) { return stretch_time(source, {}); }), on_any_shifts,
       false},
      {lemma4(), on(separate_touching_shifts<Symbolic>), on_any_shifts},
      {lemma6(), on(to_mfsp<Symbolic>, mfsp_offset<Symbolic>), on_any_shifts},
      {lemma7(),
       on<Numbers>(n3dm_to_s1<Symbolic>,
                   [](const Numbers& source) { return busy_value(source.a.size()); }),
       {{3}}},
      {lemma8(), on(lengthen_to_s2<Symbolic>, s2_offset<Symbolic>), {{4, 2}}},
      {lemma9(), on(to_class_scheduling<Symbolic>), on_any_shifts},
  };
  for (const TriangleCase& to : triangle_cases) {
    proofs.push_back({theorem11(to),
                      on([to](const Jobs& source) { return lengthen_s3(source, to); }),
                      {{4, 2}}});
  }
  proofs.insert(
      proofs.end(),
      {
          {lemma12(), on<Numbers>(n3dm_to_s3<Symbolic>), {{3}}},
          {lemma13(),
           on([](const Jobs& source) { return lengthen_s3(source, triangle_cases.back()); }),
           {{4, 2}}},
          {cut({}),
           on([](const Jobs& source) { return cut_apart(source, {}); }),
           {{4, 2, 2}, {3, 1, 3}}},
          {machine_sets(), on(to_machine_sets<Symbolic>), {{4, 2, 2}}},
          {circular_arcs(), on<BasicArcColouring<Symbolic>>(open_circle<Symbolic>), {{4, 3}}},
      });
  std::vector<Statement> statements;
  std::ranges::transform(proofs, std::back_inserter(statements), statement_of);
  return statements;
}

}  // namespace shiftclass::proofs
