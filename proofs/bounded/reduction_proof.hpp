#pragma once

#include "proofs/bounded/obligation.hpp"

namespace shiftclass::proofs {

/// Up to so many jobs, machines in a shift, and shifts.
struct Extent {
  int jobs = 4;
  int machines = 2;
  int shifts = 2;
  /// If given, only these sets are tried, with no empty shift, so that more shifts can be reached.
  bool (*only)(const ShiftSet&) = nullptr;
  const char* only_text = "";
};

/// A part of the precondition or of the construction, and the reduction without it.
struct SideCondition {
  std::string text{};
  /// What is not given stays as it was.
  SymbolicReduction without{};
  std::function<void(const AnyProblem&)> precondition{};
};

struct ReductionProof {
  Reduction shipped{};
  SymbolicReduction templates{};
  /// It is proved for each of these. For N3DM `jobs` is t, and for arcs `machines` is the colours.
  std::vector<Extent> extents{};
  std::vector<SideCondition> conditions{};
  /// If not, and the reduction takes any shifts, each order of them is tried with one set of
  /// numbers.
  bool symbolic_shifts = true;
  /// A time that the map knows. The shifts are tried in each order with it.
  std::optional<Rational> landmark{};
  /// If given, the sources have these sets of shifts and no others, and `scope` says what they are.
  std::function<std::vector<ShiftSet>(int most_shifts)> sets{};
  std::string scope{};
  /// With a user's own argument a condition may never come into play.
  bool conditions_may_be_idle = false;
  int fewest_shifts = 1;  ///< That a source has, whatever size is asked for.
};

Statement statement_of(const ReductionProof& proof);

/// The sets of `least` to `most` of these shifts.
std::vector<ShiftSet> subsets_of(const ShiftSet& shifts, int least, int most);

}  // namespace shiftclass::proofs
