#include "planner/tables/read/time_reader.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/cells/number_format.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/bare_time.hpp"
#include "planner/tables/read/cell_numbers.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

std::optional<WrittenTime> time_in(const Cell& cell) {
  std::optional<WrittenTime> time;
  try {
    time = read_time(cell.text, cell.spelling());
  } catch (const InputError& error) {
    cell.refuse(error.what());
  }
  if (!time && !has_digit(cell.text))
    cell.refuse(quote(cell.text) + " is not a time such as 7.5, 9:05 or 2001-02-19 05:25");
  if (!time) return time;
  if (!time->offset) time->offset = cell.of_column().offset;
  // Databases save a clock time on a day of their own, in 1899 or 1900.
  const auto is_no_year = [](int field) { return field == 1899 || field == 1900; };
  if (time->date && time->clock && std::ranges::any_of(time->date->fields, is_no_year))
    time->date.reset();
  return time;
}

void for_all_times(const Table& table, Questions& questions,
                   const std::function<void(const Slot&)>& visit) {
  if (!table.of_absences && !table.of_skills) for_each_slot(table, questions, visit);
  for_each_absence(table, questions, visit);
}

bool needs_the_clock(const Cell& length) {
  return length.exists() && (read_length(length.text, length.spelling()) ||
                             length.of_column().minutes.value_or(60) != 60);
}

TimeReader::TimeReader(const Tables& tables, const Settings& settings, Questions& questions)
    : settings_(&settings),
      calendar_(settings, questions),
      needs_clock_(settings.gap && settings.gap->amount > 0 && settings.gap->has_unit) {
  if (settings.offset && !settings.time_zone.empty())
    throw InputError("give --offset or --time-zone, and not both");
  if (!settings.time_zone.empty()) zone_.emplace(settings.time_zone);
  bool has_unit = false;
  bool has_plain_numbers = false;
  for (const Table* table : tables.all()) {
    Traits& own = traits_[table];
    for_all_times(*table, questions, [&](const Slot& slot) { look_at(slot, *table, own); });
    needs_clock_ = needs_clock_ || own.has_clock || own.has_days;
    has_unit =
        has_unit || table->reading->bare_times.value_or(BareTime::number) != BareTime::number;
    has_plain_numbers =
        has_plain_numbers || (own.has_numbers && table->reading->bare_times == BareTime::number);
  }
  is_plain_ = !needs_clock_ && !has_unit;
  if (has_plain_numbers && !is_plain_)
    throw InputError("--times numbers",
                     "plain numbers do not go with clock times, days, or lengths in minutes");
  if (with_offset_ && without_offset_ && !settings.offset && !zone_) {
    questions.add(InputError(without_offset_->place(),
                             "has no offset from UTC, and " + with_offset_->cited() +
                                 " has one; give the zone of the others, as in --time-zone "
                                 "Europe/Amsterdam, or their --offset"));
  }
  questions.attempt([&] { calendar_.settle(style_); });
  style_.has_offset = with_offset_ || settings.offset || zone_;
  style_.zone = settings.time_zone;
  if (zone_) style_.offset = 0;
}

void TimeReader::look_at(const Slot& slot, const Table& table, Traits& own) {
  for (const Cell& cell : {slot.date, slot.end_date, slot.days, slot.week}) {
    if (!cell.exists()) continue;
    calendar_.look_at_days(cell);
    own.has_days = true;
  }
  if (!slot.start.exists()) return;
  const Rational begin = look_at(slot.start, own, slot.is_range);
  if (slot.finish.exists() && look_at(slot.finish, own, slot.is_range) < begin)
    daybreak_ = std::min(daybreak_, begin);
  needs_clock_ = needs_clock_ || (!slot.finish.exists() && needs_the_clock(slot.duration));
  if (table.sheet == Sheet::jobs) return;
  for (const auto& [start, finish, length] : breaks_in(table, table.row(slot.row))) {
    look_at(start, own, false);
    if (finish.exists()) look_at(finish, own, false);
    needs_clock_ = needs_clock_ || (!finish.exists() && needs_the_clock(length));
  }
}

Rational TimeReader::look_at(const Cell& cell, Traits& own, bool is_in_range) {
  const std::optional<WrittenTime> time = time_in(cell);
  const std::optional<int> offset = time ? time->offset : cell.of_column().offset;
  if (time || is_in_range || own.has_days) {
    if (!with_offset_ && !without_offset_)
      style_.offset = offset.value_or(settings_->offset.value_or(0));
    if (std::optional<Cell>& seen = offset ? with_offset_ : without_offset_; !seen) seen = cell;
  }
  own.has_numbers = own.has_numbers || !time;
  Rational minutes = time ? time->clock.value_or(0) : 60 * cell_number(cell);
  const bool is_by_the_clock = !time || (time->clock && !time->twelve_hours);
  own.has_24_hours =
      own.has_24_hours || (is_by_the_clock && (minutes >= 13 * 60 || cell.text.starts_with('0')));
  if (!time) return minutes;
  if (time->date) calendar_.look_at(cell, *time->date);
  style_.twelve_hours = style_.twelve_hours || time->twelve_hours;
  own.has_days = own.has_days || time->date || time->weekday;
  own.has_clock = own.has_clock || time->clock;
  return minutes;
}

Moment TimeReader::moment(const Cell& cell) const {
  cell.use();
  if (const std::optional<WrittenTime> time = time_in(cell)) {
    return {time->date ? std::optional(calendar_.day(cell, *time->date)) : std::nullopt,
            time->weekday, time->clock, time->offset, time->twelve_hours};
  }
  const TableReading& own = *cell.table->reading;
  const Rational number = cell_number(cell);
  if (!own.bare_times)
    cell.ask("--times", quote(cell.text) +
                            " is only a number, and the reading does not say what it counts; " +
                            bare_time_advice);
  if (own.has_whole_times && !number.is_integer())
    cell.ask("--times", quote(cell.text) +
                            " has a fraction, and the reading was made from whole hours; " +
                            bare_time_advice);
  if (is_plain_) return {.clock = number};
  const BareTime bare =
      own.has_short_hours && could_be_an_hour(cell, number) ? BareTime::hours : *own.bare_times;
  Moment found{.clock = minutes_of(cell, number, bare),
               .is_readable = bare != BareTime::days && bare != BareTime::minutes};
  found.offset = cell.of_column().offset;
  if (bare != BareTime::days || number < 61) return found;
  const std::int64_t serial = day_at(*found.clock);
  found.day = serial + serial_epoch(cell.table->from_1904);
  *found.clock -= serial * minutes_a_day;
  return found;
}

std::vector<Rational> TimeReader::lengths(const Cell& cell) const {
  if (const std::optional<Rational> minutes = read_length(cell.use().text, cell.spelling()))
    return {is_plain_ ? *minutes / 60 : *minutes};
  const Column& column = cell.of_column();
  const Rational number = cell_number(cell);
  if (is_plain_) return {number, number / 60, number * 60};
  if (column.lengths == BareTime::dotted && may_be_dotted(cell, number))
    return {minutes_of(cell, number, BareTime::dotted)};
  if (column.least > 0 && (number < column.least || !number.is_integer()))
    cell.ask("unit of " + column.selector,
             quote(cell.text) + " is unlike the numbers that were taken to be minutes; " +
                 column.option("minutes") + " or =hours says which it is");
  if (column.minutes) return {number * *column.minutes};
  if (column.lengths == BareTime::days) return {minutes_of(cell, number, BareTime::days)};
  return {number, number * 60, number * minutes_a_day};
}

Rational TimeReader::instant(const Rational& local, std::optional<int> offset, bool is_dated,
                             const Cell& cell) const {
  if (!offset && zone_ && is_dated)
    offset = zone_->offset_at_local(local, settings_->later_at_clock_change, cell);
  if (!offset && zone_ && with_offset_)
    cell.refuse("has no date, so that --time-zone cannot give its offset; --offset does");
  return local - offset.value_or(settings_->offset.value_or(0)) + style_.offset;
}

}  // namespace shiftclass::tables
