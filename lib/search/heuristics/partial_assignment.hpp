// The state of the ejection search: tasks on single machines, with no overlap, and the ejection
// pool of the tasks that have no machine.
#pragma once

#include <span>
#include <vector>

#include "lib/search/model/path_model.hpp"

namespace shiftclass::search {

class PartialAssignment {
 public:
  struct Slot {
    Span span{};
    int task = 0;
  };

  struct Machine {
    int shift = nowhere;        ///< Nowhere once it is closed.
    std::vector<Slot> slots{};  ///< In order of time.
  };

  /// With no machine, and every task in the pool. It refers to the model.
  explicit PartialAssignment(const PathModel& paths);

  [[nodiscard]] const PathModel::Item& item(int task) const {
    return paths_->items[paths_->item_of[task]];
  }
  [[nodiscard]] const Machine& machine(int index) const { return machines_[index]; }
  [[nodiscard]] int machine_count() const { return static_cast<int>(machines_.size()); }
  [[nodiscard]] const std::vector<int>& machines_of(int shift) const { return of_shift_[shift]; }
  [[nodiscard]] int machine_of(int task) const { return machine_of_[task]; }
  [[nodiscard]] const std::vector<int>& pool() const { return pool_; }
  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] double value() const { return value_; }
  [[nodiscard]] TaskShifts shifts() const;

  [[nodiscard]] std::span<const Slot> overlapping(int machine, Span span) const {
    const std::vector<Slot>& slots = machines_[machine].slots;
    const auto is_over = [&](const Slot& slot) { return slot.span.to <= span.from; };
    // Counting has no branch to mispredict, and so is the quicker on a short machine.
    const auto first = slots.size() <= 16 ? slots.begin() + std::ranges::count_if(slots, is_over)
                                          : std::ranges::partition_point(slots, is_over);
    auto last = first;
    while (last != slots.end() && last->span.from < span.to) ++last;
    return {first, last};
  }

  /// Adds an empty machine of the shift, and returns its number.
  int open(int shift);
  /// Its tasks go to the pool.
  void close(int machine);
  /// Takes the task from the pool, and ejects the tasks that it overlaps.
  void place(int task, int machine);
  void remove(int task);

  /// For invariants: no tasks overlap, and each is in the one place that the indices say.
  [[nodiscard]] bool is_consistent() const;

 private:
  void to_pool(int task);

  const PathModel* paths_;
  std::vector<Machine> machines_;
  std::vector<int> closed_;
  std::vector<std::vector<int>> of_shift_;
  std::vector<int> machine_of_, pool_, place_in_pool_;
  double cost_ = 0;
  double value_ = 0;
};

}  // namespace shiftclass::search
