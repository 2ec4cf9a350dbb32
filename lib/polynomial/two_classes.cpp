// Class Scheduling, after Dondeti and Emmons, and Kolen, Lenstra and Papadimitriou: the machines of
// one shift are a flow through the jobs and the idle time, with a lower bound on the jobs that only
// they may carry. What is left over is a schedule for the other shift.
#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/polynomial/algorithms.hpp"
#include "lib/polynomial/red_flow.hpp"

namespace shiftclass {

Result solve_two_classes(const RankedInstance& ranked) {
  const std::vector<std::int64_t> idle = idle_machines(ranked);
  if (auto proof = refute_by_counting(ranked, idle)) return infeasible_by(std::move(*proof));
  if (ranked.staffed.empty()) return result_of(ranked, {});
  const std::size_t red_shift = ranked.staffed.front();
  const std::size_t blue_shift = ranked.staffed.back();
  const Colouring colouring = colouring_of(ranked.staffed, {true, false});

  ShiftChoice choice(ranked.axis.jobs.size(), static_cast<int>(blue_shift));
  std::vector<std::size_t> either;
  std::vector<std::size_t> red_only;
  for (std::size_t j = 0; j < choice.size(); ++j) {
    const bool on_red = fits(ranked.instance->jobs[j], ranked.instance->shifts[red_shift]);
    const bool on_blue = blue_shift != red_shift &&
                         fits(ranked.instance->jobs[j], ranked.instance->shifts[blue_shift]);
    if (!on_red && !on_blue) return infeasible_by(job_fits_no_shift(j));
    if (on_red) (on_blue ? either : red_only).push_back(j);
  }
  Stretch stretch = stretch_of(ranked, idle, {0, ranked.axis.nodes() - 1}, std::move(either));
  Network network = red_network(ranked, stretch, colouring);
  for (const std::size_t j : red_only) {
    choice[j] = static_cast<int>(red_shift);
    --network.supply[ranked.axis.jobs[j].from];
    ++network.supply[ranked.axis.jobs[j].to];
  }
  const Feasibility found = feasible_flow(network);
  if (!found.flow) {
    stretch.jobs = indices(choice.size());
    return infeasible_by(prices_from_barrier(ranked, stretch, colouring, found.barrier));
  }
  for (const std::size_t j : red_jobs(stretch, *found.flow))
    choice[j] = static_cast<int>(red_shift);
  return result_of(ranked, choice);
}

}  // namespace shiftclass
