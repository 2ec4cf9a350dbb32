// Does this schedule obey the rota? Each rule is checked as docs/rules.md states it, and nothing of
// the reductions is used.
#include <algorithm>
#include <map>
#include <tuple>

#include <fmt/core.h>

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/duty.hpp"
#include "planner/rota/notation.hpp"

namespace shiftclass {
namespace {

using checker::Rejection;
using checker::require;

// Can each skill get its people, with nobody counted twice? This is a bipartite matching, found by
// augmenting paths. `able[s]` lists the members who have the skill s.
bool fills_skills(const std::vector<CrewSkill>& skills,
                  const std::vector<std::vector<std::size_t>>& able, std::size_t members) {
  std::vector<std::optional<std::size_t>> skill_of(members);
  std::vector<bool> seen;
  const std::function<bool(std::size_t)> add_one = [&](std::size_t skill) {
    if (seen[skill]) return false;
    seen[skill] = true;
    for (const std::size_t member : able[skill]) {
      if (const auto held = skill_of[member]; held && !add_one(*held)) continue;
      skill_of[member] = skill;
      return true;
    }
    return false;
  };
  for (std::size_t s = 0; s < skills.size(); ++s) {
    for (std::int64_t k = 0; k < skills[s].people; ++k) {
      seen.assign(skills.size(), false);
      if (!add_one(s)) return false;
    }
  }
  return true;
}

class ScheduleCheck {
 public:
  explicit ScheduleCheck(const Rota& rota)
      : rota_(&rota), first_(first_shifts(rota)), shifts_of_(first_.size()) {
    const std::vector<Shift>& shifts = rota.instance.shifts;
    for (const std::size_t z :
         indices_by(shifts.size(), [&](auto k) -> auto& { return shifts[k].begin; }))
      shifts_of_[first_[z]].push_back(z);
  }

  void run(const Schedule& schedule) const {
    std::vector<std::vector<std::size_t>> crews(rota_->instance.jobs.size());  // Their shifts.
    for (const Placement& placement : schedule) {
      require(placement.job < crews.size(), "a job is placed that the rota does not have");
      require(placement.shift < first_.size(), "a shift is used that the rota does not have");
      crews[placement.job].push_back(placement.shift);
      const std::string name = worker_name(*rota_, placement.shift);
      if (const char* fault = fault_of(placement, name))
        reject(placement.job, fmt::format("is with {}, but {}", quote(name), fault));
    }
    for (std::size_t j = 0; j < crews.size(); ++j) check_crew(j, crews[j]);
    for (const Duty& duty : duties_of(*rota_, schedule)) {
      check_spacing(duty);
      for (const WorkLimit& limit : limits_of(rota_->rules, duty.shifts)) check_limit(duty, limit);
    }
  }

 private:
  [[noreturn]] void reject(std::size_t job, const std::string& fault) const {
    throw Rejection("job " + quote(name_at(rota_->instance.jobs, job)) + " " + fault);
  }

  // Whether the shifts that are `suited`, of the worker who has this one, cover the job between
  // them.
  template <class Suited>
  [[nodiscard]] bool covers(std::size_t shift, const Job& job, Suited suited) const {
    const Rational* until = &job.start;
    for (const std::size_t z : shifts_of_[first_[shift]]) {
      const Shift& own = rota_->instance.shifts[z];
      if (own.machines > 0 && *until < own.end && own.begin <= *until && suited(z))
        until = &own.end;
    }
    return job.finish <= *until;
  }

  [[nodiscard]] bool has_licence(std::size_t shift, const Job& job,
                                 const std::string& licence) const {
    return licence.empty() || covers(shift, job, [&](std::size_t z) {
             return std::ranges::count(rota_->instance.shifts[z].licences, licence) > 0;
           });
  }

  [[nodiscard]] const char* fault_of(const Placement& placement, const std::string& name) const {
    const Job& job = rota_->instance.jobs[placement.job];
    const Shift& own = rota_->instance.shifts[placement.shift];
    const bool is_person = !rules_of_shift(rota_->rules, placement.shift).person.empty();
    if (placement.machine < 1 || placement.machine > own.machines ||
        (is_person && placement.machine > 1))
      return "there is no such machine";
    if (job.start < own.begin || own.end <= job.start) return "it does not start in that shift";
    for (const std::size_t z : shifts_of_[first_[placement.shift]]) {
      for (const Interval& pause : rules_of_shift(rota_->rules, z).breaks) {
        if (pause.begin < job.finish && job.start < pause.end) return "it runs into a break";
      }
    }
    if (!covers(placement.shift, job, [](std::size_t) { return true; }))
      return "it does not fit inside the hours";
    if (!has_licence(placement.shift, job, job.licence)) return "that lacks its licence";
    const Rational& level = rules_of_job(rota_->rules, placement.job).level;
    if (level != 0 && !covers(placement.shift, job, [&](std::size_t z) {
          return rules_of_shift(rota_->rules, z).level >= level;
        }))
      return "that is below its level";
    const std::vector<std::string>& allowed = rules_of_job(rota_->rules, placement.job).allowed;
    if (!allowed.empty() && std::ranges::find(allowed, name) == allowed.end())
      return "that is not allowed";
    return nullptr;
  }

  void check_crew(std::size_t j, const std::vector<std::size_t>& shifts) const {
    std::vector<std::string> crew;
    crew.reserve(shifts.size());
    for (const std::size_t z : shifts) crew.push_back(worker_name(*rota_, z));
    const JobRules& rules = rules_of_job(rota_->rules, j);
    if (crew.empty()) {
      if (rota_->instance.problem != Problem::mscs) reject(j, "is not placed");
      if (rules.required) reject(j, "is required, and dropped");
      return;
    }
    if (std::ssize(crew) != rules.people)
      reject(j, fmt::format("has a crew of {}, and needs {}", crew.size(), rules.people));
    for (const std::string& name : rules.assigned) {
      const auto member = std::ranges::find(crew, name);
      if (member == crew.end())
        reject(j, "is done without " + quote(name) + ", who is assigned to it");
      crew.erase(member);
    }
    std::vector<std::vector<std::size_t>> able(rules.crew.size());
    for (std::size_t s = 0; s < able.size(); ++s) {
      for (std::size_t k = 0; k < shifts.size(); ++k) {
        if (has_licence(shifts[k], rota_->instance.jobs[j], rules.crew[s].licence))
          able[s].push_back(k);
      }
    }
    if (!able.empty() && !fills_skills(rules.crew, able, shifts.size()))
      reject(j, "has a crew without enough of each skill");
  }

  void check_spacing(const Duty& duty) const {
    const std::vector<Job>& jobs = rota_->instance.jobs;
    for (std::size_t i = 1; i < duty.stops.size(); ++i) {
      const auto& [job, trip, idle] = duty.stops[i];
      const std::size_t before = duty.stops[i - 1].job;
      if (trip && idle >= gap_after(rota_->rules, before)) continue;
      const char* fault = "is at a place that cannot be reached from";
      if (trip)
        fault = trip->time > 0 ? "leaves too little time to travel from"
                               : "leaves less than the gap after";
      if (jobs[job].start < jobs[before].finish) fault = "overlaps";
      reject(job,
             fmt::format("{} job {}, and both are with {}", fault, quote(name_at(jobs, before)),
                         quote(worker_name(*rota_, duty.shifts.front()))));
    }
  }

  void check_limit(const Duty& duty, const WorkLimit& limit) const {
    const auto fail = [&](const char* key, const Rational& found, const Rational& bound) {
      throw Rejection(
          fmt::format("{} has {} for \"{}\"{}{}, where the limit is {}",
                      quote(worker_name(*rota_, duty.shifts.front())), number_text(found), key,
                      limit.begin ? " from " + number_text(*limit.begin) : "",
                      limit.end ? " until " + number_text(*limit.end) : "", number_text(bound)));
    };
    const Usage usage = usage_of(rota_->instance, duty.stops, limit);
    if (limit.work && usage.work > *limit.work) fail("work", usage.work, *limit.work);
    if (limit.jobs && usage.jobs > *limit.jobs) fail("jobs", usage.jobs, *limit.jobs);
    if (limit.spread && usage.spread > *limit.spread) fail("spread", usage.spread, *limit.spread);
    if (limit.run && usage.run > *limit.run) fail("run", usage.run, *limit.run);
    if (limit.rest && usage.rest && *usage.rest < *limit.rest)
      fail("rest", *usage.rest, *limit.rest);
  }

  const Rota* rota_;
  std::vector<std::size_t> first_;
  std::vector<std::vector<std::size_t>> shifts_of_;  // By first shift; in order of begin.
};

}  // namespace

Verdict check_rota_solution(const Rota& rota, const Result& result) {
  if (!uses_rules(rota.rules)) return check_solution(rota.instance, result);
  validate_rota(rota);
  try {
    require(!result.matching && !result.colouring && !result.stints,
            "the result has a solution to another problem");
    if (!result.schedule) throw Rejection("the result has no assignment");
    ScheduleCheck(rota).run(*result.schedule);
    const Result own = rota_result_with(rota, *result.schedule);
    checker::require_value(own.value, result);
    require(!result.hired || result.hired == own.hired,
            "the machines hired are not those that the schedule uses");
    return {true, "the solution is valid"};
  } catch (const Rejection& rejection) {
    return {false, rejection.what()};
  }
}

}  // namespace shiftclass
