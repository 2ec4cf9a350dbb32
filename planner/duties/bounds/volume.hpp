// A good bound and good columns at the root, without a linear programme.
#pragma once

#include <functional>

#include "planner/duties/bounds/relaxation.hpp"

namespace shiftclass::duties {

/// `best` is kept up to date. After each round `goes_on` is told the work of that round. Returns
/// the columns that its last rounds used. There must be no choices and no rest rows.
std::vector<Column> run_volume(const Relaxation& relaxation, const Incumbent& incumbent,
                               std::optional<DualBound>& best, const Budget& budget,
                               const std::function<bool(std::int64_t)>& goes_on);

}  // namespace shiftclass::duties
