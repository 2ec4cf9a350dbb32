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

/// For a dive: in each slice, the count of machines that is nearest to a whole number without being
/// one is limited to that side. False if there is none.
bool round_in_each_slice(const Model& model, const std::vector<int>& slices,
                         const std::vector<double>& values, Limits& limits);

}  // namespace shiftclass::engine
