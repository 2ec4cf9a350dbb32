#include "planner/report/report.hpp"

#include <algorithm>
#include <tuple>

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
          {placement, instance->jobs[placement.job].start, instance->jobs[placement.job].finish});
    }
  }
  std::ranges::sort(stints, {}, [](const Stint& stint) {
    return std::tie(stint.placement.shift, stint.placement.machine, stint.start);
  });
  return stints;
}

Label Report::label_of(const Stint& stint) const {
  const Job& job = instance->jobs[stint.placement.job];
  Label label = notation->of_job(*instance, stint.placement.job);
  if (stint.finish != job.finish)
    label.to = notation->of_shift(*instance, stint.placement.shift).to;
  if (stint.start == job.start) return label;
  const auto before = std::ranges::find(instance->shifts, stint.start, &Shift::end);
  label.from = notation->of_shift(*instance, before - instance->shifts.begin()).to;
  return label;
}

std::vector<std::size_t> Report::dropped() const {
  if (result->stints) return {};
  return plan() != nullptr ? dropped_jobs(*instance, *plan()) : dropped_jobs(*instance, {});
}

}  // namespace shiftclass
