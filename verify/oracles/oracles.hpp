// Two ways to the true answer that share no logic with the solvers, the checker or each other.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass::verify {

struct Answer {
  Status status = Status::unknown;  ///< Unknown if the oracle ran out of steps.
  std::optional<Rational> value{};
  std::vector<Result> solutions{};  ///< Different ones, each optimal.
};

/// Tries everything, machine by machine, for at most `steps` steps. It gives no solutions.
Answer ask_exhaustive(const AnyProblem& instance, std::int64_t steps = 200'000);

/// The same for a formula or a graph, value by value. It gives up to three solutions.
Answer ask_enumeration(const AnyProblem& instance, std::int64_t steps, int solutions = 0);

struct Z3Question {
  /// If given, it asks only for a schedule that reaches this value or cost: feasible or infeasible.
  std::optional<Rational> threshold{};
  /// A guess at the optimum, which saves steps and is not believed.
  std::optional<Rational> hint{};
  int solutions = 0;
  SolveOptions limits{};  ///< Its time limit and its interrupt count.
};

/// An optimum is returned once "one better" is unsatisfiable. There is always a limit on Z3's own
/// count of steps, which does not depend on the machine.
Answer ask_z3(const AnyProblem& instance, const Z3Question& question = {});

/// Z3's answer, which the exhaustive oracle must share wherever it finishes. Throws
/// std::logic_error if they disagree.
Answer ask_both(const AnyProblem& instance, Z3Question question = {});

/// The rules of SCS, MSCS and SCD, pair by pair: the schedule's value or cost (0 in SCS), or
/// nothing if it breaks one.
std::optional<Rational> worth_of(const Instance& instance, const Schedule& schedule);

/// "optimal, 7" or "infeasible".
std::string describe(Status status, const std::optional<Rational>& value);

/// Three relaxations of SCS, MSCS and SCD. In each, a job must still lie in some shift.
enum class Relaxed : std::uint8_t {
  counting,    ///< At each instant by itself, every job has a machine whose shift holds the job.
  preemptive,  ///< At each instant by itself, every job has a machine that is on duty.
  linear,      ///< Jobs and machines may be divided.
};

/// Whether the relaxation has a solution that is better than the true answer; nothing if Z3 gives
/// up.
std::optional<bool> relaxation_beats(const Instance& instance, Relaxed kind,
                                     const std::optional<Rational>& optimum, bool feasible,
                                     const SolveOptions& limits = {});

}  // namespace shiftclass::verify
