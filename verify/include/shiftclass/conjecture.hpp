// Hunting for a counterexample to a claim of one's own.
#pragma once

#include <atomic>
#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/reduction.hpp"

namespace shiftclass {

/// What each target of a reduction must be, apart from having the source's answer.
struct TargetForm {
  std::optional<ShiftSet> onto{};  ///< It has no other shift, and no licence.
  bool equal_values = false;       ///< It is MSCS, and all its jobs are worth the same.
  bool equal_costs = false;  ///< It is SCD, with no limits, and all its machines cost the same.
};

/// Where to look. Every small case takes turns with larger ones: random, from the gadgets, and
/// climbed to from near misses.
struct Hunt {
  Problem problem = Problem::scs;  ///< Any but preemptive_scs and arc_colouring.
  std::vector<ShiftSet> sets{};    ///< For scs, mscs and scd.
  std::uint64_t cases = 10'000;    ///< On each set.
  std::uint64_t seed = 1;
  int threads = 1;  ///< With more, the function under test is called from several at once.
  /// The size of the largest case: its jobs (300 if not given), its t (7), its variables (7), its
  /// vertices (7), or the size that a generator of one's own is asked for (8).
  std::optional<int> jobs{};
  std::optional<int> machines{};  ///< The most in a shift.
  bool equal_amounts = false;     ///< Each value and each cost is 1, and SCD has no limits.
  double shrinking_seconds = 10;
  TargetForm target{};
  /// For each true answer. Past it the case is undecided, and so is each later one as large.
  double solving_seconds = 10;
  const std::atomic<bool>* interrupt{};  ///< Set it to end the hunt with the cases done so far.
  /// Called about twice a second, from one thread at a time.
  std::function<void(std::uint64_t done, std::uint64_t cases)> progress{};
};

struct Counterexample {
  AnyInstance instance{};  ///< `source`, if that is one of the paper's problems.
  Result answer{};         ///< The true one. It is unknown for a problem of one's own.
  std::string fault{};
  /// Shrunk until no part can be removed, unless the time is up or over 600 jobs stay.
  AnyProblem source{};
  /// Whether Z3 confirmed the solver's answers, which it may lack the time to do.
  bool is_confirmed = true;
};

struct HuntReport {
  std::optional<Counterexample> counterexample{};
  /// If there is none: what was tried. That is evidence, and no proof.
  std::string covered{};
  std::string verdict{};  ///< One of those in docs/conjectures.md, such as "unrefuted".
  std::vector<std::string> warnings{};
  std::string text{};  ///< All of it, as the command prints it.
};

/// "This map relates the answers as it declares." Its facts, size bound and maps of solutions are
/// checked too, if it has them. Instances outside its precondition are counted apart. Throws
/// InputError if the cases say too little: most were undecided, or hardly any was a yes, or a no.
HuntReport refute(const Reduction& reduction, const Hunt& hunt);

/// "This function gives the right status, and value." It may answer unknown. A solution or a bound
/// that it gives must be true. It throws as the other does.
HuntReport refute(const std::function<Result(const AnyInstance&)>& decider, const Hunt& hunt);

/// Functions that answer a line of JSON with another, by the protocol of docs/conjectures.md. Give
/// a decider or a reducer; or all three, for a problem of one's own.
struct Programs {
  using Answering = std::function<std::string(const std::string& line)>;
  Answering decider{};
  Answering reducer{};
  Answering generator{};
};

/// What the command does. A hunt that says too little has that as its verdict. Throws InputError if
/// an answer makes no sense. Anything but a std::runtime_error that a function throws is passed on.
HuntReport refute_programs(const Programs& programs, const Hunt& hunt);

}  // namespace shiftclass
