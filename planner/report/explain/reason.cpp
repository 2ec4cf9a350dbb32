// The first reason that applies: a job that nobody can do, a time with too many jobs, or a small
// set of jobs that cannot all be done.
#include <bit>
#include <map>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/ranked/job_classes.hpp"
#include "lib/runtime/budget.hpp"
#include "planner/report/explain/explain.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {
namespace {

using Jobs = std::vector<std::size_t>;

// SCS in the paper's model on some jobs of a rota.
struct Seats {
  Instance instance;
  Jobs job_of;
  std::vector<rules::Options> options;  // Empty unless the rota has rules.

  Seats(const Rota& rota, const Jobs& jobs) : job_of(jobs) {
    Rota part = with_jobs(rota, jobs, Problem::scs);
    if (!uses_rules(part.rules)) {
      instance = std::move(part.instance);
      return;
    }
    rules::Reduced reduced = rules::reduce_rota(part);
    instance = std::move(reduced.target);
    options = std::move(reduced.options);
    job_of.clear();
    for (const std::size_t k : reduced.job_of) job_of.push_back(jobs[k]);
  }

  [[nodiscard]] Jobs jobs_of(Jobs seats) const {
    for (std::size_t& seat : seats) seat = job_of[seat];
    return sorted_unique(std::move(seats));
  }

  // The shifts that some of these seats may use.
  [[nodiscard]] Jobs shifts_for(const Jobs& seats) const {
    std::vector<bool> used(instance.shifts.size());
    for (const std::size_t seat : seats) {
      for (const std::size_t shift : options[seat]) used[shift] = true;
    }
    Jobs shifts = indices(used.size());
    std::erase_if(shifts, [&](std::size_t z) { return !used[z]; });
    return shifts;
  }
};

Jobs uncovered(const Seats& seats) {
  const JobClasses classes{RankedInstance(seats.instance)};
  Jobs found;
  for (std::size_t c = 0; c < classes.size(); ++c) {
    if (classes.shifts(c).empty()) std::ranges::copy(classes.jobs(c), std::back_inserter(found));
  }
  return seats.jobs_of(std::move(found));
}

// The worst overload among some seats, counting the shifts that have their licence.
std::optional<Reason> find_overload(const Seats& seats, const Jobs& some,
                                    const std::string& licence) {
  Instance part;
  for (const std::size_t seat : some)
    part.jobs.push_back({"", seats.instance.jobs[seat].start, seats.instance.jobs[seat].finish});
  for (const std::size_t z :
       seats.options.empty() ? indices(seats.instance.shifts.size()) : seats.shifts_for(some)) {
    const Shift& shift = seats.instance.shifts[z];
    if (!seats.options.empty() || is_licensed(Job{.licence = licence}, shift))
      part.shifts.push_back({"", shift.begin, shift.end, shift.machines});
  }
  const RankedInstance ranked(part);
  const std::vector<std::int64_t> idle = idle_machines(ranked);
  const auto worst = std::ranges::min_element(idle);
  if (worst == idle.end() || *worst >= 0) return std::nullopt;
  const int gap = static_cast<int>(worst - idle.begin());
  Jobs crossing;
  for (std::size_t k = 0; k < some.size(); ++k) {
    if (ranked.axis.jobs[k].crosses(gap)) crossing.push_back(some[k]);
  }
  Reason found{.kind = Reason::Kind::overload,
               .jobs = seats.jobs_of(crossing),
               .machines = machines_on_duty(ranked)[gap]};
  if (seats.options.empty()) return found;
  found.machines = 0;
  for (const std::size_t z : seats.shifts_for(crossing))
    found.machines += seats.instance.shifts[z].machines;
  return found;
}

// Only the shifts that the jobs could touch, so that each of the many solves is small.
Rota around(const Rota& rota, const Jobs& jobs) {
  Rota part = with_jobs(rota, jobs, Problem::scs);
  if (jobs.empty()) return part;
  const Rational from = std::ranges::min(part.instance.jobs, {}, &Job::start).start;
  const Rational to = std::ranges::max(part.instance.jobs, {}, &Job::finish).finish;
  for (Shift& shift : part.instance.shifts) {
    if (shift.end <= from || to <= shift.begin) shift.machines = 0;
  }
  return part;
}

Reason find_conflict(const Rota& rota, const Jobs& jobs, const Budget& budget) {
  Reason found;
  bool decided = true;
  const auto refutes = [&](const Jobs& some) {
    const Seats seats(around(rota, some), indices(some.size()));
    const Result result = solve(seats.instance, budget.remaining());
    decided = decided && result.status != Status::unknown;
    if (result.status != Status::infeasible) return false;
    Jobs proof;  // The certificate needs only these.
    for (const std::size_t k : seats.jobs_of(result.certificate->parts.front().jobs))
      proof.push_back(some[k]);
    found.jobs = std::move(proof);
    std::ranges::sort(found.jobs, {},
                      [&](std::size_t j) { return std::pair(rota.instance.jobs[j].start, j); });
    return true;
  };
  if (!refutes(jobs)) return found;
  found.kind = Reason::Kind::conflict;
  found.minimal = shrink_conflict(found, refutes, budget) && decided;
  return found;
}

}  // namespace

bool shrink_conflict(const Reason& found, const std::function<bool(const Jobs&)>& refutes,
                     const Budget& budget) {
  for (std::size_t run = std::bit_floor(found.jobs.size()); run > 0; run /= 2) {
    for (std::size_t first = 0; first < found.jobs.size();) {
      if (budget.spent()) return false;
      Jobs rest = found.jobs;
      rest.erase(rest.begin() + static_cast<std::ptrdiff_t>(first),
                 rest.begin() + static_cast<std::ptrdiff_t>(std::min(first + run, rest.size())));
      if (!refutes(rest)) first += run;
    }
  }
  return true;
}

Reason find_reason(const Rota& rota, const Jobs& wanted, const SolveOptions& options) {
  const Budget budget(options);
  const Seats seats(rota, wanted);
  if (const Jobs jobs = uncovered(seats); !jobs.empty())
    return {Reason::Kind::uncovered, jobs, obstacles_of(rota, {jobs.front()}).front()};
  std::map<std::string, Jobs> by_licence;
  for (std::size_t seat = 0; seat < seats.job_of.size(); ++seat)
    by_licence[rota.instance.jobs[seats.job_of[seat]].licence].push_back(seat);
  by_licence[""] = indices(seats.job_of.size());
  for (const auto& [licence, some] : by_licence) {
    if (std::optional<Reason> found = find_overload(seats, some, licence)) return std::move(*found);
    if (budget.spent()) return {};
  }
  return needs_duties(rota.rules) ? find_duty_conflict(rota, wanted, budget.remaining())
                                  : find_conflict(rota, wanted, budget);
}

}  // namespace shiftclass
