// Bounds that need no linear programme, as leaves of a certificate.
#pragma once

#include "planner/duties/check/model.hpp"
#include "planner/rota/duty_certificate.hpp"

namespace shiftclass::duties {

/// Each leaf is cheap to check. Some may prove nothing, and the checker may reject those.
std::vector<DutyLeaf> counting_leaves(const Model& model);

}  // namespace shiftclass::duties
