// What every algorithm starts from, and the two ways in which it ends.
#pragma once

#include <optional>
#include <vector>

#include "lib/model/certificate.hpp"
#include "lib/structure/axis.hpp"

namespace shiftclass {

/// An instance with its times ranked. It refers to the instance.
struct RankedInstance {
  explicit RankedInstance(const Instance& source);

  const Instance* instance;
  Axis axis;
  std::vector<std::int64_t> machines;  ///< Of each shift, and no more than there are jobs.
  std::vector<std::size_t> staffed;    ///< The shifts that have a machine.
};

/// For each job its shift, or `nowhere`. No shift has more jobs at once than machines.
using ShiftChoice = std::vector<int>;
inline constexpr int nowhere = -1;

/// For each gap, the machines on duty.
std::vector<std::int64_t> machines_on_duty(const RankedInstance& ranked);

/// For each gap, the machines on duty less the jobs in progress.
std::vector<std::int64_t> idle_machines(const RankedInstance& ranked);

/// For each job, whether it lies inside a staffed shift. Licences are not looked at.
std::vector<bool> inside_a_shift(const RankedInstance& ranked);

/// The proof that SCS has no schedule, where a job lies in no shift or `idle` is negative.
std::optional<Part> refute_by_counting(const RankedInstance& ranked,
                                       const std::vector<std::int64_t>& idle);

/// The proof that there is no schedule, because this job fits no shift.
Part job_fits_no_shift(std::size_t job);

/// Lemma 1 in each shift: in order of start, each job takes a machine that is free.
Result result_of(const RankedInstance& ranked, const ShiftChoice& choice);

Result infeasible_by(Part proof);

/// The same result, with a certificate of these parts.
Result certified(Result result, std::vector<Part> parts);

}  // namespace shiftclass
