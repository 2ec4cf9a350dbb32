#include "planner/tables/read/calendar.hpp"

#include <cmath>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/number_format.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

// A day may have a time after it, as where a spreadsheet shows midnight.
WrittenDays written_days(const Cell& cell) {
  if (std::optional<WrittenDays> days = read_days(cell.text, cell.spelling()))
    return std::move(*days);
  const std::string lowered = lower_case(cell.text);
  Scanner in(lowered, cell.spelling());
  in.take("'");
  const std::optional<WrittenDate> date = take_date(in);
  if (date && in.rest().find(':') != std::string_view::npos) return {.dates = {{*date, *date}}};
  cell.ask_meaning("is not a date such as 2001-02-19, nor weekdays such as Mon or Mon-Fri",
                   "such a date or such weekdays");
}

void Calendar::look_at(const Cell& cell, const WrittenDate& date) {
  if (date.has_year && !with_year_) with_year_ = {cell, date};
  if (!date.has_year)
    without_year_.emplace(
        date.fields[date.order.value_or(order_.value_or(DateOrder::dmy)) == DateOrder::dmy ? 1 : 0],
        cell);
  // The ids of jobs and shifts have their dates in this style, and must not change with the
  // absences.
  if (!date.order && !cell.table->of_absences)
    separator_ = date.separator == '-' ? '/' : date.separator;
}

void Calendar::look_at_days(const Cell& cell) {
  if (const std::optional<int> serial = serial_day(cell.text)) {
    some_day_ = *serial + serial_epoch(cell.table->from_1904);
    return;
  }
  for (const auto& [first, last] : written_days(cell).dates) {
    look_at(cell, first);
    look_at(cell, last);
  }
}

void Calendar::ask_once(const Cell& cell, const std::string& topic,
                        const std::string& cause) const {
  if (asked_.insert(topic).second) questions_->add(Question(cell.place(), cause, topic));
}

void Calendar::settle(TimeStyle& style) {
  if (separator_) style.separator = *separator_, style.order = order_.value_or(DateOrder::dmy);
  // Nothing from March to October, so that the dates run over the new year.
  if (year_ && without_year_.contains(12) && without_year_.contains(1) &&
      without_year_.lower_bound(3)->first > 10)
    without_year_.at(1).refuse("is in January, and " + without_year_.at(12).cited() +
                               " in December; write the year in one of them, in place of --year");
  if (with_year_) some_day_ = day(with_year_->first, with_year_->second);
}

std::int64_t Calendar::day(const Cell& cell, WrittenDate date) const {
  DateOrder order =
      date.order.value_or(order_.value_or(date.fields[1] > 12 ? DateOrder::mdy : DateOrder::dmy));
  if (!date.order && !order_ && date.fields[0] != date.fields[1]) {
    ask_once(
        cell, "--date-order",
        "may have the day or the month first; say which with --date-order dmy or --date-order mdy");
    date.weekday.reset();
  }
  if (!date.has_year) {
    if (!year_ && !some_day_) {
      ask_once(
          cell, "--year",
          quote(cell.text) + " has no year, and no other date has one; give it, as in --year 2026");
      date.weekday.reset();
    }
    if (order == DateOrder::ymd) order = DateOrder::mdy;
    constexpr std::int64_t in_a_leap_year = 900;
    // Months of 30.44 days are close enough to tell which year is the nearest.
    const int month = date.fields[order == DateOrder::mdy ? 0 : 1];
    date.fields[2] = year_.value_or(
        1970 +
        static_cast<int>(std::lround(
            (static_cast<double>(some_day_.value_or(in_a_leap_year)) - ((month - 0.5) * 30.44)) /
            365.2425)));
  }
  std::int64_t found = 0;
  try {
    found = day_of(date, order);
  } catch (const InputError& error) {
    cell.refuse(error.what());
  }
  if (date.weekday && *date.weekday != weekday_of(found))
    cell.refuse(fmt::format("{} is a {}, and not a {}", date_text(found * minutes_a_day, {}),
                            weekday_name(weekday_of(found)), weekday_name(*date.weekday)));
  return found;
}

Days Calendar::days(const Cell& cell) const {
  if (!cell.exists()) return {};
  if (const std::optional<int> serial = serial_day(cell.text)) {
    const std::int64_t own = *serial + serial_epoch(cell.table->from_1904);
    return {.dates = {{own, own}}, .is_serial = true};
  }
  const WrittenDays written = written_days(cell);
  Days found{written.weekdays};
  for (const auto& [first, last] : written.dates) {
    const DayRange& range = found.dates.emplace_back(DayRange{day(cell, first), day(cell, last)});
    if (range.last < range.first) cell.refuse(quote(cell.text) + " ends before it begins");
  }
  return found;
}

}  // namespace shiftclass::tables
