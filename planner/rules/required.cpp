// In MSCS each seat of a required job is worth more than all the other jobs that it competes with,
// so that no optimal schedule drops it if any schedule has them all.
//
// Jobs compete only within a run in which each overlaps an earlier one. Summing over that run, and
// not over the whole rota, keeps the values small enough for floating point to guide the search.
#include <algorithm>

#include "lib/model/sorted.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {
namespace {

bool is_required(const Reduced& reduced, std::size_t seat) {
  return rules_of_job(reduced.rota->rules, reduced.job_of[seat]).required;
}

void reward_in_run(Reduced& reduced, const std::vector<std::size_t>& run) {
  std::vector<Job>& jobs = reduced.target.jobs;
  const auto is_first_seat = [&](std::size_t seat) {
    return seat == 0 || reduced.job_of[seat - 1] != reduced.job_of[seat];
  };
  std::vector<Rational> others;
  for (const std::size_t seat : run) {
    if (!is_required(reduced, seat) && is_first_seat(seat) && jobs[seat].value > 0)
      others.push_back(jobs[seat].value);
  }
  const Rational reward = others.empty() ? 1 : sum(others) + std::ranges::min(others);
  for (const std::size_t seat : run) {
    if (!is_required(reduced, seat)) continue;
    reduced.offset += is_first_seat(seat) ? reward - jobs[seat].value : reward;
    jobs[seat].value = reward;
  }
}

}  // namespace

void reward_required(Reduced& reduced) {
  if (reduced.target.problem != Problem::mscs ||
      std::ranges::none_of(reduced.rota->rules.jobs, &JobRules::required))
    return;
  for (const std::vector<std::size_t>& run : runs_of(reduced.target.jobs))
    reward_in_run(reduced, run);
}

std::pair<Rota, std::vector<std::size_t>> required_jobs(const Rota& rota) {
  std::vector<std::size_t> jobs = indices(rota.rules.jobs.size());
  std::erase_if(jobs, [&](std::size_t j) { return !rota.rules.jobs[j].required; });
  return {with_jobs(rota, jobs, Problem::scs), jobs};
}

}  // namespace shiftclass::rules
