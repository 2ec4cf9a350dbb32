// Solving the problems that are not about shifts, by way of their reductions.
#include <stdexcept>

#include "lib/solve/exhaustive/exhaustive.hpp"
#include "reductions/circular_arcs.hpp"
#include "reductions/equal_values.hpp"
#include "reductions/lemma12.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

Result solve_through(const Reduction& reduction, const AnyProblem& source,
                     const SolveOptions& options) {
  return lift(reduction, source, solve(reduce(reduction, source), options));
}

Result backtrack(const AnyProblem& instance, const Budget& budget) {
  Result result;
  if (const auto* numbers = std::get_if<N3dm>(&instance)) result = solve_n3dm(*numbers, budget);
  if (const auto* formula = std::get_if<Formula>(&instance))
    result = solve_formula(*formula, budget);
  if (const auto* graph = std::get_if<Graph>(&instance)) result = solve_graph(*graph, budget);
  result.method = "backtracking";
  if (result.status == Status::feasible && !check_solution(instance, result).valid)
    throw std::logic_error("the solution that backtracking found fails its check");
  return result;
}

// Backtracking is quick to find a matching. That there is none is certified through Lemma 12.
Result solve_matching(const AnyProblem& instance, const SolveOptions& options) {
  const bool only_backtracking = options.method == "backtracking";
  const Budget budget(options);
  if (only_backtracking || options.method == "auto") {
    Result result = backtrack(instance, budget);
    if (only_backtracking || result.status != Status::infeasible) return result;
  }
  try {
    return solve_through(reduction::lemma12(), instance, budget.remaining());
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     "; the method backtracking answers N3DM without a certificate");
  }
}

// The same for a formula or a graph, but a target is far harder than its source. So a no goes
// without a certificate if the target could have more jobs than this. Colouring has no reduction.
constexpr std::uint64_t most_jobs_to_certify = 1'000;

Result solve_formula_or_graph(const AnyProblem& instance, const SolveOptions& options) {
  const Problem problem = problem_of(instance);
  const Reduction reduction = reduction::equal_values(problem, reduction::EdgeShape::s1);
  if (options.method != "auto" && options.method != "backtracking")
    return solve_through(reduction, instance, options);
  const Budget budget(options);
  Result result = backtrack(instance, budget);
  if (result.status != Status::infeasible || options.method != "auto" ||
      problem == Problem::colouring ||
      reduction.size_bound(size_of(instance)).jobs > most_jobs_to_certify)
    return result;
  Result certified = solve_through(reduction, instance, budget.remaining());
  if (certified.status == Status::feasible)
    throw std::logic_error("backtracking has missed a solution");
  return certified.status == Status::infeasible ? certified : result;
}

}  // namespace

Result solve_any(const AnyProblem& instance, const SolveOptions& options) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) return solve(*scheduling, options);
  validate(instance);
  if (std::holds_alternative<N3dm>(instance)) return solve_matching(instance, options);
  if (std::holds_alternative<ArcColouring>(instance))
    return solve_through(reduction::circular_arcs(), instance, options);
  if (std::holds_alternative<OwnInstance>(instance))
    throw InputError("problem", "only your own decider knows this problem");
  return solve_formula_or_graph(instance, options);
}

}  // namespace shiftclass
