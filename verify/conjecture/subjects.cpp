#include "verify/conjecture/subjects.hpp"

#include <memory>
#include <mutex>

#include "lib/io/instance_json.hpp"
#include "lib/io/result_json.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "verify/conjecture/program.hpp"

namespace shiftclass::verify {
namespace {

class ProgramPool {
 public:
  ProgramPool(Command command, std::string role)
      : command_(std::move(command)), role_(std::move(role)) {}

  // `read` takes the program's answer, and throws InputError if it makes no sense.
  template <class Read>
  auto ask(const AnyInstance& instance, Read read) {
    const std::string question = to_json(instance);
    try {
      std::unique_ptr<Program> program = take();
      const std::string answer = program->ask(question, command_.seconds, command_.interrupt);
      auto understood = read(JsonDocument(answer, "answered " + quote(answer)).root());
      const std::scoped_lock lock(mutex_);
      idle_.push_back(std::move(program));
      return understood;
    } catch (const std::runtime_error& error) {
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
  std::mutex mutex_;
  std::vector<std::unique_ptr<Program>> idle_;
};

std::pair<AnyInstance, Relation> read_target(const Json& json, Problem source) {
  AnyInstance target = read_instance(json);
  const bool has_optimum = has_objective(problem_of(target));
  if (const auto threshold = json.find("threshold")) {
    if (problem_of(target) != Problem::mscs || has_objective(source))
      threshold->refuse("is for a map from a yes/no problem to mscs");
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

}  // namespace

Subject decider_subject(std::function<Result(const AnyInstance&)> decider) {
  return [decider = std::move(decider)](const AnyInstance& instance,
                                        const TargetOracle& oracle) -> Finding {
    Result claimed = decider(instance);
    if (claimed.status == Status::unknown) return {};
    const Answer truth = oracle(instance, {});
    if (truth.status == Status::unknown) return {};
    const bool agrees =
        (claimed.status == Status::infeasible) == (truth.status == Status::infeasible) &&
        (!truth.value || claimed.value == truth.value);
    if (agrees) return {outcome_of(instance, truth.status, truth.value)};
    return {.fault = "the decider says " + describe(claimed.status, claimed.value) +
                     ", and the true answer is " + describe(truth.status, truth.value)};
  };
}

Subject reduction_subject(Reduction reduction) {
  return [reduction = std::move(reduction)](const AnyInstance& source,
                                            const TargetOracle& oracle) -> Finding {
    if (!in_domain(reduction, source)) return {};
    try {
      return test_reduction(reduction, source, oracle, oracle);
    } catch (const InputError& error) {  // An invalid target, or a schedule that does not map back.
      return {.fault = error.what()};
    }
  };
}

Subject built_in_subject(const std::string& name) {
  if (name != "counting" && name != "preemptive" && name != "lp")
    throw InputError(quote(name), "is not one of counting, preemptive, lp");
  Relaxed kind = name == "counting" ? Relaxed::counting : Relaxed::preemptive;
  if (name == "lp") kind = Relaxed::linear;
  return [=](const AnyInstance& any, const TargetOracle& oracle) -> Finding {
    const auto* instance = std::get_if<Instance>(&any);
    if (instance == nullptr) throw InputError("the built-in claims are about scs, mscs and scd");
    const Answer truth = oracle(any, {});
    if (truth.status == Status::unknown) return {};
    const std::optional<bool> beaten =
        relaxation_beats(*instance, kind, truth.value, truth.status != Status::infeasible);
    if (!beaten) return {};
    if (!*beaten) return {outcome_of(any, truth.status, truth.value)};
    return {.fault = "the true answer is " + describe(truth.status, truth.value) + ", and the " +
                     name + " relaxation " + (truth.value ? "does better" : "has a solution")};
  };
}

Subject decider_program(const Command& command) {
  return decider_subject(
      [pool = std::make_shared<ProgramPool>(command, "decider")](const AnyInstance& instance) {
        return pool->ask(instance, [&](const Json& json) {
          Result result = read_result(json, instance);
          const bool solves = result.status == Status::optimal || result.status == Status::feasible;
          if (solves && has_objective(problem_of(instance)) && !result.value)
            json.refuse(R"(has no "value")");
          return result;
        });
      });
}

Subject reducer_program(const Command& command) {
  return [pool = std::make_shared<ProgramPool>(command, "reducer")](const AnyInstance& source,
                                                                    const TargetOracle& oracle) {
    const auto [target, relation] =
        pool->ask(source, [&](const Json& json) { return read_target(json, problem_of(source)); });
    return compare_answers(source, target, relation, oracle, oracle).finding;
  };
}

}  // namespace shiftclass::verify
