#include "planner/report/explain/explain.hpp"

#include "lib/model/sorted.hpp"
#include "lib/runtime/budget.hpp"
#include "planner/rota/rota.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Jobs = std::vector<std::size_t>;

bool is_wanted(const Rota& rota, const Result& result, std::size_t j) {
  return rota.instance.problem != Problem::mscs || rules_of_job(rota.rules, j).required ||
         (rota.instance.jobs[j].value > 0 && result.status != Status::infeasible);
}

// It turns the rota into the one that it solves.
Result best_partial_plan(Rota& rota, const SolveOptions& options) {
  const Budget budget(options);
  if (std::exchange(rota.instance.problem, Problem::mscs) != Problem::mscs)
    drop_travel_costs(rota.rules);
  if (std::ranges::any_of(rota.instance.jobs, [](const Job& job) { return job.value <= 0; })) {
    for (Job& job : rota.instance.jobs) job.value = 1;
  }
  Result result = solve_rota(rota, budget.remaining());
  if (result.schedule) return result;
  for (JobRules& job : rota.rules.jobs) job.required = false;
  return solve_rota(rota, budget.remaining());
}

// A step asks a harder question than the one that was answered, and may pass a limit that it did
// not. That must not cost the answer.
template <class Step>
void within_limits(Step step) {
  try {
    step();
  } catch (const InputError&) {
    return;
  }
}

}  // namespace

std::vector<std::size_t> dropped_jobs(const Instance& instance, const Schedule& schedule) {
  std::vector<bool> placed(instance.jobs.size());
  for (const Placement& placement : schedule) placed[placement.job] = true;
  Jobs dropped = indices(placed.size());
  std::erase_if(dropped, [&](std::size_t j) { return placed[j]; });
  return dropped;
}

bool needs_explaining(const Rota& rota, const Result& result) {
  if (rota.instance.problem == Problem::preemptive_scs) return false;
  return result.status == Status::infeasible ||
         (result.status == Status::optimal && result.schedule &&
          std::ranges::any_of(dropped_jobs(rota.instance, *result.schedule),
                              [&](std::size_t j) { return is_wanted(rota, result, j); }));
}

std::optional<Explanation> explain(const Rota& rota, const Result& result,
                                   const SolveOptions& options) {
  if (!needs_explaining(rota, result)) return std::nullopt;
  const bool drops = result.status == Status::optimal;
  Jobs wanted = indices(rota.instance.jobs.size());
  std::erase_if(wanted, [&](std::size_t j) { return !is_wanted(rota, result, j); });

  const Budget whole({.time_limit = options.time_limit,
                      .threads = options.threads,
                      .interrupt = options.interrupt});
  const auto share = [&](int steps_left) {
    SolveOptions next = whole.remaining();
    if (next.time_limit) *next.time_limit /= steps_left;
    return next;
  };
  Explanation found;
  within_limits([&] { found.reason = find_reason(rota, wanted, share(drops ? 2 : 3)); });
  if (!drops)
    within_limits([&] { found.partial = best_partial_plan(found.partial_rota = rota, share(2)); });
  within_limits([&] { found.remedy = find_remedy(rota, wanted, share(1)); });
  return found;
}

}  // namespace shiftclass
