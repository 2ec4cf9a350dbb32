// The neighbourhood of the repair: two shifts, solved again as a minimum-cost circulation.
//
// Keep every other job where it is, and share the jobs of two shifts out between them again. One
// shift gains in a gap what the other loses, so that a cost on each row is a convex cost on one
// line of arcs, and a job that may move is an arc that leaves the line and comes back to it. The
// best sharing is a minimum-cost circulation, found here by cancelling negative cycles (Klein,
// Management Science 14, 1967), because
// the last sharing is nearly the best already.
#pragma once

#include <cstdint>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

/// Counts under repair, with the penalties that steer them.
struct RepairState {
  struct RowState {
    int spare = 0;           ///< Machines less jobs.
    std::int64_t over = 0;   ///< The penalty for each job too many.
    std::int64_t under = 0;  ///< The penalty for each idle machine.
  };
  Counts counts{};
  std::vector<std::int64_t> option_costs{};
  /// One more than the model has. The last has no penalties, and stands in where there is no row.
  std::vector<RowState> rows{};
  std::int64_t work = 0;  ///< Arcs looked at so far.
};

class ShiftPair {
 public:
  /// Each move is an option on `first` and one on `second` of the same class, in order of start.
  /// The second shift may be `nowhere`, which stands for dropping.
  ShiftPair(const Model& model, int first, int second,
            const std::vector<std::pair<int, int>>& moves);

  [[nodiscard]] int first() const { return first_; }
  [[nodiscard]] int second() const { return second_; }

  /// Lowers the state's penalty as far as these two shifts can, or until its work passes
  /// `work_limit`. False if it changed nothing.
  bool improve(RepairState& state, std::int64_t work_limit);

 private:
  struct Move {
    int from, to;  // Nodes of the line.
    int on_first, on_second;
  };
  // How a node was reached: along the line, or by a move, whose number is the arc's.
  struct Parent {
    int node = -1;
    int arc = 0;
  };
  static constexpr int along_line = -1;

  bool sweep(const RepairState& state);
  bool cancel_cycles(RepairState& state);
  void apply(RepairState& state, int node) const;

  int first_, second_;
  std::vector<std::pair<int, int>> line_;  // For each arc of the line, the row of each shift.
  std::vector<Move> moves_;
  std::vector<int> by_finish_;  // The moves, latest finish first.
  std::vector<std::int64_t> distance_;
  std::vector<Parent> parent_;
  std::vector<int> seen_from_;
};

}  // namespace shiftclass::search
