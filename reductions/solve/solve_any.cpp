// Solving the problems that are not about shifts, by way of their reductions.
#include <stdexcept>

#include "lib/solve/exhaustive/exhaustive.hpp"
#include "reductions/circular_arcs.hpp"
#include "reductions/lemma12.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

Result solve_through(const Reduction& reduction, const AnyInstance& source,
                     const SolveOptions& options) {
  return lift(reduction, source, solve(reduce(reduction, source), options));
}

// Backtracking is quick to find a matching. That there is none is certified through Lemma 12.
Result solve_matching(const AnyInstance& instance, const SolveOptions& options) {
  const bool only_backtracking = options.method == "backtracking";
  const Budget budget(options);
  if (only_backtracking || options.method == "auto") {
    Result result = solve_n3dm(std::get<N3dm>(instance), budget);
    result.method = "backtracking";
    if (result.matching && !check_solution(instance, result).valid)
      throw std::logic_error("the matching fails its check");
    if (only_backtracking || result.status != Status::infeasible) return result;
  }
  try {
    return solve_through(reduction::lemma12(), instance, budget.remaining());
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     "; the method backtracking answers N3DM without a certificate");
  }
}

}  // namespace

Result solve_any(const AnyInstance& instance, const SolveOptions& options) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) return solve(*scheduling, options);
  validate(instance);
  if (std::holds_alternative<N3dm>(instance)) return solve_matching(instance, options);
  return solve_through(reduction::circular_arcs(), instance, options);
}

}  // namespace shiftclass
