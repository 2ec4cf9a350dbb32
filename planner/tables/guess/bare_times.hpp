// What a time means that is only a number: 9, 0530, 5.30, 0.375 or 46083.375.
//
// Where only the order of the times matters, every reading gives the same answer, and they stay
// numbers. It takes a unit to compare them with clock times, to put them on days, or to measure.
#pragma once

#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

/// What the numbers among one table's times have in common.
class BareNumbers {
 public:
  void add(const Cell& cell, const Rational& number, bool is_start, bool is_in_range);

  /// After both were added.
  void add_row(const Cell& start, const Rational& from, const Cell& finish, const Rational& to);

  /// A way of writing the clock that the numbers themselves show.
  [[nodiscard]] std::optional<BareTime> evident() const;
  /// They cannot be meant as plain numbers, whether or not a unit is needed.
  [[nodiscard]] bool need_the_clock() const;
  /// `hint` is what is evident in the other table. Throws InputError if it is unclear.
  [[nodiscard]] BareTime reading(std::optional<BareTime> hint, bool needs_clock) const;
  /// Among numbers such as 0530, whether 9 is 9:00. It is in a table of ranges, which people type,
  /// and it is 0:09 where a program has dropped the zeros. Throws InputError if that is unclear.
  [[nodiscard]] bool short_ones_are_hours() const;

 private:
  std::optional<Cell> first_, largest_, with_minutes_, short_, short_in_odd_row_,
      short_off_the_grid_;
  bool others_on_the_grid_ = true;   // Of five minutes.
  bool runs_past_midnight_ = false;  // An end is before its start.
  Rational least_, most_, last_start_;
  bool all_whole_ = true;
  bool all_hhmm_ = true;
  bool all_quarters_ = true;    // As HHMM.
  bool all_half_hours_ = true;  // As minutes.
  bool has_leading_zero_ = false;
  bool all_below_sixty_ = true;  // After the point.
  bool all_two_places_ = true;
  bool has_long_fraction_ = false;
  bool is_in_range_ = false;
};

}  // namespace shiftclass::tables
