// Proofs up to a size: by Z3 for all rational numbers, or by trying every order of the times.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "lib/runtime/parallel.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::proofs {

/// Each statement has sizes of its own, which take minutes in all. These replace them.
struct ProofOptions {
  std::optional<int> jobs{};
  std::optional<int> machines{};  ///< In a shift.
  std::optional<int> shifts{};    ///< Where the statement is about any set.
  std::optional<int> t{};
  int threads = 1;
  std::string smt2_folder{};  ///< If given, each obligation that Z3 discharges is written there.
  std::optional<int> variables{};
  std::optional<int> clauses{};
  std::optional<int> vertices{};
  ShowProgress progress{};  ///< In the tasks of a statement, and then of each of its conditions.

  [[nodiscard]] bool is_resized() const {
    return jobs || machines || shifts || t || variables || clauses || vertices;
  }
};

enum class ProofStatus : std::uint8_t { proved, refuted, vacuous, undecided };

std::string_view name_of(ProofStatus status);

/// A condition of a statement, and what became of the proof without it.
struct ConditionRow {
  std::string condition{};
  bool is_needed = false;  ///< If not, the bound is too small to say anything about it.
  std::optional<AnyProblem> counterexample{};
};

struct ProofRow {
  ProofStatus status = ProofStatus::proved;
  std::string scope{};  ///< The sizes for which it holds.
  /// For Z3, `cases` are obligations whose premises are satisfiable. Those that are not, such as
  /// "a job is placed though there is no machine", prove nothing and are counted apart.
  std::uint64_t cases = 0;
  std::uint64_t empty_cases = 0;
  std::string fault{};
  std::optional<AnyProblem> counterexample{};
  std::uint64_t obligations = 0;  ///< All the queries that Z3 found unsatisfiable.
  std::vector<ConditionRow> conditions{};

  /// The worse status of the two stands.
  void add(ProofRow other);
};

struct Statement {
  std::string name{};
  std::string method{};  ///< "Z3" or "exhaustive".
  std::function<ProofRow(const ProofOptions&)> prove{};
};

/// The same statement, with one condition dropped.
struct Weakening {
  std::string condition{};
  std::function<ProofRow(const ProofOptions&)> prove{};
};

/// Each weakening must be refuted within the sizes of the proof. If one is not, at the statement's
/// own sizes, the proof is vacuous, unless `may_be_idle`.
Statement with_conditions(Statement statement, std::vector<Weakening> weakenings,
                          bool may_be_idle = false);

/// One for each reduction of the table that is not a chain, and one for each form with an argument.
std::vector<Statement> reduction_statements();
/// For a name such as "lemma2:S6". Throws InputError if there is no such reduction, or it is a
/// chain.
Statement reduction_statement(
    std::string_view name,
    const std::function<ShiftSet(std::string_view)>& read_set = parse_shift_set);
/// For one of the reductions to MSCS with equal values, on every source up to a size.
Statement equal_values_statement(const Reduction& shipped);
/// The polynomial algorithms for SCS, and step 2 of the dichotomy.
std::vector<Statement> exhaustive_statements();

/// Steps 1 and 2 of the dichotomy, on every set of up to 7 shifts.
Statement covers_statement();

/// Runs the tasks on all threads, and adds up their rows. With no case at all it is vacuous.
ProofRow prove_all(const std::vector<std::function<ProofRow()>>& tasks, const ProofOptions& options,
                   std::string scope);

/// Every order of 1 to `most` shifts, with those that touch or are equal.
std::vector<ShiftSet> all_orders(int most);

/// Every list of `count` numbers from 0 to `most`.
std::vector<std::vector<int>> all_counts(std::size_t count, int most);

}  // namespace shiftclass::proofs
