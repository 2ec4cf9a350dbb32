// A reduction is a value. Those of the paper are in one table, and a user's own are treated alike.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/check.hpp"
#include "shiftclass/shift_set.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass {

/// How the target's answer gives the source's.
struct Relation {
  enum class Kind : std::uint8_t {
    offset,  ///< Both are feasible or neither, and target optimum = source optimum + amount.
    /// The source is a yes-instance exactly when the target's optimum reaches amount: it is at
    /// least that in MSCS, and at most that in SCD.
    threshold,
  };
  Kind kind = Kind::offset;
  Rational amount{};
};

/// For N3DM, `jobs` is t. For arcs it is their number. A formula has its variables as `jobs` and
/// its clauses as `shifts`. A graph has its vertices, its edges, and as `machines` its k, which
/// counts up to one more than the vertices.
struct Size {
  std::uint64_t jobs = 0;
  std::uint64_t shifts = 0;
  std::uint64_t machines = 0;  ///< In all, counting no more in a shift than there are jobs.
};

Size size_of(const AnyProblem& instance);

/// Something that a reduction says of its target, such as "it is on S4", and whether that is so.
template <class Truth>
struct BasicFact {
  std::string statement{};
  Truth holds = false;
};

using Fact = BasicFact<bool>;

/// Only `name`, `sources` and `map` must be given. What is given is checked by `verify`.
struct Reduction {
  std::string name{};
  std::string summary{};
  std::vector<Problem> sources{};
  /// If not empty, each shift of a source must be one of these.
  ShiftSet source_shifts{};
  bool allows_licences = false;
  /// Throws InputError if the source is outside the reduction's domain in any further way.
  std::function<void(const AnyProblem&)> precondition{};

  std::function<Instance(const AnyProblem&)> map{};
  /// If it is not given: the same answer, and the same optimum.
  std::function<Relation(const AnyProblem&)> relation{};
  std::function<Size(Size)> size_bound{};

  /// Takes any solution of the source, and gives one of the target.
  std::function<Schedule(const AnyProblem& source, const Instance& target, const Result&)>
      forward{};
  /// Takes a schedule of the target that is optimal, or reaches the threshold, and gives a solution
  /// of the source. From any other schedule it may give nothing, or something invalid.
  std::function<std::optional<Result>(const AnyProblem& source, const Instance& target,
                                      const Schedule&)>
      back{};

  /// Where the reduction lands: the target's problem, its shifts, and what else is promised of it.
  std::function<std::vector<Fact>(const AnyProblem& source, const Instance& target)> facts{};
  /// Shifts of some sources, for `verify` to start from where random ones are seldom in the domain.
  std::vector<ShiftSet> example_shifts{};
};

/// Every reduction of the table, with no argument.
std::vector<Reduction> reductions();

/// A name from the table, such as "lemma12"; with an argument, as "lemma3:S4"; or a chain of them,
/// as "lemma12+lemma13". `read_set` reads an argument that is a shift set. Throws InputError.
Reduction reduction_named(
    std::string_view name,
    const std::function<ShiftSet(std::string_view)>& read_set = parse_shift_set);

/// One after the other, from the first.
Reduction compose(std::vector<Reduction> steps);

/// The chain from N3DM to SCS, MSCS or SCD on exactly these shifts. Throws InputError if the
/// problem is polynomial on them.
Reduction hardness_chain(Problem problem, const ShiftSet& shifts);
/// The same for SCD where each machine costs 1.
Reduction equal_costs_hardness_chain(const ShiftSet& shifts);
/// The same for MSCS where each job is worth 1, from sat or from clique. From clique the threshold
/// leaves out k jobs, which shows W[1]-hardness.
Reduction equal_values_hardness_chain(const ShiftSet& shifts, Problem source = Problem::sat);

/// What `shiftclass classify --json` prints: the complexity of each problem on these shifts, with
/// its reason and its chain. Throws as `classify` does.
std::string classification_json(const ShiftSet& shifts);

/// Checks the precondition and the limit on size, and maps. Throws InputError.
Instance reduce(const Reduction& reduction, const AnyProblem& source);
Relation relation_of(const Reduction& reduction, const AnyProblem& source);

/// Turns a result for reduce(reduction, source) into one for the source. It claims no more than the
/// given result does, and keeps its certificate. Throws InputError if its schedule is invalid.
Result lift(const Reduction& reduction, const AnyProblem& source, const Result& target_result);

/// As solve and check, for the problems without shifts too, and for lifted results. Their
/// certificates speak of a reduced instance, so that check_any trusts the reduction that they name.
/// A no for colouring, or for any but a small formula or graph, has no certificate.
Result solve_any(const AnyProblem& instance, const SolveOptions& options = {});
Verdict check_any(const AnyProblem& instance, const Result& result);

}  // namespace shiftclass
