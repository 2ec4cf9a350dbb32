// The rules are switched on one after the other, and a job's obstacle is the one that leaves it
// nobody.
#include "planner/report/explain/obstacles.hpp"

#include <algorithm>

#include "lib/model/limits.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {
namespace {

// Only this job, and no limits or travel.
Rota plain_with(const Rota& rota, std::size_t job) {
  Rota alone = with_jobs(rota, {job}, Problem::scs);
  for (ShiftRules& shift : alone.rules.shifts) shift.limits.clear();
  alone.rules.jobs[0].place = alone.rules.jobs[0].end_place = "";
  return alone;
}

}  // namespace

std::vector<Obstacle> obstacles_of(const Rota& rota, const std::vector<std::size_t>& jobs) {
  using Kind = Obstacle::Kind;
  const Rota whole = with_jobs(rota, jobs, Problem::scs);
  Rota lax = whole;
  for (Job& job : lax.instance.jobs) job.licence.clear();
  for (JobRules& job : lax.rules.jobs) job = {};
  for (ShiftRules& shift : lax.rules.shifts) shift.breaks.clear();
  for (Shift& shift : lax.instance.shifts) shift.machines = 1;

  std::vector<Obstacle> found(jobs.size());
  const auto blame = [&](Kind kind) {
    rules::Reduced reduced = rules::reduce_rota(lax, rules::steps_before("seats"));
    for (std::size_t k = 0; k < jobs.size(); ++k) {
      if (found[k].kind == Kind::none && reduced.options[k].empty()) found[k].kind = kind;
    }
    return reduced;
  };
  blame(Kind::hours);
  lax.instance.shifts = whole.instance.shifts;
  blame(Kind::unstaffed);
  lax.rules.shifts = whole.rules.shifts;
  blame(Kind::breaks);
  lax.instance.jobs = whole.instance.jobs;
  blame(Kind::licence);
  for (std::size_t k = 0; k < lax.rules.jobs.size(); ++k)
    lax.rules.jobs[k].level = whole.rules.jobs[k].level;
  blame(Kind::level);
  lax.rules.jobs = whole.rules.jobs;
  const rules::Reduced reduced = blame(Kind::allowed);

  for (std::size_t k = 0; k < jobs.size(); ++k) {
    if (found[k].kind != Kind::none) continue;
    const JobRules& own = rules_of_job(whole.rules, k);
    for (const std::size_t shift : reduced.options[k])
      found[k].able += std::min<std::int64_t>(reduced.target.shifts[shift].machines, limits::jobs);
    if (found[k].able < own.people) found[k].kind = Kind::crew;
    for (const std::string& name : own.assigned) {
      const auto is_named = [&](std::size_t shift) { return reduced.name_of_shift(shift) == name; };
      if (std::ranges::none_of(reduced.options[k], is_named))
        found[k] = {Kind::assigned, found[k].able, name};
    }
    if (found[k].kind == Kind::none && !own.crew.empty() &&
        solve_rota(plain_with(whole, k)).status == Status::infeasible)
      found[k].kind = Kind::skill;
  }
  return found;
}

}  // namespace shiftclass
