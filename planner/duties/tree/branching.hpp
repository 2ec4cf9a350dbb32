// What to branch on.
#pragma once

#include "planner/duties/bounds/master.hpp"

namespace shiftclass::duties {

/// A count that is fractional in the master's solution, as the side to search first. Where there is
/// none, every column has a whole value. `history` says for each seat how far branches on it have
/// lowered the bound of late, up to 1. That is a simple form of pseudocosts.
std::optional<Choice> choose_branch(const Relaxation& relaxation, const Master& master,
                                    const std::vector<double>& history);

}  // namespace shiftclass::duties
