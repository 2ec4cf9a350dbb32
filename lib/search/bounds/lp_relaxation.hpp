// The LP relaxation of a model, in flow form. The rows that a job is in follow one another, so that
// after each row is subtracted from the next, an option has two entries however long its job is
// (Veinott and Wagner, Operations Research 10, 1962).
//
// It guides the branching and suggests prices. Nothing that it returns is believed before
// safe_bound or objective_of has checked it exactly.
#pragma once

#include <functional>
#include <vector>

#include "lib/search/bounds/safe_bound.hpp"
#include "lib/search/bounds/simplex.hpp"

namespace shiftclass::search {

class LpRelaxation {
 public:
  using Outcome = Simplex::Outcome;

  /// The first solve starts from the options that `start` prefers. It refers to the model.
  LpRelaxation(const Model& model, const Counts& start, const Terminator& terminator);

  Outcome solve(const Domain& domain);

  /// After a solve that was optimal: the value of each variable.
  [[nodiscard]] std::vector<double> values() const;
  /// Prices for a bound, after a solve that was optimal or stopped.
  [[nodiscard]] RowPrices prices() const;
  /// Whether floating point cannot tell one step from none.
  [[nodiscard]] bool is_coarse() const { return scale_ != 1; }
  /// The first call makes the prices exact for the basis. Each further one moves to a better basis,
  /// so that the values may change. False if there is nothing more to gain.
  bool refine();

  /// After a solve that was infeasible: prices of weight 0.
  RowPrices refuting_prices();

  [[nodiscard]] Simplex::Basis basis() const { return simplex_.basis(); }
  void restore(const Simplex::Basis& basis) { simplex_.restore(basis); }
  [[nodiscard]] std::int64_t pivots() const { return simplex_.pivots(); }

 private:
  // The columns are: the options, of which a class with two needs only the first; the machines of
  // each shift, and its extra machines, which measure infeasibility; the idle machines of each row.
  struct Layout {
    explicit Layout(const Model& model);
    SparseColumns columns;
    std::vector<double> right_side;
    std::vector<Rational> gains;
    std::vector<int> column_of;  // Of each variable; -1 for the second of two options.
    int first_extra = 0;
    int first_idle = 0;
  };

  bool solve_for_error();
  void aim_at_objective();
  void aim_at_feasibility();
  [[nodiscard]] RowPrices row_prices(const Rational& weight,
                                     const std::vector<Rational>& duals) const;

  const Model* model_;
  Terminator terminator_;
  Layout layout_;
  Simplex simplex_;
  Rational scale_ = 1;             // The simplex sees each gain divided by this.
  std::vector<int> slice_of_row_;  // For the first solve of a long model.
  bool objective_is_set_ = false;
  std::vector<Rational> refined_;  // The duals, once they are refined.
};

}  // namespace shiftclass::search
