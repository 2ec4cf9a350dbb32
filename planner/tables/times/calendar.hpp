// What the dates of both tables show together: the order of day and month, and the year.
#pragma once

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"
#include "planner/tables/times/days.hpp"

namespace shiftclass::tables {

/// Days from 1970.
struct DayRange {
  std::int64_t first = 0;
  std::int64_t last = 0;
};

struct Days {
  Weekdays weekdays{};
  std::vector<DayRange> dates{};
  bool is_serial = false;
};

class Calendar {
 public:
  explicit Calendar(const SheetOptions& options)
      : order_(options.date_order), year_(options.year) {}

  // First each date is shown to it.
  void look_at(const Cell& cell, const WrittenDate& date);
  void look_at_days(const Cell& cell);
  /// Then this, which also gives the style its order of dates. Throws InputError if that is
  /// unclear.
  void settle(TimeStyle& style);

  /// Both throw InputError, also if a weekday beside a date is not that date's.
  [[nodiscard]] std::int64_t day(const Cell& cell, WrittenDate date) const;
  [[nodiscard]] Days days(const Cell& cell) const;

 private:
  [[nodiscard]] std::optional<DateOrder> order_by_weekday() const;

  std::optional<DateOrder> order_;
  std::optional<int> year_;
  std::optional<char> separator_;  // Of dates that do not show their order.
  std::optional<Cell> day_first_, month_first_, year_first_, doubtful_;
  std::optional<std::pair<Cell, WrittenDate>> with_year_, with_weekday_;
  std::optional<std::int64_t> some_day_;  // A date without a year is the one nearest to this.
};

}  // namespace shiftclass::tables
