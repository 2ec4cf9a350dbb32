// The complexity of SCS(S), MSCS(S) and SCD(S), for any set S. Shifts are named by their index in
// S.
//
// G(S) joins two shifts that overlap and have different begins and different ends.
// Unless P = NP, MSCS(S) is polynomial exactly when G(S) has no edge (Theorem 5), and SCS(S)
// exactly when it has no triangle (proofs/written/dichotomy.md). So is SCD(S), with no limits on
// the machines; with equal costs only the shifts that lie in no other count
// (proofs/written/shift-design.md).
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

/// What decides SCS(S).
enum class ScsReason : std::uint8_t {
  bipartite,         ///< Polynomial by Lemma 9.
  bipartite_pieces,  ///< Polynomial by the paper's cut of the time axis, and Lemma 9.
  triangle_free,     ///< Polynomial by the new theorem.
  triangle,          ///< NP-complete by Theorem 11 and Lemma 2.
};

/// A stretch of the time axis that cannot be cut. In the rest, counting decides.
struct PieceWitness {
  Interval stretch{};
  std::vector<std::size_t> shifts{};
  std::optional<Rational> seam{};       ///< The colours change just before this time.
  std::vector<std::size_t> left_red{};  ///< The other shifts are blue.
  std::vector<std::size_t> right_red{};
};

struct Classification {
  ScsReason scs_reason = ScsReason::bipartite;
  std::optional<std::array<std::size_t, 2>> edge{};      ///< If there is one, MSCS is NP-hard.
  std::optional<std::array<std::size_t, 3>> triangle{};  ///< If there is one, SCS and SCD are hard.
  /// If there is no triangle: in order, for as long as they name at most 2,000,000 shifts in all.
  std::vector<PieceWitness> pieces{};
};

/// Throws InputError if a shift does not end after it begins.
Classification classify(const ShiftSet& shifts);

/// Of the shifts that lie in no other, three that follow each other and overlap. If there are such,
/// SCD(S) is NP-hard even with equal costs. Throws as `classify` does.
std::optional<std::array<std::size_t, 3>> maximal_triangle(const ShiftSet& shifts);

}  // namespace shiftclass
