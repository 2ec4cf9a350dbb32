#include "lib/structure/pieces.hpp"

#include <stdexcept>

#include "lib/model/sorted.hpp"
#include "lib/structure/buckets.hpp"
#include "lib/structure/shift_graph.hpp"

namespace shiftclass {
namespace {

// Step 2. The cover starts as the two begins, may become a begin and an end, and then two ends.
// A begin and an end are never the same node, so that a cover is just two nodes.
void follow_cover(const Axis& axis, Piece& piece) {
  const Span window = piece.window;
  const auto span = [&](std::size_t z) { return axis.shifts[z].clipped_to(window); };
  using Cover = std::array<int, 2>;
  const auto covered_by = [&](Cover cover) {
    return [&span, cover](std::size_t z) {
      return std::ranges::any_of(
          cover, [&](int node) { return node == span(z).from || node == span(z).to; });
    };
  };
  Cover cover = {window.from, window.from + 1};
  piece.red_begin = window.from;
  bool two_begins = true;
  for (const std::size_t z : piece.shifts) {
    if (covered_by(cover)(z)) continue;
    std::vector<std::size_t> on_duty;
    std::vector<int> ends;
    for (const std::size_t other : piece.shifts) {
      if (!span(other).crosses(span(z).from)) continue;
      on_duty.push_back(other);
      ends.push_back(span(other).to);
    }
    const auto serves = [&](int begin) {
      return std::ranges::all_of(on_duty, covered_by({begin, span(z).to}));
    };
    if (std::exchange(two_begins, false) && (serves(cover[0]) || serves(cover[1]))) {
      piece.red_begin = serves(cover[0]) ? cover[0] : cover[1];
      cover = {piece.red_begin, span(z).to};
    } else if (ends = sorted_unique(std::move(ends)); ends.size() == 2 && !piece.seam) {
      piece.seam = span(z).from - 1;
      piece.red_end = ends[0];
      cover = {ends[0], ends[1]};
    } else {
      piece.triangle = triangle_among(axis.shifts, on_duty);
      if (!piece.triangle) throw std::logic_error("step 2 of the dichotomy fails on these shifts");
      return;
    }
  }
}

}  // namespace

// Step 1. A gap is narrow unless its shifts have two begins and two ends among them.
bool for_each_piece(const Axis& axis, const std::vector<std::size_t>& chosen,
                    const std::function<bool(const Piece&)>& visit) {
  const Buckets beginning(axis.nodes(), chosen, [&](std::size_t z) { return axis.shifts[z].from; });
  const Buckets ending(axis.nodes(), chosen, [&](std::size_t z) { return axis.shifts[z].to; });
  std::vector<int> on_duty_at(axis.nodes());  // The shifts on duty that have this begin or end.
  int begins = 0;
  int ends = 0;
  std::vector<std::size_t> begun;  // In order of begin. Those that have ended are dropped late.
  int cut = 0;
  bool in_piece = false;
  for (int node = 0; node < axis.nodes(); ++node) {
    for (const std::size_t z : ending[node]) {
      begins -= --on_duty_at[axis.shifts[z].from] == 0 ? 1 : 0;
      ends -= --on_duty_at[node] == 0 ? 1 : 0;
    }
    for (const std::size_t z : beginning[node]) {
      begins += on_duty_at[node]++ == 0 ? 1 : 0;
      ends += on_duty_at[axis.shifts[z].to]++ == 0 ? 1 : 0;
      begun.push_back(z);
    }
    if (in_piece == (begins >= 2 && ends >= 2)) continue;
    in_piece = !in_piece;
    if (in_piece) {
      std::erase_if(begun, [&](std::size_t z) { return axis.shifts[z].to < node; });
      cut = node - 1;
      continue;
    }
    Piece piece{{cut, node + 1}, begun};
    follow_cover(axis, piece);
    if (!visit(piece)) return false;
  }
  return true;
}

std::optional<std::vector<bool>> piece_colouring(const Axis& axis, const Piece& piece) {
  std::vector<Span> clipped;
  clipped.reserve(piece.shifts.size());
  for (const std::size_t z : piece.shifts)
    clipped.push_back(axis.shifts[z].clipped_to(piece.window));
  return two_colouring(clipped, indices(clipped.size()));
}

}  // namespace shiftclass
