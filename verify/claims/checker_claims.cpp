#include "lib/model/result.hpp"
#include "shiftclass/io.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/forgeries.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

AnyProblem any_small(Draw& draw, std::size_t /*index*/) {
  const Problem problem = draw.one_of({Problem::scs, Problem::mscs, Problem::scd});
  return draw.percent(25) ? knotted_instance(draw, problem)
                          : small_instance(draw, {problem, {}, true});
}

bool has_a_schedule_to_check(const AnyProblem& instance) {
  return std::holds_alternative<Instance>(instance) &&
         problem_of(instance) != Problem::preemptive_scs;
}

std::string fault_on_schedule(const Checker& checker, const Instance& instance,
                              const Schedule& schedule) {
  Result result{
      .status = Status::feasible, .value = value_of(instance, schedule), .schedule = schedule};
  const bool obeys_rules = worth_of(instance, schedule).has_value();
  if (checker(instance, result).valid != obeys_rules) {
    return (obeys_rules ? "the checker refuses the valid " : "the checker accepts the invalid ") +
           to_json(result, instance);
  }
  if (!obeys_rules || !result.value) return {};
  *result.value += Rational::parse("1e-50");
  return checker(instance, result).valid
             ? "the checker accepts a wrong value in " + to_json(result, instance)
             : "";
}

}  // namespace

Claim schedule_checker_claim(const Checker& checker) {
  const auto test = [checker](const AnyProblem& any) -> Finding {
    const auto& instance = std::get<Instance>(any);
    const Answer truth = ask_both(any, {.solutions = 1});
    const Schedule start = truth.solutions.empty()
                               ? Schedule{}
                               : truth.solutions.front().schedule.value_or(Schedule{});
    for (const Schedule& schedule : altered_schedules(instance, start)) {
      if (std::string fault = fault_on_schedule(checker, instance, schedule); !fault.empty())
        return {.fault = fault};
    }
    return {outcome_of(any, truth.status, truth.value)};
  };
  return {"check-schedule", balanced(any_small), test, has_a_schedule_to_check};
}

Claim certificate_checker_claim(const Checker& checker) {
  const auto test = [checker](const AnyProblem& any) -> Finding {
    const auto& instance = std::get<Instance>(any);
    const Answer truth = ask_both(any);
    const Result result = solve(instance);
    if (truth.status == Status::unknown) return {};
    if (result.status != truth.status || result.value != truth.value)
      return {.fault = "the solver's answer is wrong"};
    if (const Verdict verdict = checker(instance, result); !verdict.valid)
      return {.fault = "the checker refuses a true result: " + verdict.reason};

    std::vector<Certificate> forged =
        forged_certificates(instance, result.certificate ? *result.certificate : Certificate{});
    Draw draw(instance.jobs.size(), instance.shifts.size());
    for (int k = 0; k < 40; ++k) forged.push_back(damaged(draw, draw.among(forged)));
    for (Result claim : false_claims(instance, result)) {
      for (std::size_t k = 0; k <= forged.size(); ++k) {
        claim.certificate =
            k < forged.size() ? std::make_shared<const Certificate>(forged[k]) : nullptr;
        if (checker(instance, claim).valid)
          return {.fault = "the checker accepts the false claim " + to_json(claim, any)};
      }
    }
    return {outcome_of(any, truth.status, truth.value)};
  };
  return {"check-certificate", balanced(any_small), test, has_a_schedule_to_check};
}

}  // namespace shiftclass::verify
