// Is this a schedule? Each rule is checked as the problem states it, machine by machine.
#include <algorithm>
#include <tuple>

#include <fmt/core.h>

#include "lib/certificate/checker.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/text.hpp"

namespace shiftclass::checker {
namespace {

// A stretch of work on one machine: a whole job, or a stint of one.
struct Work {
  const Placement* placement;
  const Rational* start;
  const Rational* finish;
};

[[noreturn]] void reject_job(const Instance& instance, std::size_t job, const std::string& fault) {
  throw Rejection("job " + quote(name_at(instance.jobs, job)) + " " + fault);
}

void require_known(const Instance& instance, const Placement& placement) {
  require(placement.job < instance.jobs.size(), "a job is placed that the instance does not have");
  require(placement.shift < instance.shifts.size(),
          "a shift is used that the instance does not have");
}

void check_machines(const Instance& instance, std::vector<Work> work) {
  for (const auto& [placement, start, finish] : work) {
    const Shift& shift = instance.shifts[placement->shift];
    const char* fault = nullptr;
    if (*start < shift.begin || shift.end < *finish) fault = "it does not fit inside the shift";
    if (!is_licensed(instance.jobs[placement->job], shift)) fault = "the shift lacks its licence";
    if (placement->machine < 1 || placement->machine > shift.machines)
      fault = "there is no such machine";
    if (fault != nullptr) {
      reject_job(instance, placement->job,
                 fmt::format("is on machine {} of shift {}, but {}", placement->machine,
                             quote(name_at(instance.shifts, placement->shift)), fault));
    }
  }
  const auto machine = [](const Work& w) {
    return std::pair(w.placement->shift, w.placement->machine);
  };
  std::ranges::sort(work, [&](const Work& x, const Work& y) {
    return machine(x) != machine(y) ? machine(x) < machine(y) : *x.start < *y.start;
  });
  for (std::size_t i = 1; i < work.size(); ++i) {
    if (machine(work[i - 1]) == machine(work[i]) && *work[i].start < *work[i - 1].finish) {
      reject_job(instance, work[i].placement->job,
                 "overlaps job " + quote(name_at(instance.jobs, work[i - 1].placement->job)) +
                     " on one machine");
    }
  }
}

void check_stints(const Instance& instance, std::vector<Stint> stints) {
  std::ranges::sort(stints, {}, &Stint::start);
  std::vector<Rational> done_until;
  for (const Job& job : instance.jobs) done_until.push_back(job.start);
  std::vector<Work> work;
  for (const auto& [placement, start, finish] : stints) {
    require_known(instance, placement);
    if (start != done_until[placement.job] || finish <= start) {
      reject_job(instance, placement.job, "has stints that do not follow one another");
    }
    if (finish != instance.jobs[placement.job].finish &&
        finish != instance.shifts[placement.shift].end) {
      reject_job(instance, placement.job, "leaves a machine before the shift ends");
    }
    done_until[placement.job] = finish;
    work.push_back({&placement, &start, &finish});
  }
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    if (done_until[j] != instance.jobs[j].finish)
      reject_job(instance, j, "is not carried out to its finish");
  }
  check_machines(instance, std::move(work));
}

void check_placements(const Instance& instance, const Schedule& schedule) {
  std::vector<bool> placed(instance.jobs.size());
  std::vector<Work> work;
  work.reserve(schedule.size());
  for (const Placement& placement : schedule) {
    require_known(instance, placement);
    if (placed[placement.job]) reject_job(instance, placement.job, "is placed twice");
    placed[placement.job] = true;
    const Job& job = instance.jobs[placement.job];
    work.push_back({&placement, &job.start, &job.finish});
  }
  for (std::size_t j = 0; j < placed.size(); ++j) {
    if (!placed[j] && instance.problem != Problem::mscs) reject_job(instance, j, "is not placed");
  }
  check_machines(instance, std::move(work));
}

}  // namespace

void require_value(const std::optional<Rational>& value, const Result& result) {
  if (value == result.value) return;
  throw Rejection(fmt::format("the value of the schedule is {}, and the result says {}",
                              value ? value->str() : "none",
                              result.value ? result.value->str() : "none"));
}

void check_schedule(const Instance& instance, const Result& result) {
  require(!result.matching && !result.colouring && !(result.stints && result.schedule),
          "the result has a solution to another problem");
  std::optional<Rational> value;
  if (result.stints && instance.problem == Problem::preemptive_scs) {
    check_stints(instance, *result.stints);
  } else if (result.schedule) {
    check_placements(instance, *result.schedule);
    value = value_of(instance, *result.schedule);
  } else {
    throw Rejection("the result has no assignment");
  }
  require_value(value, result);
  require(!result.hired ||
              (result.schedule && *result.hired == machines_used(instance, *result.schedule)),
          "the machines hired are not those that the schedule uses");
}

}  // namespace shiftclass::checker
