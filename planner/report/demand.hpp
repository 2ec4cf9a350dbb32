#pragma once

#include <array>
#include <map>

#include "planner/report/report.hpp"

namespace shiftclass {

/// From each time on: the people whom the jobs in progress need, and those who are on duty.
using Demand = std::map<Rational, std::array<std::int64_t, 2>>;

/// In SCD those on duty are those who are hired. No shift counts more machines than there is work.
Demand demand_of(const Report& report);

}  // namespace shiftclass
