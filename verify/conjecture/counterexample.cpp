#include "verify/conjecture/counterexample.hpp"

#include "lib/runtime/budget.hpp"
#include "shiftclass/error.hpp"
#include "verify/conjecture/limited_oracle.hpp"
#include "verify/generators/shrink.hpp"

namespace shiftclass::verify {
namespace {

// It gives the solver's answer, since a fault of a map of solutions may need the solver's
// solutions.
TargetOracle confirming_oracle(const Hunt& hunt, bool& is_confirmed) {
  return [&hunt, &is_confirmed](const AnyProblem& asked, const Z3Question& question) {
    Answer answer = limited_oracle(hunt)(asked, question);
    Answer second = ask_both(asked, {question.threshold, answer.value, 0, limits_of(hunt)});
    if (answer.status == Status::unknown) return second;
    if (second.status == Status::unknown) {
      is_confirmed = false;
    } else if (second.status != answer.status || second.value != answer.value) {
      throw std::logic_error("the solver says " + describe(answer.status, answer.value) +
                             ", and Z3 says " + describe(second.status, second.value));
    }
    return answer;
  };
}

AnyProblem with_plain_names(AnyProblem instance) {
  if (auto* scheduling = std::get_if<Instance>(&instance)) {
    for (Job& job : scheduling->jobs) job.id.clear();
    name_the_unnamed(*scheduling);
  }
  return instance;
}

}  // namespace

Counterexample counterexample_of(AnyProblem source, Result answer, std::string fault) {
  Counterexample found{
      .answer = std::move(answer), .fault = std::move(fault), .source = std::move(source)};
  if (problem_of(found.source) < Problem::sat) found.instance = found.source;
  return found;
}

Refutation refutation_from(const AnyProblem& failing, std::string fault, const Subject& subject,
                           const Hunt& hunt) {
  const auto is_interrupted = [&] { return hunt.interrupt != nullptr && *hunt.interrupt; };
  // `fault` follows the case as it shrinks.
  const auto fails_with = [&](const TargetOracle& oracle, const AnyProblem& instance) {
    try {
      std::string found = subject(instance, oracle).finding.fault;
      if (found.empty()) return false;
      fault = std::move(found);
      return true;
    } catch (const InputError&) {
      if (!is_interrupted()) throw;
      return false;
    }
  };
  const auto fails = std::bind_front(fails_with, limited_oracle(hunt));
  const Budget shrinking({.time_limit = hunt.shrinking_seconds, .interrupt = hunt.interrupt});
  bool is_cut_short = false;
  AnyProblem instance = shrink(failing, false, fails,
                               [&] { return is_cut_short = is_cut_short || shrinking.spent(); });
  if (AnyProblem renamed = with_plain_names(instance); renamed != instance && fails(renamed))
    instance = std::move(renamed);

  bool is_confirmed = true;
  if (!fails_with(confirming_oracle(hunt, is_confirmed), instance) && !is_interrupted()) {
    throw InputError(
        "a counterexample was found and not confirmed: either the answer to it changes from one "
        "time to the next, or it took too long the second time. It is: " +
        line_of(instance));
  }
  const bool is_own = std::holds_alternative<OwnInstance>(instance);
  const SolveOptions limits = is_interrupted() ? SolveOptions{.time_limit = 0.5} : limits_of(hunt);
  Result answer = is_own ? Result() : solve_any(instance, limits);
  const bool is_fully_shrunk =
      !is_cut_short && !is_own && size_of(instance).jobs <= most_for_single_steps;
  Refutation refutation{counterexample_of(std::move(instance), std::move(answer), std::move(fault)),
                        is_fully_shrunk};
  refutation.counterexample.is_confirmed = is_confirmed && !is_interrupted();
  return refutation;
}

}  // namespace shiftclass::verify
