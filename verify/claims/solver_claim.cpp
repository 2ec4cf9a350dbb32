#include "lib/model/certificate.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/claims/claims.hpp"
#include "verify/claims/families.hpp"

namespace shiftclass::verify {

Finding test_solver(const AnyProblem& instance, const Result& result, const Answer& truth,
                    bool certifies) {
  if (truth.status == Status::unknown) return {};
  if (result.status != truth.status || result.value != truth.value) {
    return {.fault = "the solver says " + describe(result.status, result.value) +
                     ", and the oracles say " + describe(truth.status, truth.value)};
  }
  const auto* scheduling = std::get_if<Instance>(&instance);
  if (scheduling != nullptr && result.schedule &&
      worth_of(*scheduling, *result.schedule) != truth.value.value_or(0)) {
    return {.fault = "the solver's schedule is invalid, or has another value"};
  }
  if (certifies || result.status != Status::infeasible) {
    const Result stored = parse_result(to_json(result, instance), instance);
    const Verdict verdict =
        certifies ? check_any(instance, stored) : check_solution(instance, stored);
    if (!verdict.valid) return {.fault = "the stored result fails its check: " + verdict.reason};
  }
  Finding finding{outcome_of(instance, truth.status, truth.value)};
  if (has_branch(result)) finding.reached = {"branching"};
  return finding;
}

bool has_branch(const Result& result) {
  return result.certificate && std::ranges::any_of(result.certificate->parts, [](const Part& part) {
           return part.tree.size() > 1;
         });
}

Claim solver_claim(const std::string& family, const Solver& solver) {
  const auto found = std::ranges::find(families(), family, &Family::name);
  if (found == families().end()) throw InputError(family, "is not a family of instances");
  const Family* own = &*found;
  const auto shipped = [own](const AnyProblem& instance) {
    return solve_any(instance, {.method = own->method});
  };
  const auto test = [=](const AnyProblem& instance) {
    const Result result = solver ? solver(instance) : shipped(instance);
    return test_solver(instance, result, ask_both(instance),
                       own->method != "dynamic-programme" && own->method != "backtracking");
  };
  const auto admits = [=](const AnyProblem& instance) {
    try {
      solve_any(instance, {.method = own->method, .time_limit = 0});
    } catch (const InputError&) {
      return false;
    } catch (const std::logic_error&) {  // NOLINT(bugprone-empty-catch): the test will report it.
    }
    return true;
  };
  return {"solve-" + family, own->generate, test, admits, own->usual_cases, own->must_reach};
}

std::vector<std::string> solver_families() {
  std::vector<std::string> names;
  for (const Family& family : families()) names.push_back(family.name);
  return names;
}

}  // namespace shiftclass::verify
