// Rotas that are small enough for the oracle, on a grid so coarse that times often tie or touch.
#pragma once

#include <array>
#include <functional>

#include "shiftclass/rota.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

enum class Rule : std::uint8_t { people, breaks, gap, allowed, assigned, crews, required };
inline constexpr std::array<std::string_view, 7> rule_names = {
    "people", "breaks", "gap", "allowed", "assigned", "crews", "required"};

/// With this rule, and with each other one at the given chance in a hundred.
Rota small_rota(Draw& draw, Rule rule, int chance_of_others);

/// As if the rule had been passed over.
Rota without_rule(Rota rota, Rule rule);

/// Leaves out jobs, shifts and rules for as long as the rota is valid and `fails`.
Rota shrink_rota(Rota rota, const std::function<bool(const Rota&)>& fails);

}  // namespace shiftclass::verify
