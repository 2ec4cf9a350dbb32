#include <condition_variable>
#include <thread>

#include "lib/model/limits.hpp"
#include "lib/runtime/budget.hpp"
#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::verify {
namespace {

void collect_solutions(z3::solver& solver, const Encoding& encoding, z3::model model,
                       const Rational& sign, int count, Answer& answer) {
  while (std::ssize(answer.solutions) < count) {
    Result& solution = answer.solutions.emplace_back(encoding.solution(model));
    if (encoding.gain) solution.value = sign * rational_of(model.eval(*encoding.gain, true));
    if (std::ssize(answer.solutions) == count) return;
    z3::expr_vector differs(solver.ctx());
    for (const z3::expr& choice : encoding.choices)
      differs.push_back(choice != model.eval(choice, true));
    solver.add(z3::mk_or(differs));
    if (solver.check() != z3::sat) return;
    model = solver.get_model();
  }
}

Answer answer_in(z3::context& context, const AnyProblem& instance, const Z3Question& question) {
  z3::solver solver = limited_solver(context);
  const Encoding encoding =
      std::visit([&](const auto& problem) { return encode(solver, problem); }, instance);
  const Rational sign = problem_of(instance) == Problem::scd ? -1 : 1;
  std::optional<z3::model> model;
  const auto check_with = [&](const z3::expr& condition) {
    solver.push();
    solver.add(condition);
    const z3::check_result outcome = solver.check();
    if (outcome == z3::sat) model = solver.get_model();
    solver.pop();
    return outcome;
  };

  Answer answer{Status::feasible};
  if (question.threshold && encoding.gain) {
    const z3::expr goal = real_of(context, sign * *question.threshold);
    solver.add(*encoding.gain >= goal && encoding.implied(goal));
  }
  const bool optimises = encoding.gain && !question.threshold;
  if (optimises && question.hint)
    check_with(*encoding.gain >= real_of(context, sign * *question.hint));
  if (!model) {
    const z3::check_result outcome = solver.check();
    if (outcome != z3::sat) return {outcome == z3::unsat ? Status::infeasible : Status::unknown};
    model = solver.get_model();
  }
  while (optimises && !answer.value) {
    const z3::expr best = model->eval(*encoding.gain, true);
    const z3::check_result one_better = check_with(*encoding.gain > best);
    if (one_better == z3::unknown) return {};
    if (one_better == z3::sat) continue;
    answer = {Status::optimal, sign * rational_of(best)};
    solver.add(*encoding.gain >= best);
  }
  collect_solutions(solver, encoding, *model, sign, question.solutions, answer);
  return answer;
}

// Runs `ask` in a context that is interrupted once the limits are reached. Whatever it says after
// that counts for nothing, since a step may have been cut short.
template <class Ask>
std::invoke_result_t<Ask, z3::context&> within(const SolveOptions& limits, Ask ask) {
  z3::context context;
  if (!limits.time_limit && limits.interrupt == nullptr) return ask(context);
  const Budget budget(limits);
  const std::jthread watcher([&](const std::stop_token& is_over) {
    std::mutex mutex;
    std::condition_variable_any wakeup;
    for (std::unique_lock lock(mutex); !is_over.stop_requested();) {
      if (budget.spent()) context.interrupt();
      wakeup.wait_for(lock, is_over, std::chrono::milliseconds(20), [] { return false; });
    }
  });
  try {
    if (auto answer = ask(context); !budget.spent()) return answer;
  } catch (const z3::exception&) {
    if (!budget.spent()) throw;
  }
  return {};
}

}  // namespace

Rational rational_of(const z3::expr& numeral) {
  return Rational::parse(Z3_get_numeral_string(numeral.ctx(), numeral), limits::result_digits);
}

z3::solver limited_solver(z3::context& context) {
  constexpr unsigned most_steps = 400'000'000;
  z3::solver solver(context, z3::solver::simple());
  solver.set("rlimit", most_steps);
  solver.set("ctrl_c", false);
  return solver;
}

Answer ask_z3(const AnyProblem& instance, const Z3Question& question) {
  return within(question.limits,
                [&](z3::context& context) { return answer_in(context, instance, question); });
}

std::optional<bool> relaxation_beats(const Instance& instance, Relaxed kind,
                                     const std::optional<Rational>& optimum, bool feasible,
                                     const SolveOptions& limits) {
  if (feasible && !optimum) return false;
  return within(limits, [&](z3::context& context) {
    z3::solver solver = limited_solver(context);
    const Encoding encoding = encode(solver, instance, kind);
    if (optimum && encoding.gain)
      solver.add(*encoding.gain >
                 real_of(context, instance.problem == Problem::scd ? -*optimum : *optimum));
    const z3::check_result outcome = solver.check();
    return outcome == z3::unknown ? std::nullopt : std::optional(outcome == z3::sat);
  });
}

}  // namespace shiftclass::verify
