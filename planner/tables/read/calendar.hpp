// From a date as it is written to a day, by the reading's order of dates and its year.
#pragma once

#include <map>

#include "planner/tables/formats/days.hpp"
#include "planner/tables/read/cell.hpp"
#include "planner/tables/reading/questions.hpp"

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

/// The days in a cell that is no serial date. Throws InputError.
WrittenDays written_days(const Cell& cell);

/// Where the reading lacks the order or the year, it asks, and goes on with one that may do. So the
/// other questions are found too. It refers to the questions.
class Calendar {
 public:
  Calendar(const Settings& settings, Questions& questions)
      : order_(settings.date_order), year_(settings.year), questions_(&questions) {}

  // First each date is shown to it, since one without a year goes by those that have one.
  void look_at(const Cell& cell, const WrittenDate& date);
  void look_at_days(const Cell& cell);
  /// Then this, which also gives the style its order of dates. Throws InputError.
  void settle(TimeStyle& style);

  /// Both throw InputError, also if a weekday beside a date is not that date's.
  [[nodiscard]] std::int64_t day(const Cell& cell, WrittenDate date) const;
  [[nodiscard]] Days days(const Cell& cell) const;

 private:
  void ask_once(const Cell& cell, const std::string& topic, const std::string& cause) const;

  std::optional<DateOrder> order_;
  std::optional<int> year_;
  Questions* questions_;
  mutable std::set<std::string> asked_;
  std::optional<char> separator_;  // Of dates that do not show their order.
  std::optional<std::pair<Cell, WrittenDate>> with_year_;
  std::map<int, Cell> without_year_;      // The first of each month.
  std::optional<std::int64_t> some_day_;  // A date without a year is the one nearest to this.
};

}  // namespace shiftclass::tables
