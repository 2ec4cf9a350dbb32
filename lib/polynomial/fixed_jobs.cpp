// Lemma 1: jobs fit on identical machines exactly when their overlap is no more than the count.
#include "lib/polynomial/algorithms.hpp"

namespace shiftclass {

Result solve_fixed_jobs(const RankedInstance& ranked) {
  if (auto proof = refute_by_counting(ranked, idle_machines(ranked)))
    return infeasible_by(std::move(*proof));
  const int shift = ranked.staffed.empty() ? nowhere : static_cast<int>(ranked.staffed.front());
  return result_of(ranked, ShiftChoice(ranked.axis.jobs.size(), shift));
}

}  // namespace shiftclass
