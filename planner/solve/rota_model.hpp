#pragma once

#include "lib/export/linear_model.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass {

/// As linear_model, with the rota's own optimum. x3_2 puts job 3 with the worker of shift 2, in
/// which it starts, and x3s2_5 is its second seat. In MSCS, y3 says that job 3 is done.
LinearModel rota_model(const Rota& rota, bool flow_form);

}  // namespace shiftclass
