#include "verify/conjecture/subjects.hpp"

#include <memory>
#include <mutex>

#include "lib/io/instance_json.hpp"
#include "lib/io/result_json.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "lib/runtime/parallel.hpp"
#include "verify/conjecture/drawn_cases.hpp"
#include "verify/conjecture/program.hpp"
#include "verify/oracles/linear.hpp"

namespace shiftclass::verify {
namespace {

class ProgramPool {
 public:
  ProgramPool(Command command, std::string role)
      : command_(std::move(command)), role_(std::move(role)) {}

  // `read` takes the program's answer, and throws InputError if it makes no sense.
  template <class Read>
  auto ask(const AnyProblem& instance, Read read)
      -> std::optional<std::invoke_result_t<Read, Json>> {
    const Size size = size_of(instance);
    const bool is_large = !DrawnCases::is_modest(instance);
    if (is_large && size.jobs >= too_large_) return std::nullopt;
    const std::string question = to_json(instance);
    try {
      std::unique_ptr<Program> program = take();
      const std::string answer = program->ask(question, command_.seconds, command_.interrupt);
      auto understood = read(JsonDocument(answer, "answered " + quote(answer)).root());
      const std::scoped_lock lock(mutex_);
      idle_.push_back(std::move(program));
      return understood;
    } catch (const std::runtime_error& error) {
      if (is_large && dynamic_cast<const Timeout*>(&error) != nullptr) {
        lower_to(too_large_, size.jobs);
        return std::nullopt;
      }
      throw InputError("the " + role_ + " " + quote(command_.line) + " " + error.what() +
                       "\nIt was given: " + question);
    }
  }

 private:
  std::unique_ptr<Program> take() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) return std::make_unique<Program>(command_.line);
    std::unique_ptr<Program> program = std::move(idle_.back());
    idle_.pop_back();
    return program;
  }

  Command command_;
  std::string role_;
  std::atomic<std::size_t> too_large_ = std::numeric_limits<std::size_t>::max();  // In jobs.
  std::mutex mutex_;
  std::vector<std::unique_ptr<Program>> idle_;
};

std::pair<AnyProblem, Relation> read_target(const Json& json, Problem source) {
  AnyProblem target = read_instance(json);
  const bool has_optimum = has_objective(problem_of(target));
  if (const auto threshold = json.find("threshold")) {
    if (!has_optimum || has_objective(source))
      threshold->refuse("is for a map from a yes/no problem to mscs or scd");
    return {std::move(target), {Relation::Kind::threshold, threshold->number()}};
  }
  if (has_objective(source) && problem_of(target) != source)
    json.refuse("the target must be " + std::string(name_of(source)) +
                " too, for the optima to be compared");
  if (problem_of(target) == Problem::mscs && source != Problem::mscs)
    json.refuse(R"(a map from a yes/no problem to mscs needs a "threshold")");
  const auto offset = json.find("offset");
  return {std::move(target), {.amount = offset && has_optimum ? offset->number() : 0}};
}

Bulk bulk_of(const AnyProblem& target) {
  const Size size = size_of(target);
  return {size.jobs, size.shifts, to_json(target).size()};
}

std::string fault_of_landing(const AnyProblem& target, const ShiftSet& onto) {
  const auto* scheduling = std::get_if<Instance>(&target);
  if (scheduling == nullptr)
    return "the target is " + std::string(name_of(problem_of(target))) + ", which has no shifts";
  for (const Interval& shift : shift_set_of(*scheduling)) {
    if (std::ranges::find(onto, shift) == onto.end())
      return "the target has the shift " + to_string(shift) + ", which is not one of " +
             to_string(onto);
  }
  return uses_licences(*scheduling)
             ? "the target has licences, which the problem on a set of shifts has not"
             : "";
}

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
                       const TargetOracle& oracle) {
  const auto* instance = std::get_if<Instance>(&any);
  if (instance == nullptr) throw InputError("the built-in claims are about scs, mscs and scd");
  const Answer truth = oracle(any, {});
  if (truth.status == Status::unknown) return {};
  const bool feasible = truth.status != Status::infeasible;
  const std::optional<bool> beaten = kind == Relaxed::linear
                                         ? linear_relaxation_beats(*instance, truth.value, feasible)
                                         : relaxation_beats(*instance, kind, truth.value, feasible);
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

Subject reduction_subject(Reduction reduction) {
  return [reduction = std::move(reduction)](const AnyProblem& source,
                                            const TargetOracle& oracle) -> Trial {
    if (!in_domain(reduction, source)) return {.is_outside = true};
    try {
      return {test_reduction(reduction, source, oracle, oracle)};
    } catch (const InputError& error) {  // An invalid target, or a schedule that does not map back.
      return {{.fault = error.what()}};
    }
  };
}

Subject built_in_subject(const std::string& name) {
  if (name != "counting" && name != "preemptive" && name != "lp")
    throw InputError(quote(name), "is not one of counting, preemptive, lp");
  Relaxed kind = name == "counting" ? Relaxed::counting : Relaxed::preemptive;
  if (name == "lp") kind = Relaxed::linear;
  return [=](const AnyProblem& instance, const TargetOracle& oracle) {
    return Trial{try_relaxation(name, kind, instance, oracle)};
  };
}

Subject decider_program(const Command& command) {
  return decider_subject(
      [pool = std::make_shared<ProgramPool>(command, "decider")](const AnyProblem& instance) {
        const auto read = [&](const Json& json) {
          Result result = read_result(json, instance);
          const bool solves = result.status == Status::optimal || result.status == Status::feasible;
          if (solves && has_objective(problem_of(instance)) && !result.value)
            json.refuse(R"(has no "value")");
          return result;
        };
        return pool->ask(instance, read).value_or(Result{});
      });
}

Subject reducer_program(const Command& command, const std::optional<ShiftSet>& onto) {
  return [pool = std::make_shared<ProgramPool>(command, "reducer"), onto](
             const AnyProblem& source, const TargetOracle& oracle) -> Trial {
    const auto answer =
        pool->ask(source, [&](const Json& json) { return read_target(json, problem_of(source)); });
    if (!answer) return {};
    const auto& [target, relation] = *answer;
    if (std::string fault = onto ? fault_of_landing(target, *onto) : ""; !fault.empty())
      return {{.fault = std::move(fault)}};
    return {compare_answers(source, target, relation, oracle, oracle, 0).finding, false,
            bulk_of(target)};
  };
}

}  // namespace shiftclass::verify
