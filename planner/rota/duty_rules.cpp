#include "planner/rota/duty_rules.hpp"

namespace shiftclass {

Rota without_duty_rule(Rota rota, DutyRule rule) {
  for (ShiftRules& shift : rota.rules.shifts) {
    for (WorkLimit& limit : shift.limits) {
      if (rule == DutyRule::work) limit.work.reset();
      if (rule == DutyRule::jobs) limit.jobs.reset();
      if (rule == DutyRule::spread) limit.spread.reset();
      if (rule == DutyRule::run) limit.run = limit.pause = std::nullopt;
      if (rule == DutyRule::rest) limit.rest.reset();
    }
    std::erase_if(shift.limits, [](const WorkLimit& limit) {
      return limit == WorkLimit{limit.begin, limit.end};
    });
  }
  for (JobRules& job : rota.rules.jobs) {
    if (rule == DutyRule::travel) job.place = job.end_place = "";
  }
  return rota;
}

void drop_travel_costs(Rules& rules) {
  for (Travel& way : rules.travel) way.trip.cost = 0;
  if (rules.other_travel) rules.other_travel->cost = 0;
}

}  // namespace shiftclass
