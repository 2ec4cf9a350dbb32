// Solving the linear programme over all columns, at one node of the tree.
#pragma once

#include <functional>

#include "planner/duties/bounds/master.hpp"

namespace shiftclass::duties {

/// It refers to its arguments.
class ColumnGeneration {
 public:
  /// `between_rounds` may improve the incumbent, and returns whether to go on.
  ColumnGeneration(Relaxation& relaxation, Master& master, const Incumbent& incumbent,
                   const Budget& budget, std::function<bool()> between_rounds);

  /// Generates columns until the bound leaves no room for a better plan, or can fall no further by
  /// a whole unit. `best` is improved as it goes. Returns whether the master has a solution to
  /// branch on.
  bool bound_node(std::optional<DualBound>& best);
  /// A few rounds around the columns that are fixed, or until the master's objective is enough.
  /// Returns whether the master has a solution. The columns keep their indices.
  bool improve_master(double enough);

  /// With the leaf's prices for the seats. Nothing if it has none.
  std::optional<DualBound> bound_by(const DutyLeaf& leaf);

  /// Whether a bound leaves no room for a plan that is better than the incumbent.
  [[nodiscard]] bool prunes(double bound) const;
  /// The bound, rounded down to an objective that a plan can have.
  [[nodiscard]] static double rounded(double bound);
  [[nodiscard]] std::int64_t work() const { return pricing_work_ + master_->work(); }

 private:
  struct Round {
    std::vector<Column> columns{};  // That would improve the master.
    double doubt = 0;               // How much lower a wider beam could bring the bound.
  };
  enum class Ending : std::uint8_t { converged, pruned, stopped };

  /// Raises `of_segment` to bounds on the paths. Nothing is returned once the budget is spent.
  std::optional<Round> price_all(Multipliers& point, std::size_t width);
  [[nodiscard]] bool would_prune(double bound) const;
  std::optional<Ending> add_columns(std::optional<DualBound>& centre, std::size_t& width);
  Ending converge(std::optional<DualBound>& best);

  Relaxation* relaxation_;
  Master* master_;
  const Incumbent* incumbent_;
  const Budget* budget_;
  std::function<bool()> between_rounds_;
  std::int64_t pricing_work_ = 0;
};

}  // namespace shiftclass::duties
