#include "planner/tables/times/calendar.hpp"

#include <cmath>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/files/number_format.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// A day may have a time after it, as where a spreadsheet shows midnight.
WrittenDays written_days(const Cell& cell) {
  if (std::optional<WrittenDays> days = read_days(cell.text)) return std::move(*days);
  const std::string lowered = lower_case(cell.text);
  Scanner in(lowered);
  in.take("'");
  const std::optional<WrittenDate> date = take_date(in);
  if (date && in.rest().find(':') != std::string_view::npos) return {.dates = {{*date, *date}}};
  cell.refuse_or_ignore(quote(cell.text) +
                        " is not a date such as 2001-02-19, nor weekdays such as Mon or Mon-Fri");
}

std::optional<DateOrder> order_in_heading(const Column& column) {
  const std::string heading = squeezed(column.full_heading());
  if (heading.find("ddmmyy") != std::string::npos) return DateOrder::dmy;
  if (heading.find("mmddyy") != std::string::npos) return DateOrder::mdy;
  return std::nullopt;
}

}  // namespace

void Calendar::look_at(const Cell& cell, const WrittenDate& date) {
  if (date.has_year && !with_year_) with_year_ = {cell, date};
  if (date.order) return;
  const auto [first, second, third] = date.fields;
  const std::optional<DateOrder> said =
      first != second && first <= 12 && second <= 12 && !day_first_ && !month_first_
          ? order_in_heading(cell.of_column())
          : std::nullopt;
  separator_ = date.separator == '-' ? '/' : date.separator;
  if (!year_first_ && date.separator == '-' && third <= 31 && second <= 12) year_first_ = cell;
  if (!day_first_ && (first > 12 || said == DateOrder::dmy ||
                      (date.separator == '.' && second <= 12 && (third > 31 || !date.has_year))))
    day_first_ = cell;
  if (!month_first_ && (second > 12 || said == DateOrder::mdy)) month_first_ = cell;
  if (!doubtful_ && first != second) doubtful_ = cell;
  if (!with_weekday_ && first != second && date.weekday) with_weekday_ = {cell, date};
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

// Of the two readings of "Mon 2/3", often only one is a Monday.
std::optional<DateOrder> Calendar::order_by_weekday() const {
  std::vector<DateOrder> possible;
  for (const DateOrder order : {DateOrder::dmy, DateOrder::mdy}) {
    Calendar trial = *this;
    trial.order_ = order;
    try {
      if (with_year_) trial.some_day_ = trial.day(with_year_->first, with_year_->second);
      static_cast<void>(trial.day(with_weekday_->first, with_weekday_->second));
    } catch (const InputError&) {
      continue;
    }
    possible.push_back(order);
  }
  return possible.size() == 1 ? std::optional(possible[0]) : std::nullopt;
}

void Calendar::settle(TimeStyle& style) {
  if (!order_ && year_first_)
    year_first_->refuse(
        "may have the year first or last; say which with --date-order ymd, dmy or mdy");
  if (!order_ && day_first_ && month_first_)
    month_first_->refuse("has the month first, and " + day_first_->cited() + " has the day first");
  if (!order_ && (day_first_ || month_first_))
    order_ = day_first_ ? DateOrder::dmy : DateOrder::mdy;
  if (!order_ && with_weekday_) order_ = order_by_weekday();
  if (!order_ && doubtful_)
    doubtful_->refuse(
        "may have the day or the month first; say which with --date-order dmy or --date-order mdy");
  order_ = order_.value_or(DateOrder::dmy);
  if (separator_) style.separator = *separator_, style.order = *order_;
  if (with_year_) some_day_ = day(with_year_->first, with_year_->second);
}

std::int64_t Calendar::day(const Cell& cell, WrittenDate date) const {
  DateOrder order = date.order.value_or(order_.value_or(DateOrder::dmy));
  if (!date.has_year) {
    if (!year_ && !some_day_)
      cell.refuse(quote(cell.text) +
                  " has no year, and no other date has one; give it, as in --year 2026");
    if (order == DateOrder::ymd) order = DateOrder::mdy;
    // Months of 30.44 days are close enough to tell which year is the nearest.
    const int month = date.fields[order == DateOrder::mdy ? 0 : 1];
    date.fields[2] = year_.value_or(
        1970 +
        static_cast<int>(std::lround(
            (static_cast<double>(some_day_.value_or(0)) - ((month - 0.5) * 30.44)) / 365.2425)));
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
