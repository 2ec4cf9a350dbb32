#include "lib/search/heuristics/partial_assignment.hpp"

#include <numeric>

#include "lib/search/invariant.hpp"

namespace shiftclass::search {

PartialAssignment::PartialAssignment(const PathModel& paths)
    : paths_(&paths),
      of_shift_(paths.shifts()),
      machine_of_(paths.item_of.size(), nowhere),
      pool_(machine_of_.size()) {
  std::iota(pool_.begin(), pool_.end(), 0);
  place_in_pool_ = pool_;
}

TaskShifts PartialAssignment::shifts() const {
  TaskShifts shifts;
  shifts.reserve(machine_of_.size());
  for (const int machine : machine_of_)
    shifts.push_back(machine == nowhere ? nowhere : machines_[machine].shift);
  return shifts;
}

int PartialAssignment::open(int shift) {
  SHIFTCLASS_INVARIANT(std::cmp_less(of_shift_[shift].size(), paths_->machines[shift]));
  if (closed_.empty()) {
    closed_.push_back(machine_count());
    machines_.emplace_back();
  }
  const int machine = of_shift_[shift].emplace_back(closed_.back());
  closed_.pop_back();
  machines_[machine].shift = shift;
  cost_ += paths_->costs[shift];
  return machine;
}

void PartialAssignment::close(int machine) {
  SHIFTCLASS_INVARIANT(machines_[machine].shift != nowhere);
  for (const Slot& slot : machines_[machine].slots) to_pool(slot.task);
  machines_[machine].slots.clear();
  const int shift = std::exchange(machines_[machine].shift, nowhere);
  std::erase(of_shift_[shift], machine);
  closed_.push_back(machine);
  cost_ -= paths_->costs[shift];
}

void PartialAssignment::to_pool(int task) {
  machine_of_[task] = nowhere;
  place_in_pool_[task] = static_cast<int>(pool_.size());
  pool_.push_back(task);
  value_ -= item(task).value;
}

void PartialAssignment::place(int task, int machine) {
  SHIFTCLASS_INVARIANT(machine_of_[task] == nowhere);
  SHIFTCLASS_INVARIANT(paths_->fits(item(task), machines_[machine].shift));
  pool_[place_in_pool_[task]] = pool_.back();
  place_in_pool_[pool_.back()] = place_in_pool_[task];
  pool_.pop_back();
  const std::span<const Slot> ejected = overlapping(machine, item(task).span);
  for (const Slot& slot : ejected) to_pool(slot.task);
  std::vector<Slot>& slots = machines_[machine].slots;
  const auto first = slots.begin() + (ejected.data() - slots.data());
  slots.insert(slots.erase(first, first + std::ssize(ejected)), {item(task).span, task});
  machine_of_[task] = machine;
  value_ += item(task).value;
}

void PartialAssignment::remove(int task) {
  SHIFTCLASS_INVARIANT(machine_of_[task] != nowhere);
  std::vector<Slot>& slots = machines_[machine_of_[task]].slots;
  slots.erase(slots.begin() +
              (overlapping(machine_of_[task], item(task).span).data() - slots.data()));
  to_pool(task);
}

bool PartialAssignment::is_consistent() const {
  std::size_t placed = 0;
  for (int m = 0; m < machine_count(); ++m) {
    int busy_until = 0;
    for (const auto& [span, task] : machines_[m].slots) {
      if (machine_of_[task] != m || span != item(task).span || span.from < busy_until) return false;
      busy_until = span.to;
      ++placed;
    }
  }
  const auto is_in_pool = [&](int task) {
    return machine_of_[task] == nowhere && pool_[place_in_pool_[task]] == task;
  };
  return placed + pool_.size() == machine_of_.size() && std::ranges::all_of(pool_, is_in_pool);
}

}  // namespace shiftclass::search
