// Hunting for a counterexample to a claim of one's own.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/reduction.hpp"

namespace shiftclass {

/// Where to look. Small cases are tried exhaustively first, and then tight random ones.
struct Hunt {
  Problem problem = Problem::scs;  ///< scs, mscs, scd or n3dm.
  std::vector<ShiftSet> sets{};    ///< Not needed for N3DM.
  std::uint64_t cases = 10'000;    ///< On each set.
  std::uint64_t seed = 1;
  int threads = 1;  ///< With more, the function under test is called from several at once.
};

struct Counterexample {
  /// Shrunk until no job or machine can be removed.
  AnyInstance instance{};
  Result answer{};  ///< The true one: certified, and confirmed by Z3.
  std::string fault{};
};

struct HuntReport {
  std::optional<Counterexample> counterexample{};
  /// If there is none: what was tried. That is evidence, and no proof.
  std::string covered{};
};

/// "This map relates the answers as it declares." Its size bound and maps of solutions are checked
/// too, if it has them. Instances outside its precondition are counted apart.
HuntReport refute(const Reduction& reduction, const Hunt& hunt);

/// "This function gives the right status, and value." It may answer unknown.
HuntReport refute(const std::function<Result(const AnyInstance&)>& decider, const Hunt& hunt);

}  // namespace shiftclass
