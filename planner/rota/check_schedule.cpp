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
#include "planner/rota/rota.hpp"

namespace shiftclass {
namespace {

using checker::Rejection;
using checker::require;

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
    std::vector<std::vector<std::string>> crews(rota_->instance.jobs.size());
    for (const Placement& placement : schedule) {
      require(placement.job < crews.size(), "a job is placed that the rota does not have");
      require(placement.shift < first_.size(), "a shift is used that the rota does not have");
      const std::string& name =
          crews[placement.job].emplace_back(worker_name(*rota_, placement.shift));
      if (const char* fault = fault_of(placement, name))
        reject(placement.job, fmt::format("is with {}, but {}", quote(name), fault));
    }
    for (std::size_t j = 0; j < crews.size(); ++j) check_crew(j, std::move(crews[j]));
    check_spacing(schedule);
  }

 private:
  [[noreturn]] void reject(std::size_t job, const std::string& fault) const {
    throw Rejection("job " + quote(name_at(rota_->instance.jobs, job)) + " " + fault);
  }

  [[nodiscard]] const char* fault_of(const Placement& placement, const std::string& name) const {
    const Job& job = rota_->instance.jobs[placement.job];
    const Shift& own = rota_->instance.shifts[placement.shift];
    const bool is_person = !rules_of_shift(rota_->rules, placement.shift).person.empty();
    if (placement.machine < 1 || placement.machine > own.machines ||
        (is_person && placement.machine > 1))
      return "there is no such machine";
    if (job.start < own.begin || own.end <= job.start) return "it does not start in that shift";
    Rational on_duty_until = job.start;
    Rational licensed_until = job.start;
    for (const std::size_t z : shifts_of_[first_[placement.shift]]) {
      for (const Interval& pause : rules_of_shift(rota_->rules, z).breaks) {
        if (pause.begin < job.finish && job.start < pause.end) return "it runs into a break";
      }
      const Shift& shift = rota_->instance.shifts[z];
      if (shift.machines == 0 || shift.end <= job.start) continue;
      if (shift.begin <= on_duty_until) on_duty_until = std::max(on_duty_until, shift.end);
      if (shift.begin <= licensed_until && is_licensed(job, shift))
        licensed_until = std::max(licensed_until, shift.end);
    }
    if (on_duty_until < job.finish) return "it does not fit inside the hours";
    if (licensed_until < job.finish) return "that lacks its licence";
    const std::vector<std::string>& allowed = rules_of_job(rota_->rules, placement.job).allowed;
    if (!allowed.empty() && std::ranges::find(allowed, name) == allowed.end())
      return "that is not allowed";
    return nullptr;
  }

  void check_crew(std::size_t j, std::vector<std::string> crew) const {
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
  }

  void check_spacing(Schedule schedule) const {
    const std::vector<Job>& jobs = rota_->instance.jobs;
    const auto machine = [&](const Placement& p) { return std::pair(first_[p.shift], p.machine); };
    std::ranges::sort(schedule, [&](const Placement& x, const Placement& y) {
      return machine(x) != machine(y) ? machine(x) < machine(y)
                                      : jobs[x.job].start < jobs[y.job].start;
    });
    for (std::size_t i = 1; i < schedule.size(); ++i) {
      if (machine(schedule[i - 1]) != machine(schedule[i])) continue;
      const Rational between = jobs[schedule[i].job].start - jobs[schedule[i - 1].job].finish;
      if (between >= rota_->rules.gap) continue;
      reject(schedule[i].job,
             fmt::format("{} job {}, and both are with {}",
                         between < 0 ? "overlaps" : "leaves less than the gap after",
                         quote(name_at(jobs, schedule[i - 1].job)),
                         quote(worker_name(*rota_, schedule[i].shift))));
    }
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
