// A formula or a graph has no rational numbers, so that those of a size are finitely many, and each
// is tried. The source is answered by enumeration. The target is answered by the solver, whose
// certificate is checked in exact arithmetic.
#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "proofs/bounded/proofs.hpp"
#include "shiftclass/error.hpp"
#include "verify/claims/claims.hpp"
#include "verify/generators/small_sources.hpp"
#include "verify/mutants/remapping.hpp"

namespace shiftclass::proofs {
namespace {

using Tasks = std::vector<std::function<ProofRow()>>;

ProofRow prove_on(const Reduction& reduction, const AnyProblem& source) {
  verify::Finding finding;
  try {
    finding = verify::test_reduction(reduction, source, verify::ask_engine, verify::ask_engine);
  } catch (const InputError& error) {
    finding.fault = error.what();
  }
  if (!finding.fault.empty())
    return {.status = ProofStatus::refuted, .fault = finding.fault, .counterexample = source};
  return finding.outcome == verify::Outcome::undecided ? ProofRow{ProofStatus::undecided}
                                                       : ProofRow{.cases = 1};
}

template <class Sources>
void add_tasks(const Reduction& reduction, Sources sources, Tasks& tasks) {
  constexpr std::uint64_t in_a_task = 64;
  for (std::uint64_t first = 0; first < sources.count(); first += in_a_task) {
    tasks.emplace_back([&reduction, sources, first] {
      ProofRow row;
      for (std::uint64_t k = first; k < std::min(first + in_a_task, sources.count()); ++k) {
        if (row.status != ProofStatus::refuted) row.add(prove_on(reduction, sources.at(k)));
      }
      return row;
    });
  }
}

ProofRow prove_on_formulas(const Reduction& reduction, const ProofOptions& options) {
  constexpr int largest_product = 12;
  std::vector<verify::FormulasOfSize> extents = {{2, 3}, {3, 2}};
  if (options.variables || options.clauses)
    extents = {{options.variables.value_or(2), options.clauses.value_or(3)}};
  std::string scope;
  for (const auto& [variables, clauses] : extents) {
    if (variables * clauses > largest_product)
      throw InputError(
          fmt::format("the variables times the clauses are past the limit of {}", largest_product));
    scope += fmt::format("{}{}, {}", scope.empty() ? "" : "; ", counted(variables, "variable"),
                         counted(clauses, "clause"));
  }
  Tasks tasks;
  for (int n = 0; n <= largest_product; ++n) {
    for (int m = 0; m <= largest_product; ++m) {
      if (std::ranges::any_of(
              extents, [&](const auto& most) { return n <= most.variables && m <= most.clauses; }))
        add_tasks(reduction, verify::FormulasOfSize{n, m}, tasks);
    }
  }
  return prove_all(tasks, options, scope);
}

ProofRow prove_on_graphs(const Reduction& reduction, const ProofOptions& options) {
  const int most = options.vertices.value_or(4);
  Tasks tasks;
  for (int vertices = 0; vertices <= most; ++vertices) {
    for (const Problem problem : reduction.sources)
      add_tasks(reduction, verify::GraphsOfSize{problem, vertices}, tasks);
  }
  return prove_all(tasks, options, fmt::format("{} vertices, any k", most));
}

}  // namespace

Statement equal_values_statement(const Reduction& shipped) {
  const bool is_from_sat = shipped.sources.front() == Problem::sat;
  const auto prove = is_from_sat ? prove_on_formulas : prove_on_graphs;
  const reduction::EdgeShape shape =
      shipped.name.ends_with("-s2") ? reduction::EdgeShape::s2 : reduction::EdgeShape::s1;
  std::vector<Weakening> weakenings = {
      {"no two lanes are cut at one time",
       std::bind_front(prove, verify::with_lanes_cut_together(shipped.name))}};
  if (is_from_sat)
    weakenings.push_back({"a clause with both literals of a variable is deleted",
                          std::bind_front(prove, verify::with_tautologies(shape))});
  return with_conditions({shipped.name, "exhaustive", std::bind_front(prove, shipped)},
                         std::move(weakenings));
}

}  // namespace shiftclass::proofs
