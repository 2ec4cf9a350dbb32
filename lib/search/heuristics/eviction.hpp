// Local search by eviction. A task from the pool takes the lane where the tasks that it evicts
// weigh least. A task gets heavier each time that it is placed, so that the hard ones come to stay
// and the pool is left with those that are easy to place.
//
// Between those moves, two lanes swap a block of tasks that overlap each other, which costs
// nothing. In SCD the lanes must cost less than the best solution, and now and then one is traded
// for another. In MSCS a task weighs its value, and a move that loses value is taken with a chance
// that falls.
#pragma once

#include <random>

#include "lib/search/heuristics/board.hpp"
#include "lib/search/heuristics/finder.hpp"

namespace shiftclass::engine {

class Eviction {
 public:
  /// It refers to the model.
  Eviction(const LaneModel& lanes, unsigned seed);

  /// Starts again with so many machines of each shift, and these tasks on them as far as they fit.
  void start_from(const std::vector<int>& machines, const TaskShifts& shifts);

  std::optional<TaskShifts> take_turn(const Brief& brief);

 private:
  struct Choice {
    int lane = nowhere;
    double weight = std::numeric_limits<double>::infinity();
  };

  std::size_t below(std::size_t count) { return (random_() >> 32) * count >> 32; }
  double uniform() { return static_cast<double>(random_() >> 11) * 0x1p-53; }
  [[nodiscard]] double weight_of(std::span<const Board::Slot> slots) const;

  void construct();
  void adopt(const TaskShifts& shifts);
  void keep_if_best();
  Choice lightest_place(int task);
  void insert(int task);
  void insert_for_value(int task);
  void swap_block(double allowed_loss);

  // In hiring.cpp.
  [[nodiscard]] bool may_open(int shift) const;
  [[nodiscard]] double budget() const { return -best_ - 1; }
  int lane_to_open(int task);
  void replace(int lane, int shift);
  bool trade(int task, double most_loss);
  void bargain(double most_loss);
  void cut_cost();

  const LaneModel* lanes_;
  const Brief* brief_ = nullptr;  // During a turn.
  Board board_;
  std::vector<double> weights_;
  std::vector<int> placings_;
  std::vector<std::int64_t> traded_at_;  // Of each shift, in moves.
  std::vector<Board::Slot> block_;
  std::mt19937_64 random_;
  bool has_started_ = false;
  double best_ = -std::numeric_limits<double>::infinity();
  std::optional<TaskShifts> found_;
  double guided_by_ = -std::numeric_limits<double>::infinity();  // The last turn's bound.
  double heat_ = 0;
  std::int64_t moves_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace shiftclass::engine
