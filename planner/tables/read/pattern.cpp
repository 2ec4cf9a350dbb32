#include "planner/tables/read/pattern.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"

namespace shiftclass::tables {
namespace {

constexpr int half_day = minutes_a_day / 2;

Rational one_length(const Cell& cell, const TimeReader& reader) {
  const std::vector<Rational> lengths = reader.lengths(cell);
  if (lengths.size() > 1 && !reader.is_plain()) {
    const bool is_break = cell.of_column().role == Role::break_length;
    cell.ask("unit of " + cell.of_column().selector,
             quote(cell.text) + " has no unit; write it as 0:30 or 30 min" +
                 (is_break ? ""
                           : ", or give " + cell.of_column().option("minutes") +
                                 ", or =hours, or =nights"));
  }
  if (lengths[0] <= 0 || lengths[0] > 1'000'000'000)
    cell.refuse(quote(cell.text) + " is no length of time above 0");
  return lengths[0];
}

class PatternReader {
 public:
  PatternReader(const Slot& slot, const Table& table, const TimeReader& reader,
                Assumptions& assumed)
      : slot_(&slot),
        table_(&table),
        reader_(&reader),
        assumed_(&assumed),
        start_(slot.start.exists() ? reader.moment(slot.start) : Moment{}),
        finish_(slot.finish.exists() ? reader.moment(slot.finish) : Moment{}),
        pattern_{.row = slot.row,
                 .is_whole_days = !slot.start.exists(),
                 .is_off = slot.is_off,
                 .person = slot.person,
                 .count = slot.count} {}

  Pattern read() {
    find_days();
    Stretch& time = pattern_.time;
    const Cell anchor = slot_->start.exists()  ? slot_->start
                        : slot_->date.exists() ? slot_->date
                        : slot_->days.exists() ? slot_->days
                                               : table_->cell(table_->row(slot_->row), 0);
    time = {start_.clock.value_or(0),
            {},
            start_.offset,
            finish_.offset ? finish_.offset : start_.offset,
            false,
            anchor,
            slot_->finish.exists() ? slot_->finish : anchor};
    if (slot_->start.exists() && !slot_->finish.exists()) {
      const Rational length = one_length(slot_->duration, *reader_);

      time.end = time.begin + length;
      time.is_elapsed = start_.clock.has_value();
    } else {
      find_end();
    }
    move_small_hours();
    write_label();
    if (time.end - time.end_offset.value_or(0) <= time.begin - time.begin_offset.value_or(0) &&
        time.begin_offset.has_value() == time.end_offset.has_value()) {
      time.finish.refuse(quote(pattern_.label.to) + " is not after " + quote(pattern_.label.from) +
                         (reader_->is_plain() ? "; only clock times, such as 22:00, run past "
                                                "midnight, and --times hours makes these such"
                                              : ""));
    }
    return std::move(pattern_);
  }

 private:
  void find_days() {
    const Days date = reader_->calendar().days(slot_->date);
    const Days days = reader_->calendar().days(slot_->days);
    is_serial_ = date.is_serial || days.is_serial;
    pattern_.dates = start_.day            ? std::vector{DayRange{*start_.day, *start_.day}}
                     : !date.dates.empty() ? date.dates
                                           : days.dates;
    pattern_.weekdays = start_.weekday        ? Weekdays().set(*start_.weekday)
                        : days.weekdays.any() ? days.weekdays
                                              : date.weekdays;
    if (!date.dates.empty() && !days.dates.empty()) keep_within(date, days);
    if (const Days week = reader_->calendar().days(slot_->week); !week.dates.empty()) {
      if (pattern_.dates.empty()) pattern_.dates = {{week.dates[0].first, week.dates[0].first + 6}};
      const std::int64_t later = pattern_.dates[0].first - week.dates[0].first;
      if (later >= 0 && later < 7) slot_->week.use();
    }
    enter_days(date, days);
    find_last_day();
    if (pattern_.is_on_one_date()) repeat_or_confirm();
  }

  void find_last_day() {
    const Days end = reader_->calendar().days(slot_->end_date);
    if (finish_.day) last_ = finish_.day;
    if (!finish_.day && !end.dates.empty()) last_ = end.dates.back().last;
    if (end.dates.empty() ? pattern_.dates.empty() : last_ == end.dates.back().last)
      slot_->end_date.use();
    if (!finish_.weekday && end.weekdays.count() == 1 && pattern_.dates.empty()) {
      for (int k = 0; k < 7; ++k) finish_.weekday = end.weekdays[k] ? k : finish_.weekday;
    }
    if (last_ && pattern_.dates.empty())
      (finish_.day ? slot_->finish : slot_->end_date)
          .refuse_or_ignore("has a date, and the start has none; give the row its first day too");
  }

  // Weekdays beside one date either repeat the row from that date on, or must be that date's.
  void repeat_or_confirm() {
    if (is_repeated()) {
      pattern_.dates[0].last = std::exchange(last_, {}).value_or(no_last_day);
      if (pattern_.dates[0].last < pattern_.dates[0].first)
        (slot_->end_date.exists() ? slot_->end_date : slot_->finish)
            .refuse("is before the first day");
    } else if (pattern_.weekdays.any() &&
               (pattern_.weekdays.count() > 1 || !pattern_.holds_on(pattern_.dates[0].first))) {
      const std::int64_t day = pattern_.dates[0].first;
      (slot_->days.exists()   ? slot_->days
       : slot_->date.exists() ? slot_->date
                              : slot_->start)
          .refuse_or_ignore(fmt::format("does not agree with the date {}, which is a {}",
                                        date_text(day * minutes_a_day, {}),
                                        weekday_name(weekday_of(day))));
    }
  }

  // A start that has its own day overrules a column of days. Where the two differ, that is unread.
  void enter_days(const Days& date, const Days& days) const {
    for (const auto& [cell, own] : {std::pair{&slot_->date, &date}, {&slot_->days, &days}}) {
      const bool has_the_date =
          own->dates.empty() || !start_.day || Pattern{.dates = own->dates}.holds_on(*start_.day);
      if (has_the_date && (own->weekdays.none() || (own->weekdays & pattern_.weekdays).any()))
        cell->use();
    }
  }

  // With --day-start 5:00, a row for Friday at 1:00 is in the night after Friday. One that fills
  // the day, or whose time has its own date, is meant as it stands.
  void move_small_hours() {
    Stretch& time = pattern_.time;
    const std::optional<Rational>& day_start = reader_->settings().day_start;
    const bool has_a_day = !pattern_.dates.empty() || pattern_.weekdays.any();
    if (!day_start || !has_a_day || !start_.clock || start_.day || start_.weekday || last_ ||
        time.begin >= *day_start || time.end - time.begin >= minutes_a_day - 1)
      return;
    time.begin += minutes_a_day;
    time.end += minutes_a_day;
    ++assumed_->after_midnight;
  }

  // Two cells with dates: a grid's heading beside the days for which the row is valid.
  void keep_within(const Days& date, const Days& days) const {
    if (date.dates.size() == 1 && days.dates.size() == 1 &&
        date.dates[0].first == days.dates[0].first && date.dates[0].last == days.dates[0].last)
      return;
    slot_->days.refuse_or_ignore("has other dates than " + slot_->date.cited());
  }

  // From a first day to a last, a row may be one long stretch, or the same hours on each day.
  [[nodiscard]] bool is_repeated() const {
    const std::int64_t first = pattern_.dates[0].first;
    // A column of days off has no last day, whatever the row's hours have.
    if (slot_->date.exists() && slot_->date.of_column().role == Role::days_off) return false;
    if (slot_->start.exists() && slot_->start.of_column().role >= Role::days_off) return false;
    const bool is_bounded = table_->has(Role::last_day) || table_->has(Role::end_date);
    if (!last_) {
      const bool says_from = slot_->date.exists() &&
                             slot_->date.of_column().variant == ColumnFormat::Variant::first_day;
      if (table_->of_absences && is_bounded && !says_from && !start_.clock)
        table_
            ->cell(table_->row(slot_->row),
                   table_->has(Role::last_day) ? Role::last_day : Role::end_date)
            .refuse(open_absence);
      if (table_->of_absences) return says_from;
      return says_from || table_->has(Role::last_day) ||
             (pattern_.weekdays.count() > 1 && is_bounded);
    }
    if (slot_->end_date.exists() && slot_->end_date.of_column().role == Role::last_day) return true;
    const bool has_own_hours = start_.clock && !start_.day && !finish_.day;
    if (pattern_.weekdays.count() > 1 ||
        (pattern_.weekdays.any() && has_own_hours && (*last_ - first > 1)))
      return true;
    const bool is_longer_than_a_night =
        has_own_hours && *last_ > first && (*last_ - first > 1 || finish_.clock > start_.clock);
    if (slot_->is_range) return is_longer_than_a_night;
    const bool is_whole_days =
        start_.clock == 0 && (finish_.clock == 0 || finish_.clock >= minutes_a_day - 1);
    if (table_->of_people && is_longer_than_a_night && !is_whole_days && !slot_->is_off &&
        !slot_->end_date.of_column().given) {
      const Column& column = slot_->end_date.of_column();
      slot_->end_date.refuse("may end one long stretch, or the days on which these hours hold; " +
                             column.option("end-date") + " means the first, and " +
                             column.option("last-day") + " the second");
    }
    return false;
  }

  // The row has a finish.
  [[nodiscard]] bool is_time_off() const {
    return table_->of_absences || slot_->finish.of_column().role == Role::off_to;
  }

  // A guest leaves on the last day, and a room is there on it for a meeting.
  [[nodiscard]] bool includes_last_day() const {
    if (!slot_->finish.exists() || is_time_off()) return true;
    if (!table_->reading->last_day_included)
      slot_->finish.ask("--last-day",
                        "is only a day; --last-day included or --last-day excluded says whether "
                        "the row lasts through it");
    const bool included = *table_->reading->last_day_included;
    ++(included ? assumed_->last_day_included : assumed_->last_day_excluded);
    return included;
  }

  void find_end() {
    Stretch& time = pattern_.time;
    std::optional<std::int64_t> later;
    if (last_) later = *last_ - pattern_.dates[0].first;
    if (finish_.weekday && pattern_.weekdays.count() == 1) {
      later = 0;
      while (!pattern_.weekdays[(*finish_.weekday + 7 - *later) % 7]) ++*later;
      if (later == 0 && finish_.clock && finish_.clock <= start_.clock) later = 7;
    } else if (finish_.weekday) {
      (slot_->finish.exists() ? slot_->finish : slot_->end_date)
          .refuse("has a weekday, and the start has none");
    }
    if (!finish_.clock) {
      time.end = minutes_a_day * (later.value_or(0) + (!later || includes_last_day() ? 1 : 0));
      return;
    }
    time.end = *finish_.clock + (minutes_a_day * later.value_or(0));
    if (reader_->is_plain()) return;
    // Programs write a day as its midnight, or as a number such as 46101. Time off lasts through
    // that day.
    if (is_time_off() && finish_.day && start_.clock == 0 && finish_.clock == 0) {
      time.end += minutes_a_day;
      pattern_.is_whole_days = true;
    }
    if (later) {
      if (later == 0 && time.end == 0 && time.begin > 0) time.end = minutes_a_day;
      return;
    }
    if (start_.clock) place_in_the_day(time);
    const Rational apart = (time.end - time.end_offset.value_or(0)) -
                           (time.begin - time.begin_offset.value_or(time.end_offset.value_or(0)));
    if (apart > 0 || (apart == 0 && table_->sheet == Sheet::jobs)) return;
    if (apart == 0 && time.begin == 0 && table_->of_people && !assumed_->round_the_clock)
      assumed_->round_the_clock = slot_->finish;
    time.end += minutes_a_day;
    ++assumed_->overnight;
  }

  // "1-5pm" starts in the afternoon. "9-5" ends in it, unless it is a night of twenty hours.
  void place_in_the_day(Stretch& time) const {
    const auto is_open = [](const Moment& own, const Cell& cell) {
      return !own.twelve_hours && own.is_readable && !own.day && own.clock >= 60 &&
             own.clock < 13 * 60 && !cell.text.starts_with('0');
    };
    const bool open_start = is_open(start_, slot_->start);
    const bool open_finish = is_open(finish_, slot_->finish);
    if (open_start && finish_.twelve_hours && slot_->is_range && time.begin + half_day < time.end)
      time.begin += half_day;
    if (open_start && open_finish && reader_->settings().early_end_is_afternoon == true &&
        !reader_->traits(*table_).has_24_hours &&
        time.begin < std::min(time.end, reader_->daybreak())) {
      time.begin += half_day;
      time.end += half_day;
      ++assumed_->early_starts;
    }
    const bool may_be_by_twelve = !reader_->traits(*table_).has_24_hours || slot_->is_range;
    if (open_start && open_finish && may_be_by_twelve && time.begin < 6 * 60 &&
        time.begin < time.end && !reader_->settings().early_end_is_afternoon &&
        !assumed_->small_hours)
      assumed_->small_hours = slot_->start;
    if (!open_finish || time.end >= time.begin || time.end + half_day <= time.begin) return;
    if (start_.twelve_hours) {
      time.end += half_day;
      return;
    }
    if (time.begin >= 13 * 60) return;
    if (!slot_->is_range && reader_->traits(*table_).has_24_hours &&
        !reader_->settings().early_end_is_afternoon) {
      if (!assumed_->long_night) assumed_->long_night = slot_->finish;
      return;
    }
    if (!reader_->settings().early_end_is_afternoon)
      slot_->finish.ask("--early-end",
                        quote(slot_->finish.text) + " after " + quote(slot_->start.text) +
                            " may be that afternoon or the next morning; --early-end afternoon or "
                            "--early-end next-day says which");
    if (reader_->settings().early_end_is_afternoon == false) return;
    time.end += half_day;
    ++assumed_->afternoons;
  }

  void write_label() {
    const TimeStyle& style = reader_->style();
    const auto text_of = [&](const Cell& day, const Cell& cell, const Moment& own) {
      std::string text(own.is_readable ? cell.text : "");
      if (!own.is_readable)
        text = (own.day ? date_text(*own.day * minutes_a_day, style) + " " : "") +
               clock_text(own.clock.value_or(0), style);
      // A workbook may show a day as its midnight.
      const std::string_view date =
          day.text.substr(0, day.text.size() - (day.text.ends_with(" 00:00") ? 6 : 0));
      return own.day || own.weekday ? text : std::string(trimmed(std::string(date) + " " + text));
    };
    const bool is_one_day =
        pattern_.is_on_one_date() || (pattern_.dates.empty() && pattern_.weekdays.count() == 1);
    const Cell day =
        !is_one_day || is_serial_ ||
                (pattern_.dates.empty() && slot_->days.text.find(' ') != std::string_view::npos)
            ? Cell{}
        : slot_->date.exists() ? slot_->date
                               : slot_->days;
    pattern_.label_has_day = day.exists() || (is_one_day && (start_.day || start_.weekday));
    pattern_.label = {
        text_of(day, slot_->start, start_),
        text_of(last_ && !is_serial_ ? slot_->end_date : Cell{}, slot_->finish, finish_)};
    if (!is_one_day && !start_.clock) pattern_.label = {};
    if (!slot_->finish.exists() && !slot_->start.exists() && pattern_.label.to.empty())
      pattern_.label.to = "the end of the day";
  }

  const Slot* slot_;
  const Table* table_;
  const TimeReader* reader_;
  Assumptions* assumed_;
  Moment start_, finish_;
  Pattern pattern_;
  std::optional<std::int64_t> last_;  // The day of the end, where that is written.
  bool is_serial_ = false;
};

// A lunch from 12:30 to 1:00, or from 1:00 to 1:30, is in the hours of its row.
void place_by_twelve_hours(Stretch& pause, const Moment& start, const Stretch& row) {
  const auto is_open = [](const Rational& time, const Cell& cell) {
    return time >= 60 && time < 13 * 60 && !cell.text.starts_with('0') &&
           cell.text.find_first_of("aA") == std::string_view::npos;
  };
  if (!is_open(pause.begin, pause.start) || start.twelve_hours) return;
  if (pause.end < pause.begin && is_open(pause.end, pause.finish)) pause.end += half_day;
  if (pause.begin < row.begin && pause.end > pause.begin && pause.end <= row.begin &&
      row.end <= minutes_a_day && row.begin <= pause.begin + half_day &&
      pause.end + half_day <= row.end) {
    pause.begin += half_day;
    pause.end += half_day;
  }
}

}  // namespace

bool Pattern::holds_on(std::int64_t day) const {
  return (weekdays.none() || weekdays[weekday_of(day)]) &&
         (dates.empty() || std::ranges::any_of(dates, [&](const DayRange& range) {
            return range.first <= day && day <= range.last;
          }));
}

Pattern pattern_of(const Slot& slot, const Table& table, const TimeReader& reader,
                   Assumptions& assumed) {
  return PatternReader(slot, table, reader, assumed).read();
}

Interval interval_on(const Stretch& time, std::int64_t day, const TimeReader& reader,
                     bool is_dated) {
  if (reader.is_plain()) return {time.begin, time.end};
  const Rational begin =
      reader.instant((day * minutes_a_day) + time.begin, time.begin_offset, is_dated, time.start);
  if (time.is_elapsed) return {begin, begin + time.end - time.begin};
  Interval interval{begin, reader.instant((day * minutes_a_day) + time.end, time.end_offset,
                                          is_dated, time.finish)};
  if (interval.end <= interval.begin)
    time.finish.refuse(quote(time.finish.text) + " is not after " + quote(time.start.text));
  return interval;
}

std::vector<Stretch> breaks_of(const Pattern& pattern, const std::vector<BreakCells>& cells,
                               const TimeReader& reader, std::int64_t day,
                               std::vector<bool>& used) {
  std::vector<Stretch> breaks;
  for (std::size_t k = 0; k < cells.size(); ++k) {
    const auto& [start_cell, finish_cell, length_cell] = cells[k];
    const Moment start = reader.moment(start_cell);
    const Moment finish = finish_cell.exists() ? reader.moment(finish_cell) : start;
    if (start.weekday || finish.weekday)
      start_cell.refuse_or_ignore(
          "has a break for some days only; give those days a row of their own");
    Stretch pause{start.clock.value_or(0),
                  finish.clock.value_or(minutes_a_day),
                  start.offset,
                  finish.offset,
                  !finish_cell.exists(),
                  start_cell,
                  finish_cell.exists() ? finish_cell : start_cell};
    if (finish.day && start.day) pause.end += minutes_a_day * (*finish.day - *start.day);
    if (!finish_cell.exists()) pause.end = pause.begin + one_length(length_cell, reader);
    if (!reader.is_plain() && !start.day) place_by_twelve_hours(pause, start, pattern.time);
    if (!reader.is_plain() && !finish.day && pause.end < pause.begin) pause.end += minutes_a_day;
    const bool is_too_long = !reader.is_plain() && !start.day && pause.end - pause.begin > half_day;
    if (pause.end <= pause.begin || is_too_long)
      pause.finish.refuse(quote(pause.finish.text) + " does not end a break that begins at " +
                          quote(start_cell.text) + "; write both by the 24-hour clock");
    // One without a date is taken on each day of the row.
    const bool is_daily = !reader.is_plain() && !start.day;
    const std::int64_t first = start.day ? *start.day - day : is_daily ? -1 : 0;
    for (std::int64_t later = first; later <= (is_daily ? day_at(pattern.time.end) : first);
         ++later) {
      Stretch own = pause;
      own.begin += minutes_a_day * later;
      own.end += minutes_a_day * later;
      used[k] = used[k] || start.day;
      if (own.end <= pattern.time.begin || own.begin >= pattern.time.end) continue;
      used[k] = true;
      breaks.push_back(std::move(own));
    }
  }
  return breaks;
}

}  // namespace shiftclass::tables
