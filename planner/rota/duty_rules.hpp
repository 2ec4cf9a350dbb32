// The kinds of rule that need duties, for saying which of them matters.
#pragma once

#include <array>

#include "shiftclass/rota.hpp"

namespace shiftclass {

enum class DutyRule : std::uint8_t { work, jobs, spread, run, rest, travel };
/// As the format has them.
inline constexpr std::array<std::string_view, 6> duty_rule_keys = {"work", "jobs", "spread",
                                                                   "run",  "rest", "travel"};

/// As if the rule had been passed over. A limit that is left with nothing to say goes too.
Rota without_duty_rule(Rota rota, DutyRule rule);

void drop_travel_costs(Rules& rules);

}  // namespace shiftclass
