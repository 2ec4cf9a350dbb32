// Most-fractional branching with priorities: counts of machines first, then whether a job is
// dropped, and then the choice of its shift.
#pragma once

#include <optional>
#include <vector>

#include "lib/search/bounds/safe_bound.hpp"

namespace shiftclass::search {

/// A branching that cuts off the values, in the direction to try first; nothing if they are whole.
std::optional<BoundChange> most_fractional_branching(const Model& model, const Domain& domain,
                                                     const std::vector<double>& values);

/// Any branching that splits the node, for where floating point gives no lead.
std::optional<BoundChange> any_branching(const Model& model, const Domain& domain);

/// For a dive: in each slice, the count of machines that is nearest to a whole number without being
/// one is limited to that side. False if there is none.
bool round_in_each_slice(const Model& model, const std::vector<int>& slices,
                         const std::vector<double>& values, Domain& domain);

}  // namespace shiftclass::search
