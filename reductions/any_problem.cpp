// Solving and checking the problems that are not about shifts, by way of their reductions.
#include <stdexcept>

#include "lib/certificate/checker.hpp"
#include "lib/solve/algorithms.hpp"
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

std::optional<Rational> bound_through(const AnyInstance& source, const Certificate& certificate) {
  checker::require(!certificate.via.empty(),
                   "the certificate names no reduction to a scheduling problem");
  try {
    const Reduction reduction = reduction_named(certificate.via);
    const Instance target = reduce(reduction, source);
    const std::optional<Rational> bound = checker::proved_bound(target, certificate);
    const auto [kind, amount] = relation_of(reduction, source);
    if (!bound || (kind == Relation::Kind::threshold && !reaches(target.problem, *bound, amount)))
      return std::nullopt;
    return *bound - amount;
  } catch (const InputError& error) {
    throw checker::Rejection(std::string("the certificate's reduction does not apply: ") +
                             error.what());
  }
}

}  // namespace

Result solve_any(const AnyInstance& instance, const SolveOptions& options) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) return solve(*scheduling, options);
  validate(instance);
  if (std::holds_alternative<N3dm>(instance)) return solve_matching(instance, options);
  return solve_through(reduction::circular_arcs(), instance, options);
}

Verdict check_any(const AnyInstance& instance, const Result& result) {
  const bool lifted = result.certificate && !result.certificate->via.empty();
  if (const auto* scheduling = std::get_if<Instance>(&instance); scheduling != nullptr && !lifted)
    return check(*scheduling, result);
  validate(instance);
  const auto check_the_solution = [&] {
    if (const Verdict verdict = check_solution(instance, result); !verdict.valid)
      throw checker::Rejection(verdict.reason);
  };
  Verdict verdict = checker::check_claims(
      problem_of(instance), result, check_the_solution,
      [&](const Certificate& certificate) { return bound_through(instance, certificate); });
  if (verdict.valid && lifted)
    verdict.reason += ", given that the certificate's reduction is right";
  return verdict;
}

}  // namespace shiftclass
