#include "reductions/bracketing.hpp"

#include <map>

#include "lib/model/result.hpp"

namespace shiftclass::reduction {
namespace {

Schedule add_dummies(const Instance& source, const Classes& classes, Schedule schedule) {
  std::vector<std::int64_t> in_class(classes.count);
  std::vector<std::int64_t> machines_before;
  Schedule dummies;
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    std::int64_t& machine = in_class[classes.of_shift[z]];
    machines_before.push_back(machine);
    for (std::int64_t m = 0; m < usable_machines(source, z); ++m) {
      const std::size_t job = source.jobs.size() + dummies.size();
      ++machine;
      dummies.insert(dummies.end(), {{job, classes.of_shift[z], machine},
                                     {job + 1, classes.of_shift[z], machine}});
    }
  }
  for (Placement& placement : schedule) {
    placement = {placement.job, classes.of_shift[placement.shift],
                 machines_before[placement.shift] + placement.machine};
  }
  schedule.insert(schedule.end(), dummies.begin(), dummies.end());
  return schedule;
}

// The two dummy jobs of a machine name its shift: the one of its class with that begin and end.
std::optional<Result> remove_dummies(const Instance& source, const Classes& classes,
                                     const Schedule& schedule) {
  std::vector<std::size_t> shift_of_pair;
  std::map<std::pair<std::size_t, Interval>, std::vector<Placement>> free;
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    for (std::int64_t m = usable_machines(source, z); m > 0; --m) {
      shift_of_pair.push_back(z);
      free[{classes.of_shift[z], interval_of(source.shifts[z])}].push_back({0, z, m});
    }
  }
  struct Lane {
    Interval interval;
    std::vector<std::size_t> jobs;
  };
  std::map<std::pair<std::size_t, std::int64_t>, Lane> lanes;
  for (const auto& [job, shift, machine] : schedule) {
    Lane& lane = lanes[{shift, machine}];
    if (job < source.jobs.size()) {
      lane.jobs.push_back(job);
      continue;
    }
    const std::size_t dummy = job - source.jobs.size();
    const Shift& own = source.shifts[shift_of_pair[dummy / 2]];
    (dummy % 2 == 0 ? lane.interval.begin : lane.interval.end) =
        dummy % 2 == 0 ? own.begin : own.end;
  }
  Schedule original;
  for (const auto& [machine, lane] : lanes) {
    std::vector<Placement>& machines = free[{machine.first, lane.interval}];
    if (machines.empty()) return std::nullopt;
    for (const std::size_t job : lane.jobs)
      original.push_back({job, machines.back().shift, machines.back().machine});
    machines.pop_back();
  }
  return result_with(source, std::move(original));
}

}  // namespace

Reduction bracketing(Reduction reduction,
                     const std::function<Classes(const Instance&)>& classes_of) {
  reduction.size_bound = [](Size size) {
    return Size{size.jobs + (2 * size.machines), 2, size.machines};
  };
  reduction.forward =
      from<Instance>([=](const Instance& source, const Instance&, const Result& solution) {
        return add_dummies(source, classes_of(source), compact_schedule(solution));
      });
  reduction.back =
      from<Instance>([=](const Instance& source, const Instance&, const Schedule& schedule) {
        return remove_dummies(source, classes_of(source), schedule);
      });
  return reduction;
}

}  // namespace shiftclass::reduction
