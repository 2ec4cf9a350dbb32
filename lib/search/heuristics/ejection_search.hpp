// Guided ejection search, after the route minimisation of Nagata and Braysy (Operations Research
// Letters 37, 2009). A task from the ejection pool is inserted on the machine where the tasks that
// it ejects weigh least. A task gets heavier each time that it is inserted, so that the hard ones
// come to stay, and the pool is left with those that are easy to place.
//
// Between insertions come Kempe chain swaps, as in graph colouring: two machines exchange a
// connected group of overlapping tasks, which costs nothing. In SCD the open machines must cost
// less than the incumbent, and now and then one is swapped for another. In MSCS a task weighs its
// value, insertions form short ejection chains, and simulated annealing decides whether a loss is
// accepted.
#pragma once

#include <random>

#include "lib/search/heuristics/partial_assignment.hpp"
#include "lib/search/heuristics/primal_heuristic.hpp"

namespace shiftclass::search {

class EjectionSearch {
 public:
  /// It refers to the model.
  EjectionSearch(const PathModel& paths, unsigned seed);

  /// Starts again with so many machines of each shift, and these tasks on them as far as they fit.
  void start_from(const std::vector<int>& machines, const TaskShifts& shifts);

  std::optional<TaskShifts> run_round(const SearchSnapshot& snapshot);

 private:
  struct Insertion {
    int machine = nowhere;
    double weight = std::numeric_limits<double>::infinity();
  };

  std::size_t below(std::size_t count) { return (random_() >> 32) * count >> 32; }
  double uniform() { return static_cast<double>(random_() >> 11) * 0x1p-53; }
  [[nodiscard]] double weight_of(std::span<const PartialAssignment::Slot> slots) const;

  void construct();
  void adopt(const TaskShifts& shifts);
  void keep_if_best();
  Insertion cheapest_insertion(int task);
  void insert(int task);
  void insert_by_ejection_chain(int task);
  void kempe_swap(double allowed_loss);

  // In ejection_machine_moves.cpp.
  [[nodiscard]] bool may_open(int shift) const;
  [[nodiscard]] double cost_cutoff() const { return -best_ - 1; }
  int machine_to_open(int task);
  void replace_machine(int machine, int shift);
  bool swap_machine(int task, double most_loss);
  void swap_for_cheaper_machine(double most_loss);
  void drop_machines();

  const PathModel* paths_;
  const SearchSnapshot* snapshot_ = nullptr;  // During a round.
  PartialAssignment assignment_;
  std::vector<double> weights_;
  std::vector<int> insertions_;
  std::vector<std::int64_t> swapped_at_;  // Of each shift, in moves.
  std::vector<PartialAssignment::Slot> chain_;
  std::mt19937_64 random_;
  bool has_started_ = false;
  double best_ = -std::numeric_limits<double>::infinity();
  std::optional<TaskShifts> found_;
  double last_lagrangian_value_ = -std::numeric_limits<double>::infinity();
  double temperature_ = 0;
  std::int64_t moves_ = 0;
  std::int64_t work_ = 0;
};

}  // namespace shiftclass::search
