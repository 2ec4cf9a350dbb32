// Small rotas with the rules of format 3.
#pragma once

#include "verify/generators/rotas.hpp"

namespace shiftclass::verify {

/// The first six are in the order of DutyRule.
enum class NewerRule : std::uint8_t {
  work,
  jobs,
  spread,
  run,
  rest,
  travel,
  travel_cost,
  buffer,
  level,
  skills
};
inline constexpr std::array<std::string_view, 10> newer_rule_names = {
    "work", "jobs", "spread", "run", "rest", "travel", "travel-cost", "buffer", "level", "skills"};

/// With this rule, and with each other one, of either format, at about the given chance in a
/// hundred. With `only_reduced` the others are only those that reduce to the paper's model.
Rota small_newer_rota(Draw& draw, NewerRule rule, int chance_of_others, bool only_reduced);

/// Up to nine short jobs without crews, over three days, for few machines under tight limits. Their
/// linear programmes often have a gap.
/// At the given chance in a hundred it is one in which a single shift pairs up the jobs.
Rota crowded_rota(Draw& draw, int chance_of_pairing = 20);

Rota without_newer_rule(Rota rota, NewerRule rule);

}  // namespace shiftclass::verify
