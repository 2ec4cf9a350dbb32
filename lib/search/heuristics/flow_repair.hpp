// Repair by large neighbourhood search with adaptive penalties, as in the breakout method (Morris,
// AAAI 1993). It goes from counts that overload some rows towards counts that overload none, and
// that are as good as the prices allow.
//
// It minimises a penalty: what the counts fall short of the prices' bound, plus a charge for each
// overload. A neighbourhood is a pair of shifts, which is solved exactly as a flow. When no pair
// lowers the penalty, the charges rise on the rows that are still violated. That pushes each
// overload to other shifts, until it meets an idle machine.
#pragma once

#include <functional>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

struct RepairTask {
  Counts start{};
  std::vector<int> machines{};   ///< For each shift.
  std::vector<double> prices{};  ///< For each row, in steps; empty unless the problem is MSCS.
  std::int64_t work_limit = 0;
  int patience = 0;  ///< Rounds in a row that may pass without fewer violations.
  unsigned seed = 1;
};

/// It is told the work since it was last called, and returns false to end the repair.
using GoesOn = std::function<bool(std::int64_t)>;

/// Shows `offer` each set of counts that overloads no row, and stops when that returns true.
/// It returns the counts that came closest.
Counts repair(const Model& model, RepairTask task, const std::function<bool(const Counts&)>& offer,
              const GoesOn& goes_on);

}  // namespace shiftclass::search
