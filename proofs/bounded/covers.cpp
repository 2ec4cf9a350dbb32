// Steps 1 and 2 of the dichotomy speak of the shifts alone, so that they can be checked on every
// set. The code that finds pieces throws if a cover changes a third time without a triangle. What
// it returns is held here against the definitions, pair by pair.
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "lib/structure/census.hpp"
#include "lib/structure/pieces.hpp"
#include "proofs/bounded/proofs.hpp"
#include "verify/claims/families.hpp"

namespace shiftclass::proofs {
namespace {

bool joined(Span x, Span y) {
  return std::max(x.from, y.from) < std::min(x.to, y.to) && x.from != y.from && x.to != y.to;
}

bool has_triangle(const std::vector<Span>& shifts) {
  for (const Span x : shifts) {
    for (const Span y : shifts) {
      if (joined(x, y) &&
          std::ranges::any_of(shifts, [&](Span z) { return joined(x, z) && joined(y, z); }))
        return true;
    }
  }
  return false;
}

// Whether two shifts that are joined are told apart as step 3 needs.
bool separates(const Piece& piece, Span x, Span y) {
  const int from = std::max(x.from, y.from);
  const int to = std::min(x.to, y.to);
  const int seam = piece.seam.value_or(piece.window.to);
  const bool apart_on_the_left =
      from > seam || piece.red_on_the_left(x) != piece.red_on_the_left(y);
  const bool apart_on_the_right =
      to <= seam || piece.red_on_the_right(x) != piece.red_on_the_right(y);
  return apart_on_the_left && apart_on_the_right;
}

const char* fault_of(const ShiftSet& set) {
  const Axis axis = rank_times(set);
  const std::vector<Piece> pieces = verify::pieces_of(axis, indices(set.size()));
  if (has_triangle(axis.shifts) !=
      std::ranges::any_of(pieces, [](const Piece& piece) { return piece.triangle.has_value(); })) {
    return "a triangle is missed, or made up";
  }
  for (const Span x : axis.shifts) {
    for (const Span y : axis.shifts) {
      if (!joined(x, y)) continue;
      const Span common = x.clipped_to(y);
      const auto piece = std::ranges::find_if(pieces, [&](const Piece& p) {
        return p.window.from < common.from && common.to < p.window.to;
      });
      if (piece == pieces.end()) return "the axis is cut where two joined shifts are on duty";
      if (!piece->triangle && !separates(*piece, x, y)) return "two joined shifts have one colour";
    }
  }
  for (const Piece& piece : pieces) {
    std::vector<int> ends;
    for (const std::size_t z : piece.shifts) {
      if (piece.seam && axis.shifts[z].to > *piece.seam)
        ends.push_back(axis.shifts[z].clipped_to(piece.window).to);
    }
    if (!piece.triangle && sorted_unique(ends).size() > 2)
      return "there are three ends right of a seam";
  }
  return nullptr;
}

// The step without its seam: two colours serve for each whole piece that has no triangle.
const char* fault_without_a_seam(const ShiftSet& set) {
  const Axis axis = rank_times(set);
  const auto has_two_colours = [&](const Piece& piece) {
    return piece.triangle || piece_colouring(axis, piece);
  };
  return for_each_piece(axis, indices(set.size()), has_two_colours) ? nullptr
                                                                    : "a piece has an odd cycle";
}

ProofRow try_all_sets(const char* (*find_fault)(const ShiftSet&), const ProofOptions& options) {
  const int most = options.shifts.value_or(7);
  std::vector<std::function<ProofRow()>> tasks;
  for (int count = 1; count <= most; ++count) {
    tasks.emplace_back([=] {
      ProofRow row;
      for_each_shift_set(count, [&](const ShiftSet& set) {
        ++row.cases;
        const char* fault = row.status == ProofStatus::proved ? find_fault(set) : nullptr;
        if (fault == nullptr) return;
        Instance instance;
        for (const Interval& shift : set)
          instance.shifts.push_back({"", shift.begin, shift.end, 1});
        row.add({.status = ProofStatus::refuted, .fault = fault, .counterexample = instance});
      });
      return row;
    });
  }
  return prove_all(tasks, options, counted(most, "shift"));
}

}  // namespace

Statement covers_statement() {
  return with_conditions(
      {"dichotomy-step2", "exhaustive", std::bind_front(try_all_sets, fault_of)},
      {{"the colours may change at a seam", std::bind_front(try_all_sets, fault_without_a_seam)}});
}

}  // namespace shiftclass::proofs
