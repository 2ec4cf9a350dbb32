// A heuristic that works in turns. What it does depends on the turns' briefs alone, so that it
// makes no difference which thread runs it, or when.
#pragma once

#include <functional>
#include <limits>
#include <memory>
#include <optional>

#include "lib/search/bounds/cooling.hpp"

namespace shiftclass::engine {

/// What was known when the turn was set. All figures are in steps, and the objective is maximised.
struct Brief {
  double best = -std::numeric_limits<double>::infinity();
  TaskShifts best_tasks{};  ///< Empty if there is no solution yet.
  double bound = 0;

  // Of the best worths: see WorthBound.
  double unrounded = 0;
  std::vector<double> worths{};
  std::vector<double> profits{};
  std::shared_ptr<const Cooling> cooled{};  ///< Null unless it has passed the peaks.

  std::int64_t work = 0;  ///< For this turn, in looks at a pair of a job and a shift.
  std::function<bool()> stop{};
};

/// It returns a solution if it finds one that is better than the brief's.
using Finder = std::function<std::optional<TaskShifts>(const Brief&)>;

/// Both refer to the model.
Finder eviction_search(const LaneModel& lanes);
Finder belief_search(const LaneModel& lanes);

}  // namespace shiftclass::engine
