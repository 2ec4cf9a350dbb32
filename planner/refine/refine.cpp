#include "planner/refine/refine.hpp"

#include <algorithm>
#include <stdexcept>

#include "lib/model/sorted.hpp"
#include "lib/runtime/budget.hpp"
#include "planner/refine/duty_refiner.hpp"

namespace shiftclass {
namespace {

Continuity continuity_of(const Rota& rota, const Schedule& schedule, const EarlierPlan& earlier) {
  const std::vector<Job>& jobs = rota.instance.jobs;
  Continuity found;
  std::vector<std::vector<Holder>> holders(jobs.size());
  for (const Placement& placement : schedule) {
    holders[placement.job].push_back(holder_of(rota, placement));
    found.kept += is_kept(rota, earlier, placement) ? 1 : 0;
  }
  for (const std::size_t j :
       indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; })) {
    std::ranges::sort(holders[j]);
    found.earlier += earlier.holders[j].size();
    if (holders[j] != earlier.holders[j])
      found.changes.push_back({j, jobs[j].id, earlier.holders[j], std::move(holders[j])});
  }
  for (const auto& [name, from] : earlier.gone) found.changes.push_back({{}, name, from});
  return found;
}

}  // namespace

Holder holder_of(const Rota& rota, const Placement& placement) {
  return {worker_name(rota, placement.shift),
          rules_of_shift(rota.rules, placement.shift).person.empty() ? placement.machine : 0};
}

bool is_kept(const Rota& rota, const EarlierPlan& earlier, const Placement& placement) {
  return std::ranges::binary_search(earlier.holders[placement.job], holder_of(rota, placement));
}

Refinement refine(const Rota& rota, Result& result, const Wishes& wishes,
                  const SolveOptions& options) {
  const Budget budget({.time_limit = options.time_limit,
                       .threads = options.threads,
                       .interrupt = options.interrupt});
  const bool is_optimal = result.status != Status::unknown;
  Schedule schedule = result.schedule.value();
  Refinement found;
  bool is_most = false;
  std::optional<refining::DutyRefiner> with_duties;
  if (refining::is_for_duty_refiner(rota.rules))
    with_duties.emplace(rota, schedule, wishes.earlier);
  if (wishes.earlier != nullptr) {
    SolveOptions share = budget.remaining();
    if (wishes.balance && share.time_limit) *share.time_limit *= 0.75;
    is_most = with_duties ? with_duties->keep_earlier_plan(share)
                          : keep_earlier_plan(rota, schedule, *wishes.earlier, share);
  }
  if (wishes.balance)
    found.spread = with_duties
                       ? with_duties->even_out(budget)
                       : even_out(rota, schedule, wishes.earlier, is_optimal, budget.remaining());
  if (with_duties) schedule = with_duties->schedule();
  if (wishes.earlier != nullptr) {
    Continuity& continuity =
        found.continuity.emplace(continuity_of(rota, schedule, *wishes.earlier));
    continuity.is_most = (is_most && is_optimal) || continuity.kept == continuity.earlier;
  }

  Result refined = rota_result_with(rota, std::move(schedule));
  const bool is_worse = rota.instance.problem == Problem::scd ? refined.value > result.value
                                                              : refined.value < result.value;
  const Verdict verdict = check_rota_solution(rota, refined);
  if (!verdict.valid || is_worse || (is_optimal && refined.value != result.value))
    throw std::logic_error("the refined plan fails its check, or has another value: " +
                           verdict.reason);
  result.schedule = std::move(refined.schedule);
  result.hired = std::move(refined.hired);
  result.value = std::move(refined.value);
  return found;
}

}  // namespace shiftclass
