// Numbers and times are refused, or are read again as they are written.
#include "planner/tables/formats/numbers.hpp"

#include "fuzz/target.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/guess/languages.hpp"
#include "planner/tables/spreadsheet.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  static const tables::Spelling usual(tables::likely_spelling({}, {}));
  unless_refused([&] { return tables::read_gap(bytes); });
  for (const auto& [days, start, finish] : tables::read_ranges(bytes, usual))
    expect(!start.empty() && !finish.empty() && (days.empty() || tables::read_days(days, usual)),
           "a range lacks a part");
  if (const auto number = unless_refused([&] { return Rational::parse(bytes); })) {
    expect(Rational::parse(number->str()) == *number, "a number changes when it is written");
    expect(unless_refused([&] { return Rational::parse(number_text(*number)); }) == number,
           "a number changes when it is shown");
    expect(tables::read_number(bytes, '.', '.') == *number, "a plain number is another in a table");
  }
  unless_refused([&] { return tables::read_number(bytes, {}, ','); });
  unless_refused([&] { return tables::read_offset(bytes); });
  unless_refused([&] {
    const tables::WrittenTime time =
        tables::read_time(bytes, usual).value_or(tables::WrittenTime{});
    const Rational midnight =
        time.date ? 24 * 60 * tables::day_of(*time.date, time.date->order.value_or(DateOrder::dmy))
                  : 0;
    const Rational minutes = (midnight + time.clock.value_or(0)).floor();
    const TimeStyle style{.twelve_hours = time.twelve_hours};
    const std::string shown = date_text(minutes, style) + " " + clock_text(minutes, style);
    if (shown < "1801" || shown > "8999") return false;
    const auto again =
        unless_refused([&] { return tables::read_time(shown, usual); }).value_or(std::nullopt);
    expect(
        again && again->date &&
            (24 * 60 * tables::day_of(*again->date, DateOrder::ymd)) + again->clock.value_or(-1) ==
                minutes,
        "a time changes when it is shown: " + shown);
    return true;
  });
}
