// Checking a rota's result: its schedule against the rules themselves, and its certificate against
// the reduced rota.
#include "lib/certificate/checker.hpp"
#include "planner/duties/check/proved_bound.hpp"
#include "planner/rules/reduction.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {
namespace rules {
namespace {

std::optional<Rational> bound_by(const Rota& rota, const Certificate& certificate) {
  if (certificate.duties) {
    const duties::Model model = duties::duty_model(rota);
    const std::optional<Rational> bound = duties::proved_bound(model, *certificate.duties);
    return bound ? std::optional(model.in_rota(*bound)) : std::nullopt;
  }
  // These leave out limits and travel, which can only make the best plan better.
  if (certificate.via == via_required) {
    const Rota required = required_jobs(rota).first;
    checker::require(!checker::proved_bound(reduce_rota(required).target, certificate),
                     "the certificate does not prove that the required jobs cannot be done");
    return std::nullopt;
  }
  checker::require(certificate.via == via_rules, "the certificate is not for a rota with rules");
  const Reduced reduced = reduce_rota(rota);
  const std::optional<Rational> bound = checker::proved_bound(reduced.target, certificate);
  return bound ? std::optional(*bound - reduced.offset) : std::nullopt;
}

}  // namespace
}  // namespace rules

Verdict check_rota(const Rota& rota, const Result& result) {
  if (!uses_rules(rota.rules)) return check_any(rota.instance, result);
  validate_rota(rota);
  bool reduced = false;
  Verdict verdict = checker::check_claims(
      rota.instance.problem, result,
      [&] {
        if (const Verdict own = check_rota_solution(rota, result); !own.valid)
          throw checker::Rejection(own.reason);
      },
      [&](const Certificate& certificate) {
        reduced = true;
        return rules::bound_by(rota, certificate);
      });
  if (verdict.valid && reduced)
    verdict.reason += ", given that the reduction of the rules is right";
  return verdict;
}

}  // namespace shiftclass
