#include "shiftclass/classify.hpp"

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "lib/structure/pieces.hpp"
#include "lib/structure/shift_graph.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

PieceWitness witness_of(const Axis& axis, const Piece& piece) {
  PieceWitness witness{{axis.times[piece.window.from], axis.times[piece.window.to]}, piece.shifts};
  if (piece.seam) witness.seam = axis.times[*piece.seam + 1];
  for (const std::size_t z : piece.shifts) {
    const Span shift = axis.shifts[z];
    if ((!piece.seam || shift.from <= *piece.seam) && piece.red_on_the_left(shift))
      witness.left_red.push_back(z);
    if (piece.seam && shift.to > *piece.seam && piece.red_on_the_right(shift))
      witness.right_red.push_back(z);
  }
  return witness;
}

Axis axis_of(const ShiftSet& shifts) {
  for (const Interval& shift : shifts) {
    if (shift.end <= shift.begin)
      throw InputError("shift " + to_string(shift), "does not end after it begins");
  }
  return rank_times(shifts);
}

}  // namespace

std::optional<std::array<std::size_t, 3>> maximal_triangle(const ShiftSet& shifts) {
  const std::vector<Span> spans = axis_of(shifts).shifts;
  const std::vector<std::size_t> maximal = maximal_shifts(spans);
  for (std::size_t k = 2; k < maximal.size(); ++k) {
    if (adjacent(spans[maximal[k - 2]], spans[maximal[k]]))
      return std::array{maximal[k - 2], maximal[k - 1], maximal[k]};
  }
  return std::nullopt;
}

Classification classify(const ShiftSet& shifts) {
  const Axis axis = axis_of(shifts);
  const std::vector<std::size_t> all = indices(shifts.size());
  Classification found;
  std::size_t listed = 0;
  for_each_piece(axis, all, [&](const Piece& piece) {
    if (!found.edge) found.edge = find_edge(axis.shifts, piece.shifts);
    if ((listed += piece.shifts.size()) <= limits::jobs)
      found.pieces.push_back(witness_of(axis, piece));
    found.triangle = piece.triangle;
    return !found.triangle;
  });
  if (found.triangle) return {ScsReason::triangle, found.edge, found.triangle};
  if (!two_colouring(axis.shifts, all)) {
    const bool cut_suffices = for_each_piece(
        axis, all, [&](const Piece& piece) { return piece_colouring(axis, piece).has_value(); });
    found.scs_reason = cut_suffices ? ScsReason::bipartite_pieces : ScsReason::triangle_free;
  }
  return found;
}

}  // namespace shiftclass
