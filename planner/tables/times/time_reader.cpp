#include "planner/tables/times/time_reader.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/files/number_format.hpp"
#include "planner/tables/times/heading_zones.hpp"
#include "planner/tables/times/lengths.hpp"
#include "planner/tables/times/written_time.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// Nothing is returned for a number.
std::optional<WrittenTime> time_in(const Cell& cell) {
  std::optional<WrittenTime> time;
  try {
    time = read_time(cell.text);
  } catch (const InputError& error) {
    cell.refuse(error.what());
  }
  if (!time && !has_digit(cell.text))
    cell.refuse(quote(cell.text) + " is not a time such as 7.5, 9:05 or 2001-02-19 05:25");
  if (!time) return time;
  if (!time->offset) time->offset = offset_in_heading(cell);
  // Databases save a clock time on a day of their own, in 1899 or 1900.
  const auto is_no_year = [](int field) { return field == 1899 || field == 1900; };
  if (time->date && time->clock && std::ranges::any_of(time->date->fields, is_no_year))
    time->date.reset();
  return time;
}

}  // namespace

TimeReader::TimeReader(const Table& jobs, const Table& shifts, const SheetOptions& options,
                       bool measures)
    : options_(&options),
      tables_{{{NumberReader(jobs, options.decimal_mark)},
               {NumberReader(shifts, options.decimal_mark)}}},
      calendar_(options),
      needs_lengths_(measures || (options.gap && options.gap->amount > 0)),
      needs_clock_(options.gap && options.gap->amount > 0 && options.gap->has_unit) {
  if (options.offset && !options.time_zone.empty())
    throw InputError("give --offset or --time-zone, and not both");
  require_one_named_zone(jobs, shifts);
  if (!options.time_zone.empty()) zone_.emplace(options.time_zone);
  for (const Table* table : {&jobs, &shifts}) {
    OfTable& own = tables_.at(static_cast<std::size_t>(table->sheet));
    for_each_slot(*table, [&](const Slot& slot) {
      look_at(slot, own);
      if (table->sheet == Sheet::jobs || !slot.start.exists()) return;
      for (const auto& [start, finish, length] : breaks_in(*table, table->rows[slot.row])) {
        look_at(start, own, true, false);
        finish.exists() ? void(look_at(finish, own, false, false))
                        : look_at_length(length, own, true);
      }
    });
  }
  if (with_offset_ && without_offset_ && !options.offset && !zone_) {
    without_offset_->refuse("has no offset from UTC, and " + with_offset_->cited() +
                            " has one; give the zone of the others, as in --time-zone "
                            "Europe/Amsterdam, or their --offset");
  }
  calendar_.settle(style_);
  style_.has_offset = with_offset_ || options.offset || zone_;
  style_.zone = options.time_zone;
  if (zone_) style_.offset = 0;
  settle_numbers();
}

void TimeReader::look_at(const Slot& slot, OfTable& own) {
  for (const Cell& cell : {slot.date, slot.end_date, slot.days, slot.week}) {
    if (!cell.exists()) continue;
    calendar_.look_at_days(cell);
    own.traits.has_days = true;
  }
  if (!slot.start.exists()) return;
  const std::optional<Rational> start = look_at(slot.start, own, true, slot.is_range);
  const std::optional<Rational> finish =
      slot.finish.exists() ? look_at(slot.finish, own, false, slot.is_range) : std::nullopt;
  if (start && finish) own.bare.add_row(slot.start, *start, slot.finish, *finish);
  if (options_->early_end_is_afternoon == true && slot.finish.exists()) {
    const auto minutes = [](const Cell& cell, const std::optional<Rational>& hours) {
      return hours ? 60 * *hours : time_in(cell).value_or(WrittenTime{}).clock.value_or(0);
    };
    const Rational begin = minutes(slot.start, start);
    if (minutes(slot.finish, finish) < begin) daybreak_ = std::min(daybreak_, begin);
  }
  if (slot.duration.exists()) look_at_length(slot.duration, own, !slot.finish.exists());
  if (slot.start.text == slot.finish.text && slot.start.text.find(':') == std::string_view::npos &&
      is_day_heading(slot.start.text))
    own.traits.has_one_whole_day = true;
}

std::optional<Rational> TimeReader::look_at(const Cell& cell, OfTable& own, bool is_start,
                                            bool is_in_range) {
  const std::optional<WrittenTime> time = time_in(cell);
  const std::optional<int> offset = time ? time->offset : offset_in_heading(cell);
  if (time || is_in_range || own.traits.has_days) {
    if (!with_offset_ && !without_offset_)
      style_.offset = offset.value_or(options_->offset.value_or(0));
    if (std::optional<Cell>& seen = offset ? with_offset_ : without_offset_; !seen) seen = cell;
  }
  if (!time) {
    Rational number = own.numbers.read(cell);
    own.bare.add(cell, number, is_start, is_in_range);
    own.traits.has_numbers = true;
    own.traits.has_24_hours = own.traits.has_24_hours || number >= 13 || cell.text.starts_with('0');
    return number;
  }
  if (time->date) calendar_.look_at(cell, *time->date);
  style_.twelve_hours = style_.twelve_hours || time->twelve_hours;
  own.traits.has_days = own.traits.has_days || time->date || time->weekday;
  own.traits.has_clock = own.traits.has_clock || time->clock;
  if (time->clock && !time->twelve_hours && (*time->clock >= 13 * 60 || cell.text.starts_with('0')))
    own.traits.has_24_hours = true;
  return std::nullopt;
}

void TimeReader::look_at_length(const Cell& cell, OfTable& own, bool gives_the_end) {
  if (!gives_the_end) return;
  needs_lengths_ = true;
  const bool has_unit = read_length(cell.text).has_value();
  needs_clock_ =
      needs_clock_ || has_unit || (cell.of_column().minutes && cell.of_column().minutes != 60);
  if (has_unit) return;
  const Rational number = own.numbers.read(cell);
  own.shortest = own.longest ? std::min(own.shortest, number) : number;
  own.longest = std::max(own.longest.value_or(number), number);
  own.are_whole = own.are_whole && number.is_integer();
}

void TimeReader::settle_numbers() {
  auto& [jobs, shifts] = tables_;
  for (const OfTable& own : tables_) {
    needs_clock_ = needs_clock_ || own.traits.has_clock || own.traits.has_days ||
                   (!options_->bare_times && own.bare.need_the_clock());
  }
  if (options_->bare_times) {
    if (options_->bare_times == BareTime::number &&
        (jobs.traits.has_numbers || shifts.traits.has_numbers) && needs_clock_)
      throw InputError("--times numbers",
                       "plain numbers do not go with clock times, days, or lengths in minutes");
    jobs.traits.bare = shifts.traits.bare = *options_->bare_times;
  } else if (needs_clock_ || needs_lengths_) {
    const bool has_clock = needs_clock_ || jobs.bare.evident() || shifts.bare.evident();
    jobs.traits.bare = jobs.bare.reading(shifts.bare.evident(), has_clock);
    shifts.traits.bare = shifts.bare.reading(jobs.bare.evident(), has_clock);
    for (OfTable& own : tables_)
      own.has_short_hours = own.traits.bare == BareTime::hhmm && own.bare.short_ones_are_hours();
  }
  is_plain_ = !needs_clock_ && jobs.traits.bare == BareTime::number;
}

Moment TimeReader::moment(const Cell& cell) const {
  if (const std::optional<WrittenTime> time = time_in(cell)) {
    return {time->date ? std::optional(calendar_.day(cell, *time->date)) : std::nullopt,
            time->weekday, time->clock, time->offset, time->twelve_hours};
  }
  const OfTable& own = of(cell.table->sheet);
  const Rational number = own.numbers.read(cell);
  if (is_plain_) return {.clock = number};
  const BareTime bare =
      own.has_short_hours && could_be_an_hour(cell, number) ? BareTime::hours : own.traits.bare;
  Moment found{.clock = minutes_of(cell, number, bare),
               .is_readable = bare != BareTime::days && bare != BareTime::minutes};
  found.offset = offset_in_heading(cell);
  if (bare != BareTime::days || number < 61) return found;
  const std::int64_t serial = day_at(*found.clock);
  found.day = serial + serial_epoch(cell.table->from_1904);
  *found.clock -= serial * minutes_a_day;
  return found;
}

std::vector<Rational> TimeReader::lengths(const Cell& cell) const {
  if (const std::optional<Rational> minutes = read_length(cell.text))
    return {is_plain_ ? *minutes / 60 : *minutes};
  const OfTable& own = of(cell.table->sheet);
  const Rational number = own.numbers.read(cell);
  const std::optional<int> unit = cell.of_column().minutes;
  if (is_plain_)
    return own.longest ? std::vector{number} : std::vector{number, number / 60, number * 60};
  // 1.30 is an hour and a half to some, and 78 minutes to others.
  const bool has_two_places =
      cell.text.size() > 3 && !has_digit(cell.text.substr(cell.text.size() - 3, 1));
  const Rational hundredths = 100 * (number - number.floor());
  if (has_two_places && unit.value_or(60) == 60 && hundredths < 60) {
    if (own.traits.bare == BareTime::dotted || options_->bare_times == BareTime::dotted ||
        has_word(cell.of_column().full_heading(), " mm hhmm "))
      return {minutes_of(cell, number, BareTime::dotted)};
    if (own.longest && !options_->bare_times &&
        (hundredths == 15 || hundredths == 30 || hundredths == 45))
      cell.refuse(quote(cell.text) +
                  " may be hours and minutes, or a decimal number of hours; --times h.mm or "
                  "--times hours says which");
  }
  if (unit) return {number * *unit};
  if (own.longest && own.traits.bare == BareTime::days && own.traits.has_numbers &&
      *own.longest < 1)
    return {minutes_of(cell, number, BareTime::days)};
  // Nobody means 30 hours by "30", while "2" may be hours, days or minutes.
  if (own.longest && own.are_whole &&
      own.traits.has_days <= (own.traits.has_clock || own.traits.has_numbers) &&
      (*own.longest > 24 || own.shortest >= 15))
    return {number};
  return {number, number * 60, number * minutes_a_day};
}

Rational TimeReader::instant(const Rational& local, std::optional<int> offset, bool is_dated,
                             const Cell& cell) const {
  if (!offset && zone_ && is_dated)
    offset = zone_->offset_at_local(local, options_->later_at_clock_change, cell);
  if (!offset && zone_ && with_offset_)
    cell.refuse("has no date, so that --time-zone cannot give its offset; --offset does");
  return local - offset.value_or(options_->offset.value_or(0)) + style_.offset;
}

}  // namespace shiftclass::tables
