#include "planner/report/report.hpp"

#include <algorithm>
#include <map>
#include <tuple>

#include "lib/model/sorted.hpp"

namespace shiftclass {

const Schedule* Report::plan() const {
  if (result->schedule) return &*result->schedule;
  if (explanation == nullptr || !explanation->partial || !explanation->partial->schedule)
    return nullptr;
  return &*explanation->partial->schedule;
}

std::vector<Stint> Report::work() const {
  std::vector<Stint> stints = result->stints.value_or(std::vector<Stint>{});
  if (const Schedule* schedule = plan()) {
    for (const Placement& placement : *schedule) {
      stints.push_back(
          {placement, instance().jobs[placement.job].start, instance().jobs[placement.job].finish});
    }
  }
  std::ranges::sort(stints, {}, [](const Stint& stint) {
    return std::tie(stint.placement.shift, stint.placement.machine, stint.start);
  });
  return stints;
}

Rational Lane::working_time() const {
  Rational total;
  for (const Stint& stint : work) total += stint.finish - stint.start;
  return total;
}

std::vector<Lane> Report::lanes() const {
  const std::vector<Shift>& shifts = instance().shifts;
  const std::vector<std::size_t> first = first_shifts(*rota);
  std::map<std::pair<std::size_t, std::int64_t>, Lane> by_machine;
  for (const std::size_t z :
       indices_by(shifts.size(), [&](auto k) -> auto& { return shifts[k].begin; })) {
    if (!person(z).empty())
      by_machine.try_emplace({first[z], 1}, Lane{person(z)}).first->second.shifts.push_back(z);
  }
  for (Stint& stint : work()) {
    const auto [job, z, machine] = stint.placement;
    Lane& lane = by_machine[{first[z], machine}];
    if (lane.shifts.empty()) lane = {notation->machine_name(shifts[z].id, machine), {z}, machine};
    lane.work.push_back(std::move(stint));
  }
  std::vector<Lane> all;
  all.reserve(by_machine.size());
  for (auto& [machine, lane] : by_machine) {
    std::ranges::sort(lane.work, {}, &Stint::start);
    all.push_back(std::move(lane));
  }
  return all;
}

Label Report::label_of(const Stint& stint) const {
  const Job& job = instance().jobs[stint.placement.job];
  Label label = notation->of_job(instance(), stint.placement.job);
  if (stint.finish != job.finish)
    label.to = notation->of_shift(instance(), stint.placement.shift).to;
  if (stint.start == job.start) return label;
  const auto before = std::ranges::find(instance().shifts, stint.start, &Shift::end);
  label.from = notation->of_shift(instance(), before - instance().shifts.begin()).to;
  return label;
}

std::vector<std::size_t> Report::dropped() const {
  if (result->stints) return {};
  return plan() != nullptr ? dropped_jobs(instance(), *plan()) : dropped_jobs(instance(), {});
}

}  // namespace shiftclass
