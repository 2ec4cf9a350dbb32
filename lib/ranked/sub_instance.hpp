// Part of a ranked instance as an instance of its own, whose times are the nodes of the axis.
#pragma once

#include <vector>

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass {

struct SubInstance {
  Instance instance{};
  std::vector<std::size_t> jobs{};                 ///< The original of each job.
  std::vector<std::vector<std::size_t>> shifts{};  ///< The originals of each shift.
};

/// Clips the jobs and shifts to the window. Shifts that are then alike become one, if `merge`.
SubInstance sub_instance(const RankedInstance& ranked, std::vector<std::size_t> jobs,
                         const std::vector<std::size_t>& shifts, Span window, bool merge);

/// A part of a certificate for SCS or MSCS on the sub-instance, in the terms of the original.
Part lift_part(const RankedInstance& ranked, const SubInstance& sub,
               const Certificate& certificate);

}  // namespace shiftclass
