// The restricted master problem: the linear programme over the columns found so far.
//
//   for each seat      the columns that have it add up to y, which says that its job is done
//   for each segment   its columns add up to at most h, the machines of its team that are hired
//   for each shared cap, rest row and choice, one row more
//
// Artificial variables, at a penalty, keep it feasible.
#pragma once

#include "planner/duties/bounds/growing_lp.hpp"
#include "planner/duties/bounds/relaxation.hpp"

namespace shiftclass::duties {

/// It refers to its arguments.
class Master {
 public:
  Master(Relaxation& relaxation, const Budget& budget);

  void add(std::vector<Column> columns);
  /// Returns their indices.
  std::vector<std::size_t> find_or_add(const std::vector<Column>& columns);
  /// Moves to another node of the tree, and frees all columns that were fixed.
  void set_choices(const std::vector<Choice>& choices);
  void set_objective(double weight, double penalty);
  /// Lets a seat be taken more than once, which steadies the multipliers. Only for hereditary
  /// models.
  void allow_surplus(bool is_allowed);
  /// These columns are taken, no others are, and those that conflict with them are shut out.
  void fix(const std::vector<std::size_t>& columns);

  /// Adds rest rows until none is broken. Returns whether it found an optimum.
  bool solve();
  /// Drops idle columns that are far from entering, if there are many. It changes their indices, so
  /// that none may be fixed.
  void thin_out();

  [[nodiscard]] double objective() const { return lp_.objective() * scale_; }

  [[nodiscard]] double weight() const { return weight_; }
  [[nodiscard]] double penalty() const { return penalty_; }
  /// A reduced gain below this counts as none.
  [[nodiscard]] double tolerance() const;
  [[nodiscard]] Multipliers multipliers() const;
  [[nodiscard]] double reduced_gain(const Column& column) const;
  [[nodiscard]] bool uses_artificials() const;
  [[nodiscard]] const std::vector<Column>& columns() const { return columns_; }
  [[nodiscard]] double value(std::size_t column) const {
    return lp_.values()[first_duty_ + column];
  }
  /// Holds the paths of a segment to what the fixed columns leave of the seats and the shared caps.
  void keep_to_what_is_left(int segment, PathGains& gains) const;
  [[nodiscard]] bool is_full(int segment) const { return room_[segment] == 0; }
  [[nodiscard]] double hired(int team) const { return lp_.values()[first_hire_ + team]; }
  /// The columns whose value is about 1.
  [[nodiscard]] Plan whole_columns() const;
  [[nodiscard]] std::int64_t work() const { return lp_.work(); }

 private:
  // A row after the fixed ones.
  struct FurtherRow {
    bool is_rest = false;
    std::size_t index = 0;  // Among the rests or the choices.
  };

  void add_fixed_columns();
  [[nodiscard]] double use_of(int cap, const Column& column) const;
  [[nodiscard]] LpLine line_of(const Column& column) const;
  [[nodiscard]] LpLine row_of(const Choice& choice) const;
  [[nodiscard]] std::vector<RestRow> broken_rests() const;

  Relaxation* relaxation_;
  const Model* model_;
  const Network* network_;
  GrowingLp lp_;
  std::vector<Column> columns_;
  std::vector<bool> is_taken_;
  std::vector<double> left_of_cap_;  // As a part of it.
  std::vector<std::int64_t> room_;   // In each segment, for further columns.
  std::vector<FurtherRow> further_;
  double scale_ = 1;  // The LP's gains are the model's, divided by this.
  double weight_ = 1;
  double penalty_ = 0;
  // Rows: the seats come first. Columns: the jobs do.
  int first_segment_row_;
  int first_cap_row_;
  int first_further_row_;
  int first_hire_;
  int first_surplus_;
  int first_artificial_;  // It serves all choices, and the others one seat each.
  int first_duty_ = 0;
};

}  // namespace shiftclass::duties
