#include "planner/report/demand.hpp"

#include "lib/model/result.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {

Demand demand_of(const Report& report) {
  const Instance& instance = report.instance();
  Demand demand;
  const auto add = [&](std::size_t which, const Interval& time, std::int64_t count) {
    demand[time.begin].at(which) += count;
    demand[time.end].at(which) -= count;
  };
  for (std::size_t j = 0; j < instance.jobs.size(); ++j)
    add(0, {instance.jobs[j].start, instance.jobs[j].finish},
        rules_of_job(report.rota->rules, j).people);
  Schedule work;
  for (const Stint& stint : report.work()) work.push_back(stint.placement);
  const std::vector<std::int64_t> used = machines_used(instance, work);
  for (const rules::Worker& worker :
       rules::reduce_rota(*report.rota, rules::steps_before("shifts")).workers) {
    std::int64_t staff = 0;
    for (const std::size_t z : worker.shifts) staff = std::max(staff, used[z]);
    if (instance.problem != Problem::scd)
      staff = std::min(worker.machines, std::max(std::ssize(instance.jobs), std::ssize(work)));
    for (const Interval& stretch : worker.duty) add(1, stretch, staff);
  }
  std::array<std::int64_t, 2> level{};
  for (auto& [time, change] : demand) change = level = {level[0] + change[0], level[1] + change[1]};
  return demand;
}

}  // namespace shiftclass
