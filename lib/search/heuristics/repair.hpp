// Local search: from counts that overload some rows, towards counts that overload none and are as
// good as the prices allow.
//
// The penalty is what the counts fall short of the prices' bound, plus a charge for each overload.
// Pairs of shifts are re-solved as flows until none can lower it. Then the charges rise on the rows
// that are still wrong, which pushes the trouble to other shifts until it meets its opposite.
#pragma once

#include <functional>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::engine {

struct RepairTask {
  Counts start{};
  std::vector<int> machines{};   ///< For each shift.
  std::vector<double> prices{};  ///< For each row, in steps; empty unless the problem is MSCS.
  std::int64_t work_limit = 0;
  int patience = 0;  ///< Rounds in a row that may pass without fewer wrong rows.
  unsigned seed = 1;
};

/// It is told the work since it was last asked.
using GoesOn = std::function<bool(std::int64_t)>;

/// Shows `offer` each set of counts that overloads no row, and stops when that returns true.
/// It returns the counts that came closest.
Counts repair(const Model& model, RepairTask task, const std::function<bool(const Counts&)>& offer,
              const GoesOn& goes_on);

}  // namespace shiftclass::engine
