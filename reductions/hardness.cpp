// From N3DM, SAT or clique to any hard set: to the paper's set of the same shape as an edge or a
// triangle of G(S), onto those very shifts by Lemma 3, and into the whole set by Lemma 2 or a
// reduction to SCD.
#include "reductions/equal_values.hpp"
#include "reductions/lemma12.hpp"
#include "reductions/lemma2.hpp"
#include "reductions/lemma3.hpp"
#include "reductions/lemma7.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/shift_design.hpp"
#include "reductions/theorem11.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using namespace reduction;

std::vector<Reduction> steps_to_edge(const ShiftSet& edge) {
  std::vector<Reduction> steps = {lemma7()};
  if (canonical_form(edge) == canonical_form(paper_set(2))) steps.push_back(lemma8());
  steps.push_back(lemma3(sorted_unique(edge)));
  return steps;
}

std::vector<Reduction> steps_to_triangle(const ShiftSet& triangle) {
  std::vector<Reduction> steps = {lemma12()};
  for (std::size_t k = 1; k < triangle_cases.size(); ++k) {
    if (canonical_form(triangle) != canonical_form(shifts_of(triangle_cases.at(k)))) continue;
    steps.push_back(k + 1 == triangle_cases.size() ? lemma13() : theorem11(triangle_cases.at(k)));
  }
  steps.push_back(lemma3(sorted_unique(triangle)));
  return steps;
}

Reduction chain_onto(Problem problem, const ShiftSet& shifts, std::vector<Reduction> steps) {
  Reduction chain = compose(std::move(steps));
  chain.facts = [=, of_steps = chain.facts](const AnyProblem& source, const Instance& target) {
    std::vector<Fact> facts = of_steps(source, target);
    facts.insert(facts.end(), {is_of(problem, target), is_exactly_on(shifts, target)});
    return facts;
  };
  return chain;
}

Reduction chain_to_design(const ShiftSet& shifts, Costs costs) {
  std::vector<Reduction> steps = steps_to_triangle(triangle_for_design(shifts, costs));
  steps.push_back(shift_design(costs, shifts));
  return chain_onto(Problem::scd, shifts, std::move(steps));
}

}  // namespace

Reduction hardness_chain(Problem problem, const ShiftSet& shifts) {
  if (problem == Problem::scd) return chain_to_design(shifts, Costs::chosen);
  const Classification found = classify(shifts);
  ShiftSet core;
  std::vector<Reduction> steps;
  if (problem == Problem::mscs && found.edge) {
    for (const std::size_t z : *found.edge) core.push_back(shifts[z]);
    steps = steps_to_edge(core);
  } else if (problem == Problem::scs && found.triangle) {
    for (const std::size_t z : *found.triangle) core.push_back(shifts[z]);
    steps = steps_to_triangle(core);
  } else {
    throw InputError("no reduction from N3DM is known to " + std::string(name_of(problem)) +
                     " on this set: SCS needs a triangle in G(S), and MSCS an edge");
  }
  if (shifts.size() > core.size()) steps.push_back(lemma2(shifts));
  return chain_onto(problem, shifts, std::move(steps));
}

Reduction equal_costs_hardness_chain(const ShiftSet& shifts) {
  return chain_to_design(shifts, Costs::equal);
}

// Lemma 8 adds jobs of another value, so that S2 has a construction of its own.
Reduction equal_values_hardness_chain(const ShiftSet& shifts, Problem source) {
  if (source != Problem::sat && source != Problem::clique)
    throw InputError("the chains to MSCS with equal values start from sat or from clique");
  const auto ends = classify(shifts).edge;
  if (!ends) throw InputError("MSCS is polynomial on this set, since G(S) has no edge");
  const ShiftSet edge = sorted_unique(ShiftSet{shifts[(*ends)[0]], shifts[(*ends)[1]]});
  const bool is_nested = canonical_form(edge) == canonical_form(paper_set(1));
  std::vector<Reduction> steps = {equal_values(source, is_nested ? EdgeShape::s1 : EdgeShape::s2),
                                  lemma3(edge)};
  if (shifts.size() > edge.size()) steps.push_back(lemma2(shifts));
  Reduction chain = chain_onto(Problem::mscs, shifts, std::move(steps));
  chain.facts = [so_far = chain.facts](const AnyProblem& given, const Instance& target) {
    std::vector<Fact> facts = so_far(given, target);
    facts.push_back(has_equal_values(target));
    return facts;
  };
  return chain;
}

}  // namespace shiftclass
