// The rules of a rota, read directly. This shares no logic with their reductions or their checker.
#pragma once

#include "shiftclass/rota.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

/// As worth_of: the schedule's value or cost, or nothing if it breaks a rule.
std::optional<Rational> worth_in_rota(const Rota& rota, const Schedule& schedule);

/// Tries each crew for each job, with no limit on its steps: it is for a few jobs and machines.
Answer ask_rota_oracle(const Rota& rota);

}  // namespace shiftclass::verify
