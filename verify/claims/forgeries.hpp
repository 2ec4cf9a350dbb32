// Results that a checker must not be fooled by.
#pragma once

#include <vector>

#include "lib/model/certificate.hpp"
#include "shiftclass/instance.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

/// The schedule with one placement changed, added or removed, in each of many ways. Most are
/// invalid.
std::vector<Schedule> altered_schedules(const Instance& instance, const Schedule& schedule);

/// Each would prove a bound that is too good, if one rule of the checker were missing.
std::vector<Certificate> forged_certificates(const Instance& instance, const Certificate& honest);

/// One number, entry or node changed at random.
Certificate damaged(Draw& draw, Certificate certificate);

/// Claims that are false, given this finished result: that there is no schedule, that a worse one
/// is optimal, and a bound that the optimum beats.
std::vector<Result> false_claims(const Instance& instance, const Result& truth);

}  // namespace shiftclass::verify
