#include "lib/search/heuristics/board.hpp"

#include <numeric>

namespace shiftclass::engine {

Board::Board(const LaneModel& lanes)
    : lanes_(&lanes),
      of_shift_(lanes.shifts()),
      lane_of_(lanes.item_of.size(), nowhere),
      pool_(lane_of_.size()) {
  std::iota(pool_.begin(), pool_.end(), 0);
  place_in_pool_ = pool_;
}

TaskShifts Board::shifts() const {
  TaskShifts shifts;
  shifts.reserve(lane_of_.size());
  for (const int lane : lane_of_) shifts.push_back(lane == nowhere ? nowhere : all_[lane].shift);
  return shifts;
}

int Board::open(int shift) {
  if (closed_.empty()) {
    closed_.push_back(lanes());
    all_.emplace_back();
  }
  const int lane = of_shift_[shift].emplace_back(closed_.back());
  closed_.pop_back();
  all_[lane].shift = shift;
  cost_ += lanes_->costs[shift];
  return lane;
}

void Board::close(int lane) {
  for (const Slot& slot : all_[lane].slots) to_pool(slot.task);
  all_[lane].slots.clear();
  const int shift = std::exchange(all_[lane].shift, nowhere);
  std::erase(of_shift_[shift], lane);
  closed_.push_back(lane);
  cost_ -= lanes_->costs[shift];
}

void Board::to_pool(int task) {
  lane_of_[task] = nowhere;
  place_in_pool_[task] = static_cast<int>(pool_.size());
  pool_.push_back(task);
  value_ -= item(task).value;
}

void Board::place(int task, int lane) {
  pool_[place_in_pool_[task]] = pool_.back();
  place_in_pool_[pool_.back()] = place_in_pool_[task];
  pool_.pop_back();
  const std::span<const Slot> evicted = overlapping(lane, item(task).span);
  for (const Slot& slot : evicted) to_pool(slot.task);
  std::vector<Slot>& slots = all_[lane].slots;
  const auto first = slots.begin() + (evicted.data() - slots.data());
  slots.insert(slots.erase(first, first + std::ssize(evicted)), {item(task).span, task});
  lane_of_[task] = lane;
  value_ += item(task).value;
}

void Board::remove(int task) {
  std::vector<Slot>& slots = all_[lane_of_[task]].slots;
  slots.erase(slots.begin() + (overlapping(lane_of_[task], item(task).span).data() - slots.data()));
  to_pool(task);
}

}  // namespace shiftclass::engine
