#include "planner/report/explain.hpp"

#include <bit>
#include <set>

#include "lib/model/fit.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "lib/solve/budget.hpp"
#include "lib/solve/engine/classes.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Jobs = std::vector<std::size_t>;

Instance scs_of(const Instance& instance, const Jobs& jobs) {
  Instance part{Problem::scs, instance.shifts};
  part.jobs.reserve(jobs.size());
  for (const std::size_t j : jobs) part.jobs.push_back(instance.jobs[j]);
  return part;
}

// Splits the jobs into those that fit some shift with a machine, and the others.
std::pair<Jobs, Jobs> by_cover(const Instance& instance, const Jobs& jobs) {
  const Instance part = scs_of(instance, jobs);
  const engine::EqualJobs classes{Workload(part)};
  std::pair<Jobs, Jobs> split;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    for (const std::size_t k : classes.jobs(c))
      (classes.shifts(c).empty() ? split.second : split.first).push_back(jobs[k]);
  }
  return {sorted_unique(split.first), sorted_unique(split.second)};
}

// The worst overload among these jobs, counting the shifts that have the licence.
bool find_overload(const Instance& instance, Jobs jobs, const std::string& licence,
                   Explanation& found) {
  if (!licence.empty())
    std::erase_if(jobs, [&](std::size_t j) { return instance.jobs[j].licence != licence; });
  Instance part = scs_of(instance, jobs);
  std::erase_if(part.shifts,
                [&](const Shift& shift) { return !is_licensed(Job{.licence = licence}, shift); });
  const Workload work(part);
  const std::vector<std::int64_t> idle = idle_machines(work);
  const auto worst = std::ranges::min_element(idle);
  if (worst == idle.end() || *worst >= 0) return false;
  const int gap = static_cast<int>(worst - idle.begin());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (work.axis.jobs[k].crosses(gap)) found.jobs.push_back(jobs[k]);
  }
  found.kind = Explanation::Kind::overload;
  found.machines = machines_on_duty(work)[gap];
  return true;
}

// Leaves out ever smaller runs of jobs, for as long as the rest still cannot be placed.
void find_conflict(const Instance& instance, const Jobs& jobs, const Budget& budget,
                   Explanation& found) {
  bool decided = true;
  const auto refutes = [&](const Jobs& some) {
    const Result result = solve(scs_of(instance, some), budget.remaining());
    decided = decided && result.status != Status::unknown;
    if (result.status != Status::infeasible) return false;
    Jobs proof;  // The certificate needs only these.
    for (const std::size_t k : result.certificate->parts.front().jobs) proof.push_back(some[k]);
    found.jobs = std::move(proof);
    std::ranges::sort(found.jobs, {},
                      [&](std::size_t j) { return std::pair(instance.jobs[j].start, j); });
    return true;
  };
  if (!refutes(jobs)) return;
  found.kind = Explanation::Kind::conflict;
  for (std::size_t run = std::bit_floor(found.jobs.size()); run > 0; run /= 2) {
    for (std::size_t first = 0; first < found.jobs.size();) {
      if (budget.spent()) return;
      Jobs rest = found.jobs;
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first),
                 rest.begin() + static_cast<std::ptrdiff_t>(std::min(first + run, rest.size())));
      if (!refutes(rest)) first += run;
    }
  }
  found.minimal = decided;
}

void find_reason(const Instance& instance, const Jobs& wanted, const Budget& budget,
                 Explanation& found) {
  found.jobs = by_cover(instance, wanted).second;
  if (!found.jobs.empty()) {
    found.kind = Explanation::Kind::uncovered;
    return;
  }
  std::set<std::string> licences = {""};
  for (const std::size_t j : wanted) licences.insert(instance.jobs[j].licence);
  for (const std::string& licence : licences) {
    if (find_overload(instance, wanted, licence, found) || budget.spent()) return;
  }
  find_conflict(instance, wanted, budget, found);
}

Result best_partial_plan(Instance instance, const SolveOptions& options) {
  instance.problem = Problem::mscs;
  if (std::ranges::any_of(instance.jobs, [](const Job& job) { return job.value <= 0; })) {
    for (Job& job : instance.jobs) job.value = 1;
  }
  return solve(instance, options);
}

// SCD, in which the machines that there are cost nothing, and those of a copy of each shift cost 1.
void find_extra_machines(const Instance& instance, const Jobs& wanted, const SolveOptions& options,
                         Explanation& found) {
  const std::size_t shifts = instance.shifts.size();
  if (2 * shifts > limits::shifts) return;
  Instance design = instance;
  for (std::size_t z = 0; z < shifts; ++z) {
    design.shifts[z].cost = 0;
    design.shifts.push_back({"", instance.shifts[z].begin, instance.shifts[z].end, unlimited, 1,
                             instance.shifts[z].licences});
  }
  Jobs coverable;
  std::tie(coverable, found.beyond_help) = by_cover(design, wanted);
  design = scs_of(design, coverable);
  design.problem = Problem::scd;
  const Result result = solve(design, options);
  if (!result.hired) return;
  found.extra.emplace(result.hired->begin() + static_cast<std::ptrdiff_t>(shifts),
                      result.hired->end());
  found.extra_is_fewest = result.status == Status::optimal;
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

std::optional<Explanation> explain(const Instance& instance, const Result& result,
                                   const SolveOptions& options) {
  if (instance.problem == Problem::preemptive_scs) return std::nullopt;
  const auto is_wanted = [&](std::size_t j) {
    return instance.problem != Problem::mscs || instance.jobs[j].value > 0;
  };
  const bool drops = result.status == Status::optimal && result.schedule &&
                     std::ranges::any_of(dropped_jobs(instance, *result.schedule), is_wanted);
  if (result.status != Status::infeasible && !drops) return std::nullopt;
  Jobs wanted = indices(instance.jobs.size());
  std::erase_if(wanted, std::not_fn(is_wanted));

  const Budget whole({.time_limit = options.time_limit,
                      .threads = options.threads,
                      .interrupt = options.interrupt});
  const auto share = [&](int steps_left) {
    SolveOptions next = whole.remaining();
    if (next.time_limit) *next.time_limit /= steps_left;
    return next;
  };
  Explanation found;
  within_limits([&] { find_reason(instance, wanted, Budget(share(drops ? 2 : 3)), found); });
  if (!drops) within_limits([&] { found.partial = best_partial_plan(instance, share(2)); });
  within_limits([&] { find_extra_machines(instance, wanted, share(1), found); });
  return found;
}

}  // namespace shiftclass
