// A claim is a generator and a test. Reductions, solvers, checkers and their mutants are all run as
// claims, by the one runner.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lib/runtime/parallel.hpp"
#include "planner/rota/json.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

/// For MSCS, yes means that every job of positive value can be placed.
enum class Outcome : std::uint8_t { yes, no, undecided };

Outcome outcome_of(const AnyProblem& instance, Status status, const std::optional<Rational>& value);

struct Finding {
  Outcome outcome = Outcome::undecided;
  std::string fault{};                 ///< Empty if the claim held.
  std::vector<std::string> reached{};  ///< The parts of an algorithm that the case needed.
};

/// A row or a hunt is vacuous if fewer than one case in so many is a yes, or is a no.
inline constexpr std::size_t rarest_outcome = 20;

/// Draws the case of a given number.
using Generator = std::function<AnyProblem(Draw&, std::size_t index)>;
using Test = std::function<Finding(const AnyProblem&)>;

struct Claim {
  std::string name{};
  Generator generate{};
  /// Whatever it throws is a fault.
  Test test{};
  /// Instances that it refuses are neither drawn nor shrunk to. If it is not given, all are fine.
  std::function<bool(const AnyProblem&)> admits{};
  int usual_cases = 200;
  /// If no case reaches one of these, the claim is vacuous.
  std::vector<std::string> must_reach{};
  /// A claim about rotas has these in place of `generate` and `test`.
  std::function<Rota(Draw&, std::size_t index)> generate_rota{};
  std::function<Finding(const Rota&)> test_rota{};
};

enum class RowStatus : std::uint8_t { held, failed, vacuous, undecided };

struct Row {
  std::string name{};
  RowStatus status = RowStatus::held;
  std::size_t cases = 0;
  std::size_t yes = 0;
  std::size_t no = 0;
  std::size_t undecided = 0;
  std::vector<std::pair<std::string, std::size_t>> reached{};
  std::string fault{};
  std::optional<AnyRota> counterexample{};  ///< Shrunk.
};

std::string_view name_of(RowStatus status);

struct RunOptions {
  std::optional<int> cases{};
  std::uint64_t seed = 1;
  int threads = 1;
  ShowProgress progress{};  ///< In cases.
};

/// It stops at the first case that fails. The row does not depend on the number of threads.
Row run_claim(const Claim& claim, const RunOptions& options);

/// The claim on one given instance. Throws InputError if the claim does not admit it.
Row replay_claim(const Claim& claim, const AnyRota& instance);

/// Draws until the exhaustive oracle says yes for an even case, and no for an odd one. Most of
/// the no-instances are then trimmed to near misses, and half are such that counting says yes.
Generator balanced(Generator generate);

}  // namespace shiftclass::verify
