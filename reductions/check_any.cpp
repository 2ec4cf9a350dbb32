// Checking a result whose certificate speaks of a reduced instance: its `via` names the reduction.
#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {
namespace {

std::optional<Rational> bound_through(const AnyProblem& source, const Certificate& certificate) {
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

Verdict check_any(const AnyProblem& instance, const Result& result) {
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
