// Does a result prove all that it claims?
#include "shiftclass/check.hpp"

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"

namespace shiftclass {
namespace checker {

Verdict check_claims(
    Problem problem, const Result& result, const std::function<void()>& check_solution,
    const std::function<std::optional<Rational>(const Certificate&)>& bound_by) try {
  const auto certified_bound = [&](const std::string& claim) {
    if (!result.certificate) throw Rejection("the result has no certificate that " + claim);
    return bound_by(*result.certificate);
  };
  const auto require_none_better = [&](const Rational& claimed) {
    const std::optional<Rational> proved =
        certified_bound("nothing is better than " + claimed.str());
    if (proved && (problem == Problem::mscs ? *proved > claimed : *proved < claimed)) {
      throw Rejection("the certificate proves a bound of " + proved->str() + " only, not " +
                      claimed.str());
    }
  };

  const bool solved = has_solution(result);
  if (solved || result.status == Status::feasible || result.status == Status::optimal) {
    check_solution();
  } else {
    require(!result.value && !result.hired, "the result has a value and no assignment");
  }
  std::string established = solved ? "the solution is valid" : "no solution is claimed";
  if (result.value) established += ", with value " + result.value->str();
  if (result.status == Status::optimal) {
    if (!result.value) throw Rejection("the problem has no objective, so nothing is optimal");
    require_none_better(*result.value);
    established += ", and proved optimal";
  }
  if (result.status == Status::infeasible) {
    require(!solved, "the result is called infeasible and has a solution");
    require(!certified_bound("there is no solution"),
            "the certificate does not prove infeasibility");
    established = "proved infeasible";
  }
  if (result.bound) {
    require(has_objective(problem), "the problem has no objective to bound");
    require_none_better(*result.bound);
    established += "; the bound " + result.bound->str() + " is proved";
  }
  return {true, established};
} catch (const Rejection& rejection) {
  return {false, rejection.what()};
}

Verdict check_valid(const Instance& instance, const Result& result) {
  return check_claims(
      instance.problem, result, [&] { check_schedule(instance, result); },
      [&](const Certificate& certificate) {
        require(certificate.via.empty(), "the certificate is for a reduced instance");
        return proved_bound(instance, certificate);
      });
}

}  // namespace checker

Verdict check_solution(const AnyProblem& instance, const Result& result) {
  validate(instance);
  try {
    if (const auto* jobs = std::get_if<Instance>(&instance)) checker::check_schedule(*jobs, result);
    if (const auto* numbers = std::get_if<N3dm>(&instance))
      checker::check_matching(*numbers, result);
    if (const auto* circle = std::get_if<ArcColouring>(&instance))
      checker::check_colouring(*circle, result);
    if (const auto* formula = std::get_if<Formula>(&instance))
      checker::check_model(*formula, result);
    if (const auto* graph = std::get_if<Graph>(&instance)) checker::check_graph(*graph, result);
    checker::require(problem_of(instance) != Problem::own,
                     "only your own decider knows this problem");
    return {true, "the solution is valid"};
  } catch (const checker::Rejection& rejection) {
    return {false, rejection.what()};
  }
}

Verdict check(const Instance& instance, const Result& result) {
  validate(instance);
  return checker::check_valid(instance, result);
}

}  // namespace shiftclass
