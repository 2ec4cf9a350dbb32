// What a certificate for duties proves. This links no solver, and uses whole numbers only.
#pragma once

#include <functional>

#include "planner/duties/check/best_duty.hpp"
#include "planner/rota/duty_certificate.hpp"

namespace shiftclass::duties {

/// The verifier's tests put a wrong one in place of best_duty.
using BestDuty =
    std::function<std::int64_t(const Model&, const Worker&, const DutyGains&, Allowance&)>;

/// No plan has a greater objective than this, in the model's unit. Nothing is returned if there is
/// no plan at all. Throws checker::Rejection. The allowance is for the whole, and
/// each leaf has limits::duty_check_steps at most.
std::optional<Rational> proved_bound(const Model& model, const DutyCertificate& certificate,
                                     Allowance allowance = {}, const BestDuty& best = best_duty);

}  // namespace shiftclass::duties
