// Lemma 1: jobs fit on identical machines exactly when their overlap is no more than the count.
#include "lib/solve/algorithms.hpp"

namespace shiftclass {

Result solve_fixed_jobs(const Workload& work) {
  if (auto proof = refute_by_counting(work, idle_machines(work)))
    return infeasible_by(std::move(*proof));
  const int shift = work.staffed.empty() ? nowhere : static_cast<int>(work.staffed.front());
  return result_of(work, ShiftChoice(work.axis.jobs.size(), shift));
}

}  // namespace shiftclass
