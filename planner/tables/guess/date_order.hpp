// Whether 01/02/2026 has the day or the month first, by the other dates.
#pragma once

#include "planner/tables/read/calendar.hpp"

namespace shiftclass::tables {

class DateSigns {
 public:
  void look_at(const Cell& cell, const WrittenDate& date);
  /// Throws InputError if the cell holds no days.
  void look_at_days(const Cell& cell);

  /// Nothing is returned if no date shows it. Throws InputError if two disagree.
  [[nodiscard]] std::optional<DateOrder> order(const Settings& settings) const;

 private:
  [[nodiscard]] bool fits_its_weekday(Settings settings, DateOrder order) const;

  std::optional<Cell> year_first_, day_first_, month_first_, serial_;
  std::optional<std::pair<Cell, WrittenDate>> with_year_, with_weekday_;
};

}  // namespace shiftclass::tables
