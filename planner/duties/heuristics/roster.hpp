// A plan that the local search changes in place. Its duties may break the rules for a while.
#pragma once

#include <deque>
#include <random>

#include "planner/duties/plan.hpp"

namespace shiftclass::duties {

/// One machine.
struct Lane {
  int worker = 0;
  std::vector<int> seats{};  ///< In order of start.
  Measure measure{};
  int rank = 0;  ///< Its place among the lanes of its worker, where those with seats come first.
};

/// It refers to the model.
class Roster {
 public:
  static constexpr int nowhere = -1;

  explicit Roster(const Model& model, const Plan& plan = {});

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Lane& lane(int id) const { return lanes_[id]; }
  [[nodiscard]] int lanes() const { return static_cast<int>(lanes_.size()); }
  [[nodiscard]] int lane_of(int seat) const { return lane_of_[seat]; }
  /// The worker's lanes that have seats, and then an empty one if it has another machine.
  [[nodiscard]] std::span<const int> choices(int worker) const;
  /// The lanes that have an excess.
  [[nodiscard]] const std::vector<int>& broken() const { return broken_; }
  /// The cost of the machines that have seats.
  [[nodiscard]] std::int64_t hire() const { return hire_; }
  /// It counts a job's value if its first seat is in a lane.
  [[nodiscard]] std::int64_t objective() const { return earned_ - hire_; }
  [[nodiscard]] Plan plan() const;

  /// A seat that another lane has too must leave that one next.
  void set(int lane, std::span<const int> seats, Measure measure);

 private:
  void move_to_rank(int lane, int rank);
  void keep_one_spare(int worker);

  const Model* model_;
  std::deque<Lane> lanes_;
  std::vector<std::vector<int>> lanes_of_;  // For each worker, by rank.
  std::vector<int> used_;
  std::vector<int> lane_of_;
  std::vector<std::int64_t> value_;  // Of each seat.
  std::vector<int> broken_;
  std::int64_t hire_ = 0;
  std::int64_t earned_ = 0;
};

/// It gives the same numbers with every standard library.
class Random {
 public:
  /// From 0 to one less than the count.
  int below(std::size_t count) { return static_cast<int>(((engine_() >> 32) * count) >> 32); }
  double fraction() { return static_cast<double>((engine_() >> 11) + 1) * 0x1p-53; }
  template <class List>
  int one_of(const List& list) {
    return list[below(list.size())];
  }

 private:
  std::mt19937_64 engine_{1};
};

}  // namespace shiftclass::duties
