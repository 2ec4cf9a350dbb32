// The true answers of a hunt, none of which may take longer than its limit.
#pragma once

#include "shiftclass/conjecture.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::verify {

SolveOptions limits_of(const Hunt& hunt);

/// `ask_engine` within the hunt's limits. Once an instance has taken too long, each later one of
/// its problem that is as large is unknown at once.
TargetOracle limited_oracle(const Hunt& hunt);

}  // namespace shiftclass::verify
