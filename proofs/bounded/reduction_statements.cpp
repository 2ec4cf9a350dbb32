// The statement for each name of a reduction.
#include "lib/model/text.hpp"
#include "proofs/bounded/pairing.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::proofs {
namespace {

using namespace reduction;

std::optional<ReductionProof> proof_named(std::string_view name, const Argument& argument) {
  if (name == "lemma2") return lemma2_proof(argument.set());
  if (name == "lemma3") return lemma3_proof(argument.set());
  if (name == "cut") return cut_proof(argument.time());
  if (name == "scd-costs") return shift_design_proof(Costs::chosen, argument.set());
  if (name == "scd-equal-costs") return shift_design_proof(Costs::equal, argument.set());
  std::vector<ReductionProof> plain = {
      lemma4_proof(),  lemma6_proof(),  lemma7_proof(),       lemma8_proof(),       lemma9_proof(),
      lemma12_proof(), lemma13_proof(), machine_sets_proof(), circular_arcs_proof()};
  std::ranges::transform(triangle_cases, std::back_inserter(plain), theorem11_proof);
  for (ReductionProof& proof : plain) {
    if (proof.shipped.name == name) return std::move(proof);
  }
  return std::nullopt;
}

}  // namespace

Statement reduction_statement(std::string_view name,
                              const std::function<ShiftSet(std::string_view)>& read_set) {
  // A set is read once, since it may come from standard input.
  std::optional<ShiftSet> set;
  Argument argument{
      .read_set = [&](std::string_view text) { return set ? *set : set.emplace(read_set(text)); }};
  // It refuses a wrong name or argument.
  const Reduction named = reduction_named(name, argument.read_set);
  const Problem source = named.sources.front();
  if ((source == Problem::sat || source == Problem::clique) && steps_of(name).size() == 1 &&
      !name.starts_with("hard-"))
    return equal_values_statement(named);
  const std::size_t colon = name.find(':');
  if (colon != std::string_view::npos) argument.text = name.substr(colon + 1);
  auto proof =
      steps_of(name).size() > 1 ? std::nullopt : proof_named(name.substr(0, colon), argument);
  if (!proof)
    throw InputError(quote(name),
                     "has no statement of its own; prove the steps of a chain one by one");
  proof->conditions_may_be_idle =
      argument.text && std::ranges::count(names_with_arguments(), name) == 0;
  return statement_of(*proof);
}

std::vector<Statement> reduction_statements() {
  std::vector<Statement> statements;
  for (const Reduction& reduction : reductions()) {
    if (!reduction.name.starts_with("hard-"))
      statements.push_back(reduction_statement(reduction.name));
  }
  for (const std::string& name : names_with_arguments())
    statements.push_back(reduction_statement(name));
  return statements;
}

}  // namespace shiftclass::proofs
