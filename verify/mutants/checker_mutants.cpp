#include "verify/mutants/mutants.hpp"

namespace shiftclass::verify {
namespace {

// The checker, but for the rule whose breach it reports in these words.
Checker checker_overlooking(const char* breach) {
  return [breach](const Instance& instance, const Result& result) {
    const Verdict verdict = check(instance, result);
    return verdict.reason.find(breach) == std::string::npos ? verdict : Verdict{true};
  };
}

}  // namespace

std::vector<Claim> checker_mutants() {
  const auto on_schedules = [](const char* name, const char* breach) {
    return named(name, schedule_checker_claim(checker_overlooking(breach)));
  };
  const auto on_certificates = [](const char* name, const char* breach) {
    return named(name, certificate_checker_claim(checker_overlooking(breach)));
  };
  return {
      on_schedules("check-skips-overlap", "overlaps job"),
      on_schedules("check-skips-fit", "does not fit"),
      on_schedules("check-skips-machine-count", "no such machine"),
      on_schedules("check-skips-licence", "lacks its licence"),
      on_schedules("check-skips-repeated-job", "placed twice"),
      on_schedules("check-skips-missing-job", "is not placed"),
      on_schedules("check-skips-value", "the value of the schedule"),
      on_certificates("check-trusts-the-status", "has no certificate"),
      on_certificates("check-skips-the-bound", "proves a bound of"),
      on_certificates("check-skips-missing-branch", "a side missing"),
      on_certificates("check-skips-negative-price", "a price is negative"),
      on_certificates("check-skips-negative-multiplier", "a multiplier is negative"),
      on_certificates("check-skips-job-listed-twice", "listed twice"),
      on_certificates("check-skips-cost-shares", "more than a shift costs"),
  };
}

std::vector<Claim> mutant_claims() {
  std::vector<Claim> claims = reduction_mutants();
  for (const auto& group : {solver_mutants(), checker_mutants(), rota_mutants(), duty_mutants()})
    claims.insert(claims.end(), group.begin(), group.end());
  return claims;
}

}  // namespace shiftclass::verify
