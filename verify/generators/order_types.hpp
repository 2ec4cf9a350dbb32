#pragma once

#include <functional>

#include "shiftclass/shift_set.hpp"

namespace shiftclass::verify {

/// Visits each way in which the endpoints of exactly `count` jobs can lie among each other and
/// those of the shifts, ties included, once, until `visit` returns false. With `outside`, jobs may
/// also lie before the first begin and after the last end. False if it was stopped.
bool for_each_order_type(const ShiftSet& shifts, int count, bool outside,
                         const std::function<bool(const std::vector<Job>&)>& visit);

}  // namespace shiftclass::verify
