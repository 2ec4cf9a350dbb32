// What a time means that is only a number: 9, 0530, 5.30, 0.375 or 46083.375.
//
// Where only the order of the times matters, every reading gives the same answer, and they stay
// numbers. It takes a unit to compare them with clock times, to put them on days, or to measure.
#pragma once

#include <array>

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

/// What the numbers among one table's times have in common.
class BareNumbers {
 public:
  void add(const Cell& cell, const Rational& number, bool is_start, bool is_in_range);

  /// A way of writing the clock that the numbers themselves show.
  [[nodiscard]] std::optional<BareTime> evident() const;
  /// They cannot be meant as plain numbers, whether or not a unit is needed.
  [[nodiscard]] bool need_the_clock() const;
  /// `hint` is what is evident in the other table. Throws InputError if it is unclear.
  [[nodiscard]] BareTime reading(std::optional<BareTime> hint, bool needs_clock) const;

  bool runs_past_midnight = false;  ///< An end is before its start.

 private:
  std::optional<Cell> first_, largest_, with_minutes_;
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

/// The minutes that the number stands for. Fractions of a day are taken to the nearest second, or
/// to the nearest minute where they are written with too few digits to tell. Throws InputError.
Rational minutes_of(const Cell& cell, const Rational& number, BareTime reading);

/// For the note on how a table was read.
std::string_view description_of(BareTime reading);

}  // namespace shiftclass::tables
