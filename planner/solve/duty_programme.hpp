#pragma once

#include "lib/export/linear_model.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass {

/// The integer programme of a rota with limits or travel. x3_2m1 puts job 3 on machine 1 of the
/// worker whose first shift is 2. Throws InputError if it would be too large.
LinearModel duty_programme(const Rota& rota);

}  // namespace shiftclass
