// Large neighbourhood search in the master problem.
#pragma once

#include "planner/duties/bounds/column_generation.hpp"
#include "planner/duties/heuristics/roster.hpp"

namespace shiftclass::duties {

/// It refers to its arguments.
class Neighbourhoods {
 public:
  Neighbourhoods(const Relaxation& relaxation, Master& master, ColumnGeneration& generation,
                 Incumbent& incumbent)
      : relaxation_(&relaxation),
        master_(&master),
        generation_(&generation),
        incumbent_(&incumbent) {}

  /// The search needs these first.
  void set_prices(const Relaxation& at_root, const Multipliers& multipliers);
  [[nodiscard]] bool has_prices() const { return !prices_.empty(); }
  /// Frees a part of the incumbent, and dives for a plan that is at least as good.
  void search_one();

 private:
  [[nodiscard]] std::vector<double> losses(const std::vector<Column>& columns) const;
  [[nodiscard]] std::vector<bool> draw_free(const std::vector<Column>& columns);

  const Relaxation* relaxation_;
  Master* master_;
  ColumnGeneration* generation_;
  Incumbent* incumbent_;
  std::vector<double> prices_;
  std::vector<double> best_gains_;  // Of a duty of each team, at those prices.
  Random random_;
  double seats_to_free_ = 0;
};

}  // namespace shiftclass::duties
