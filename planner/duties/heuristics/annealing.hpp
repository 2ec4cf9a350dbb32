// The local search for plans. It works in turns, between which other methods may improve the
// incumbent.
#pragma once

#include "lib/runtime/budget.hpp"
#include "planner/duties/heuristics/moves.hpp"

namespace shiftclass::duties {

/// It refers to its arguments.
class Annealing {
 public:
  /// Offers a greedy plan at once.
  Annealing(const Model& model, Incumbent& incumbent, const Budget& budget);
  Annealing(const Annealing&) = delete;
  Annealing(Annealing&&) = delete;
  Annealing& operator=(const Annealing&) = delete;
  Annealing& operator=(Annealing&&) = delete;
  ~Annealing() = default;

  /// Tries so many moves, or stops once the incumbent's objective is `enough`.
  void run(std::int64_t moves, std::int64_t enough);
  /// Fills in what a plan of valid duties lacks, and offers it.
  void complete(const Plan& partial);

 private:
  enum class Phase : std::uint8_t { repair, improve };

  void place_required(std::int64_t most_hire);
  void place_optional();
  void begin_next_phase();
  bool dismiss_one();
  void repair_step();
  void improve_step();

  const Model* model_;
  Incumbent* incumbent_;
  const Budget* budget_;
  Roster roster_;
  Moves moves_;
  double typical_gain_ = 0;  // Of a job's value, a trip's cost or a wish. With 0 there is none.
  Phase phase_ = Phase::repair;
  std::int64_t most_hire_ = never;
  std::int64_t done_ = 0;  // Moves of this phase.
  std::int64_t repair_length_ = 0;
  std::int64_t improve_length_ = 0;
  double temperature_ = 0;
};

}  // namespace shiftclass::duties
