#include "planner/tables/guess/date_order.hpp"

namespace shiftclass::tables {
namespace {

std::optional<DateOrder> order_in_heading(const Column& column) {
  const std::string heading = squeezed(column.full_heading());
  if (heading.find("ddmmyy") != std::string::npos) return DateOrder::dmy;
  return heading.find("mmddyy") != std::string::npos ? std::optional(DateOrder::mdy) : std::nullopt;
}

}  // namespace

void DateSigns::look_at(const Cell& cell, const WrittenDate& date) {
  if (date.has_year && !with_year_) with_year_ = {cell, date};
  if (date.order) return;
  const auto [first, second, third] = date.fields;
  const bool is_open =
      first != second && first <= 12 && second <= 12 && !day_first_ && !month_first_;
  const std::optional<DateOrder> said = is_open ? order_in_heading(cell.of_column()) : std::nullopt;
  if (!year_first_ && date.separator == '-' && third <= 31 && second <= 12) year_first_ = cell;
  // Where dates have full stops, the day comes first.
  const bool has_stops = date.separator == '.' && second <= 12 && (third > 31 || !date.has_year);
  if (!day_first_ && (first > 12 || said == DateOrder::dmy || has_stops)) day_first_ = cell;
  if (!month_first_ && (second > 12 || said == DateOrder::mdy)) month_first_ = cell;
  if (!with_weekday_ && first != second && date.weekday) with_weekday_ = {cell, date};
}

void DateSigns::look_at_days(const Cell& cell) {
  if (serial_day(cell.text)) {
    serial_ = cell;
    return;
  }
  for (const auto& [first, last] : written_days(cell).dates) {
    look_at(cell, first);
    look_at(cell, last);
  }
}

bool DateSigns::fits_its_weekday(Settings settings, DateOrder order) const {
  settings.date_order = order;
  Questions trial;
  Calendar calendar(settings, trial);
  trial.attempt([&] {
    if (serial_) calendar.look_at_days(*serial_);
    if (with_year_) calendar.look_at(with_year_->first, with_year_->second);
    TimeStyle style;
    calendar.settle(style);
    if (with_weekday_) static_cast<void>(calendar.day(with_weekday_->first, with_weekday_->second));
  });
  return trial.all().empty();
}

std::optional<DateOrder> DateSigns::order(const Settings& settings) const {
  if (year_first_)
    year_first_->ask(
        "--date-order",
        "may have the year first or last; say which with --date-order ymd, dmy or mdy");
  if (day_first_ && month_first_)
    month_first_->ask("--date-order",
                      "has the month first, and " + day_first_->cited() + " has the day first");
  if (day_first_ || month_first_) return day_first_ ? DateOrder::dmy : DateOrder::mdy;
  // Of the two readings of "Mon 2/3", often only one is a Monday.
  const bool has_day_first = fits_its_weekday(settings, DateOrder::dmy);
  if (!with_weekday_ || has_day_first == fits_its_weekday(settings, DateOrder::mdy))
    return std::nullopt;
  return has_day_first ? DateOrder::dmy : DateOrder::mdy;
}

}  // namespace shiftclass::tables
