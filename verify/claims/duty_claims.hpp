// The checks of the rules of format 3.
#pragma once

#include "planner/duties/check/proved_bound.hpp"
#include "verify/claims/rota_claims.hpp"
#include "verify/generators/duty_rotas.hpp"

namespace shiftclass::verify {

using RotaSolver = std::function<Result(const Rota&)>;
Result solve_as_shipped(const Rota& rota);

/// On rotas where this rule matters, alone and among the others, the solver has the oracle's answer
/// and a valid schedule, and its result passes the check once it has been stored and read.
Claim newer_rule_claim(NewerRule rule, const RotaSolver& solver = solve_as_shipped);

/// The same on larger rotas, which need each kind of branch.
Claim duty_tree_claim();

/// With any gains for the jobs, this finds the gain of the best set that one machine can do.
Claim best_duty_claim(const duties::BestDuty& best = duties::best_duty);

/// The checker accepts a schedule exactly when it obeys the rules. It accepts no false claim, by
/// the certificate of a slightly different rota or by one that has been tampered with.
Claim duty_checker_claim(const RotaChecker& checker = check_rota);

}  // namespace shiftclass::verify
