// Tasks on machines, with no overlap, and a pool of the tasks that have no place.
#pragma once

#include <span>
#include <vector>

#include "lib/search/model/lanes.hpp"

namespace shiftclass::engine {

class Board {
 public:
  struct Slot {
    Span span{};
    int task = 0;
  };

  struct Lane {
    int shift = nowhere;        ///< Nowhere once it is closed.
    std::vector<Slot> slots{};  ///< In order of time.
  };

  /// With no lane, and every task in the pool. It refers to the model.
  explicit Board(const LaneModel& lanes);

  [[nodiscard]] const LaneModel::Item& item(int task) const {
    return lanes_->items[lanes_->item_of[task]];
  }
  [[nodiscard]] const Lane& lane(int index) const { return all_[index]; }
  [[nodiscard]] int lanes() const { return static_cast<int>(all_.size()); }
  [[nodiscard]] const std::vector<int>& lanes_of(int shift) const { return of_shift_[shift]; }
  [[nodiscard]] int lane_of(int task) const { return lane_of_[task]; }
  [[nodiscard]] const std::vector<int>& pool() const { return pool_; }
  [[nodiscard]] double cost() const { return cost_; }
  [[nodiscard]] double value() const { return value_; }
  [[nodiscard]] TaskShifts shifts() const;

  [[nodiscard]] std::span<const Slot> overlapping(int lane, Span span) const {
    const std::vector<Slot>& slots = all_[lane].slots;
    const auto is_over = [&](const Slot& slot) { return slot.span.to <= span.from; };
    // Counting has no branch to mispredict, and so is the quicker on a short lane.
    const auto first = slots.size() <= 16 ? slots.begin() + std::ranges::count_if(slots, is_over)
                                          : std::ranges::partition_point(slots, is_over);
    auto last = first;
    while (last != slots.end() && last->span.from < span.to) ++last;
    return {first, last};
  }

  int open(int shift);
  /// Its tasks go to the pool.
  void close(int lane);
  /// From the pool. The tasks that it overlaps go there.
  void place(int task, int lane);
  void remove(int task);

 private:
  void to_pool(int task);

  const LaneModel* lanes_;
  std::vector<Lane> all_;
  std::vector<int> closed_;
  std::vector<std::vector<int>> of_shift_;
  std::vector<int> lane_of_, pool_, place_in_pool_;
  double cost_ = 0;
  double value_ = 0;
};

}  // namespace shiftclass::engine
