#include "verify/conjecture/subjects.hpp"

#include "lib/io/result_json.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"
#include "verify/conjecture/reducer.hpp"
#include "verify/oracles/linear.hpp"

namespace shiftclass::verify {
namespace {

std::string fault_of_solution(const AnyProblem& instance, const Result& claimed) {
  if (!has_solution(claimed)) return {};
  if (claimed.status == Status::infeasible)
    return "the decider says infeasible, and gives a solution";
  const Verdict verdict = check_solution(instance, claimed);
  return verdict.valid ? "" : "the decider's solution is false: " + verdict.reason;
}

Finding judge(const AnyProblem& instance, const Result& claimed, const TargetOracle& oracle) {
  if (std::string fault = fault_of_solution(instance, claimed); !fault.empty())
    return {.fault = std::move(fault)};
  if (claimed.status == Status::unknown && !claimed.bound) return {};
  const Answer truth = oracle(instance, {});
  if (truth.status == Status::unknown) return {};
  const std::string but = ", and the true answer is " + describe(truth.status, truth.value);
  if (claimed.bound && truth.value && !reaches(problem_of(instance), *claimed.bound, *truth.value))
    return {.fault = "the decider gives the bound " + claimed.bound->str() + but};
  if (claimed.status == Status::unknown) return {};
  const bool agrees =
      (claimed.status == Status::infeasible) == (truth.status == Status::infeasible) &&
      (!truth.value || claimed.value == truth.value);
  if (agrees) return {outcome_of(instance, truth.status, truth.value)};
  return {.fault = "the decider says " + describe(claimed.status, claimed.value) + but};
}

Finding try_relaxation(const std::string& name, Relaxed kind, const AnyProblem& any,
                       const TargetOracle& oracle, const SolveOptions& limits) {
  const auto* instance = std::get_if<Instance>(&any);
  if (instance == nullptr) throw InputError("the built-in claims are about scs, mscs and scd");
  const Answer truth = oracle(any, {});
  if (truth.status == Status::unknown) return {};
  const bool feasible = truth.status != Status::infeasible;
  const std::optional<bool> beaten =
      kind == Relaxed::linear ? linear_relaxation_beats(*instance, truth.value, feasible, limits)
                              : relaxation_beats(*instance, kind, truth.value, feasible, limits);
  if (!beaten) return {};
  if (!*beaten) return {outcome_of(any, truth.status, truth.value)};
  return {.fault = "the true answer is " + describe(truth.status, truth.value) + ", and the " +
                   name + " relaxation " + (truth.value ? "does better" : "has a solution")};
}

}  // namespace

Subject decider_subject(std::function<Result(const AnyProblem&)> decider) {
  return [decider = std::move(decider)](const AnyProblem& instance, const TargetOracle& oracle) {
    return Trial{judge(instance, decider(instance), oracle)};
  };
}

Subject reduction_subject(Reduction reduction, TargetForm form) {
  return [reduction = std::move(reduction), form = std::move(form)](
             const AnyProblem& source, const TargetOracle& oracle) -> Trial {
    if (!in_domain(reduction, source)) return {.is_outside = true};
    try {
      const AnyProblem target = reduce(reduction, source);
      if (std::string fault = fault_of_form(target, form); !fault.empty())
        return {{.fault = std::move(fault)}};
      return {test_reduction(reduction, source, oracle, oracle), false, bulk_of(target)};
    } catch (const InputError& error) {  // An invalid target, or a schedule that does not map back.
      return {{.fault = error.what()}};
    }
  };
}

Subject built_in_subject(const std::string& name, const SolveOptions& limits) {
  if (name != "counting" && name != "preemptive" && name != "lp")
    throw InputError(quote(name), "is not one of counting, preemptive, lp");
  Relaxed kind = name == "counting" ? Relaxed::counting : Relaxed::preemptive;
  if (name == "lp") kind = Relaxed::linear;
  return [=](const AnyProblem& instance, const TargetOracle& oracle) {
    return Trial{try_relaxation(name, kind, instance, oracle, limits)};
  };
}

Subject decider_subject(Party decider) {
  return decider_subject([decider = std::move(decider)](const AnyProblem& instance) {
    Result result;
    decider.ask(instance, line_of(instance), [&](const Json& json, const std::string&) {
      result = read_result(json, instance);
      const bool solves = result.status == Status::optimal || result.status == Status::feasible;
      if (solves && has_objective(problem_of(instance)) && !result.value)
        json.refuse(R"(has no "value")");
    });
    return result;
  });
}

}  // namespace shiftclass::verify
