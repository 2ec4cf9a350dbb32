// Part of a workload as an instance of its own, whose times are the nodes of the axis.
#pragma once

#include <vector>

#include "lib/solve/workload.hpp"

namespace shiftclass {

struct SubInstance {
  Instance instance{};
  std::vector<std::size_t> jobs{};                 ///< The original of each job.
  std::vector<std::vector<std::size_t>> shifts{};  ///< The originals of each shift.
};

/// Clips the jobs and shifts to the window. Shifts that are then alike become one, if `merge`.
SubInstance sub_instance(const Workload& work, std::vector<std::size_t> jobs,
                         const std::vector<std::size_t>& shifts, Span window, bool merge);

/// A part of a certificate for SCS or MSCS on the sub-instance, in the terms of the original.
Part lift_part(const Workload& work, const SubInstance& sub, const Certificate& certificate);

}  // namespace shiftclass
