// The checks of a rota's rules.
#pragma once

#include "planner/rules/reduction.hpp"
#include "verify/claims/claim.hpp"
#include "verify/generators/rotas.hpp"

namespace shiftclass::verify {

/// On rotas where this rule matters, alone and among the others: the reduction by these steps keeps
/// the oracle's answer, stays within its size, and lifts each of several best schedules.
Claim rule_claim(Rule rule, const std::vector<rules::Step>& steps = rules::steps());

using RotaChecker = std::function<Verdict(const Rota&, const Result&)>;

/// Empty if the checker is right on this schedule, and on each with one placement left out,
/// repeated or moved.
std::string fault_on_schedules(const Rota& rota, const Schedule& start, const RotaChecker& checker);

/// The checker accepts a schedule exactly when it obeys the rules, and no false claim by the
/// certificate of a slightly different rota.
Claim rota_checker_claim(const RotaChecker& checker);

}  // namespace shiftclass::verify
