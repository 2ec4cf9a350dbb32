#pragma once

#include <optional>
#include <vector>

#include "lib/search/bounds/leaf.hpp"

namespace shiftclass::engine {

/// A decision that cuts off the values, on the side to try first; nothing if they are whole.
/// Machines come before dropping, and that before the choice of shift.
std::optional<Decision> fractional_decision(const Model& model, const Limits& limits,
                                            const std::vector<double>& values);

/// Any decision that splits the node, for where floating point gives no lead.
std::optional<Decision> any_decision(const Model& model, const Limits& limits);

}  // namespace shiftclass::engine
