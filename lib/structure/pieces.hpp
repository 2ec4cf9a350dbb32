// Steps 1 and 2 of the dichotomy (proofs/written/dichotomy.md), with the latest seam that covers
// allow.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "lib/structure/axis.hpp"

namespace shiftclass {

/// A longest run of gaps that are not narrow, with the gap on either side, where the axis is cut.
struct Piece {
  /// Shifts and jobs are clipped to this. The piece owns the nodes strictly inside it.
  Span window{};
  std::vector<std::size_t> shifts{};
  std::optional<std::array<std::size_t, 3>> triangle{};

  // If there is no triangle:
  std::optional<int> seam{};  ///< A gap.
  int red_begin = 0;
  int red_end = 0;

  [[nodiscard]] bool red_on_the_left(Span shift) const {
    return shift.clipped_to(window).from == red_begin;
  }
  [[nodiscard]] bool red_on_the_right(Span shift) const {
    return shift.clipped_to(window).to == red_end;
  }
};

/// Visits the pieces of the chosen shifts in order of time, until `visit` returns false. False if
/// it was stopped. A long shift lies in many, so that all of them together can be very large.
bool for_each_piece(const Axis& axis, const std::vector<std::size_t>& chosen,
                    const std::function<bool(const Piece&)>& visit);

/// Whether each of the piece's shifts is red, if their graph is bipartite once they are clipped.
std::optional<std::vector<bool>> piece_colouring(const Axis& axis, const Piece& piece);

}  // namespace shiftclass
