// Hunting for a counterexample to a claim of one's own.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/reduction.hpp"

namespace shiftclass {

/// Where to look. Every small case takes turns with larger ones: random, from the gadgets, and
/// climbed to from near misses.
struct Hunt {
  Problem problem = Problem::scs;  ///< scs, mscs, scd or n3dm.
  std::vector<ShiftSet> sets{};    ///< Not needed for N3DM.
  std::uint64_t cases = 10'000;    ///< On each set.
  std::uint64_t seed = 1;
  int threads = 1;  ///< With more, the function under test is called from several at once.
  /// The most in a case, or for N3DM the largest t. If not given, 300 and 7.
  std::optional<int> jobs{};
  std::optional<int> machines{};  ///< The most in a shift.
  bool equal_amounts = false;     ///< Each value and each cost is 1, and SCD has no limits.
  double shrinking_seconds = 10;
};

struct Counterexample {
  /// Shrunk until no job or machine can be removed, unless the time is up or over 600 jobs stay.
  AnyProblem instance{};
  Result answer{};  ///< The true one: certified, and confirmed by Z3.
  std::string fault{};
};

struct HuntReport {
  std::optional<Counterexample> counterexample{};
  /// If there is none: what was tried. That is evidence, and no proof.
  std::string covered{};
};

/// "This map relates the answers as it declares." Its facts, size bound and maps of solutions are
/// checked too, if it has them. Instances outside its precondition are counted apart. Throws
/// InputError if the cases say too little: most were undecided, or hardly any was a yes, or a no.
HuntReport refute(const Reduction& reduction, const Hunt& hunt);

/// "This function gives the right status, and value." It may answer unknown. A solution or a bound
/// that it gives must be true. It throws as the other does.
HuntReport refute(const std::function<Result(const AnyProblem&)>& decider, const Hunt& hunt);

}  // namespace shiftclass
