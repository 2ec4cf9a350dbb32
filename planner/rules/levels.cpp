// A job's level takes the shifts below it off the job's list, as a licence does.
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

bool is_covered(const Reduced& reduced, std::size_t shift, const Job& job,
                const std::function<bool(std::size_t)>& is_suited) {
  const Rational* covered = &job.start;
  for (const std::size_t z : reduced.workers[reduced.worker_of[shift]].shifts) {
    const Shift& own = reduced.rota->instance.shifts[z];
    if (*covered < own.begin) break;
    if (own.machines > 0 && *covered < own.end && is_suited(z)) covered = &own.end;
  }
  return job.finish <= *covered;
}

void keep_levels(Reduced& reduced) {
  const Rules& rules = reduced.rota->rules;
  for (std::size_t j = 0; j < rules.jobs.size(); ++j) {
    if (rules.jobs[j].level == 0) continue;
    const auto is_high_enough = [&](std::size_t z) {
      return rules_of_shift(rules, z).level >= rules.jobs[j].level;
    };
    std::erase_if(reduced.options[j], [&](std::size_t shift) {
      return !is_covered(reduced, shift, reduced.target.jobs[j], is_high_enough);
    });
  }
}

}  // namespace shiftclass::rules
