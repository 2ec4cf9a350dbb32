// A primal heuristic on the path model. The scheduler runs it in rounds, and it keeps its state
// from one to the next. What it does depends on the snapshots alone, so that it makes no difference
// which thread runs it, or when.
#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <optional>

#include "lib/search/bounds/smoothed_dual.hpp"
#include "lib/search/callbacks.hpp"

namespace shiftclass::search {

/// What was known when the round began. All figures are in steps, and the objective is maximised.
struct SearchSnapshot {
  double incumbent_objective = -std::numeric_limits<double>::infinity();
  TaskShifts incumbent{};  ///< Empty if there is no solution yet.
  double dual_bound = 0;

  // Of the best Lagrangian bound so far: see LagrangianBound.
  double lagrangian_value = 0;
  std::vector<double> multipliers{};
  std::vector<double> profits{};
  /// Null unless its bound is better than the clique bound.
  std::shared_ptr<const SmoothedDual> smoothed_dual{};

  std::int64_t work_limit = 0;  ///< For this round.
  Terminator terminator{};
};

/// Runs one round. It returns a solution if it finds one that is better than the incumbent.
using PrimalHeuristic = std::function<std::optional<TaskShifts>(const SearchSnapshot&)>;

/// Both refer to the model.
PrimalHeuristic ejection_search(const PathModel& paths);
PrimalHeuristic belief_propagation(const PathModel& paths);

}  // namespace shiftclass::search
