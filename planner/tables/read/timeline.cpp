#include "planner/tables/read/timeline.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/read/absences.hpp"
#include "planner/tables/read/bare_time.hpp"
#include "planner/tables/read/nights.hpp"
#include "planner/tables/read/pattern.hpp"
#include "planner/tables/read/standing.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

using Kind = TimeStyle::Kind;

bool has_day(const Pattern& pattern) { return !pattern.dates.empty() || pattern.weekdays.any(); }

// Nothing says when, so that it is there for every job.
bool is_always(const Pattern& pattern) { return pattern.is_whole_days && !has_day(pattern); }

std::int64_t dates_of(const Pattern& pattern) {
  std::int64_t dates = 0;
  for (const auto& [first, last] : pattern.dates) dates += last - first + 1;
  return dates == 0 ? most_dates : std::min(dates, most_dates);
}

// A duration beside an end must be that of the row. A shorter one is a job of free timing, or a
// limit on hours.
void require_agreement(const Slot& slot, const Pattern& pattern, const Table& table,
                       const TimeReader& reader) {
  if (!slot.duration.exists() || !slot.finish.exists()) return;
  const Stretch& time = pattern.time;
  const Rational whole =
      time.end - time.end_offset.value_or(0) - time.begin + time.begin_offset.value_or(0);
  Rational worked = whole;
  const std::vector<BreakCells> cells = breaks_in(table, table.rows[slot.row]);
  std::vector<bool> used(cells.size());
  for (const Stretch& pause :
       breaks_of(pattern, cells, reader, pattern.dates.empty() ? 0 : pattern.dates[0].first, used))
    worked -= pause.end - pause.begin;
  // Hours are often shown to one place, nights are counted by dates, and a clock change adds or
  // takes an hour.
  for (const Rational& length : reader.lengths(slot.duration)) {
    const Rational slack = reader.is_plain() ? whole / 50
                           : (length / minutes_a_day).is_integer() && whole > minutes_a_day / 2
                               ? minutes_a_day
                               : 3;
    if (abs(length - whole) <= slack || abs(length - worked) <= slack ||
        (reader.zone() && abs(length - whole) == 60 && time.end > minutes_a_day))
      return;
  }
  slot.duration.ask(
      "length under " + slot.duration.of_column().selector,
      fmt::format("{} is not the time from {} to {}, and so looks like {}, which is a rule that "
                  "shiftclass does not have; {} plans without this column",
                  quote(slot.duration.text), quote(slot.start.text), quote(slot.finish.text),
                  table.sheet == Sheet::jobs ? "a job of free timing"
                                             : "a limit on hours or a break of free timing",
                  slot.duration.of_column().ignore_option()));
}

class TimelineBuilder {
 public:
  TimelineBuilder(const Tables& tables, const TimeReader& reader, bool are_times_given,
                  Questions& questions, std::vector<std::string>& notes)
      : tables_(&tables),
        jobs_(&tables.jobs),
        shifts_(&tables.staff),
        reader_(&reader),
        are_times_given_(are_times_given),
        questions_(&questions),
        notes_(&notes),
        of_jobs_(patterns_of(tables.jobs)),
        of_shifts_(patterns_of(tables.staff)) {
    std::erase_if(of_shifts_, [&](const Pattern& own) {
      const bool is_never_there = own.is_off && is_always(own);
      if (is_never_there && !own.person.exists() &&
          standing_of(*shifts_, shifts_->row(own.row)) == Standing::off)
        timeline_.always_away.push_back(own.row);
      return is_never_there;
    });
    timeline_.style = reader.style();
    timeline_.kinds = {kind_text(of_jobs_, *jobs_), kind_text(of_shifts_, *shifts_)};
  }

  Timeline build() {
    if (!reader_->settings().day_start) doubt_small_hours(of_jobs_, timeline_.caveats);
    settle_undated_jobs();
    settle_kind();
    place_jobs();
    place_shifts();
    if (timeline_.style.kind == Kind::clock) start_the_day(timeline_, reader_->settings(), *notes_);
    place_those_always_there();
    if (shifts_->of_people) std::ranges::stable_sort(timeline_.shifts, {}, &TimedRow::row);
    follow_the_zone();
    if (!reader_->settings().is_last_minute_exact) run_to_midnight(timeline_);
    place_absences(*tables_, *reader_, timeline_, *questions_);
    note_assumptions();
    return std::move(timeline_);
  }

 private:
  std::vector<Pattern> patterns_of(const Table& table) {
    std::vector<Pattern> patterns;
    patterns.reserve(table.rows.size());
    for_each_slot(table, *questions_, [&](const Slot& slot) {
      require_agreement(slot, patterns.emplace_back(pattern_of(slot, table, *reader_, assumed_)),
                        table, *reader_);
      require_within_rows(table, patterns.size());
    });
    return patterns;
  }

  [[nodiscard]] std::string kind_text(const std::vector<Pattern>& patterns,
                                      const Table& table) const {
    if (std::ranges::all_of(patterns, is_always))
      return patterns.empty() ? "no times" : "no times, so that each is always there";
    const TimeReader::Traits& traits = reader_->traits(table);
    std::string text =
        traits.has_numbers
            ? std::string(description_of(table.reading->bare_times.value_or(BareTime::number)))
        : traits.has_clock ? "clock times"
                           : "whole days";
    const bool has_dates =
        std::ranges::any_of(patterns, [](const Pattern& own) { return !own.dates.empty(); });
    if (has_dates || std::ranges::any_of(patterns, has_day))
      text += has_dates ? ", on dates" : ", on weekdays";
    return traits.has_numbers && !are_times_given_ ? text + " (--times changes that)" : text;
  }

  // Jobs without a day go with shifts that are all on the same days.
  void settle_undated_jobs() {
    const auto undated_job = std::ranges::find_if_not(of_jobs_, has_day);
    const auto dated_job = std::ranges::find_if(of_jobs_, has_day);
    const auto dated_shift = std::ranges::find_if(of_shifts_, has_day);
    if (undated_job != of_jobs_.end() && dated_job != of_jobs_.end())
      undated_job->time.start.refuse("has no day, and " + dated_job->time.start.cited() +
                                     " has one");
    if (undated_job != of_jobs_.end() && dated_shift != of_shifts_.end()) {
      const auto [dates, weekdays] = std::pair(dated_shift->dates, dated_shift->weekdays);
      for (Pattern& shift : of_shifts_) {
        const bool same_dates =
            shift.dates.size() == dates.size() &&
            (dates.empty() || (shift.is_on_one_date() && shift.dates[0].first == dates[0].first));
        if (has_day(shift) &&
            (!same_dates || shift.weekdays != weekdays || shift.time.end > 2 * minutes_a_day)) {
          undated_job->time.start.refuse(
              fmt::format("has no day, and {} has several; give the jobs a column of days, or "
                          "leave out those of {} with --ignore",
                          shifts_->origin, shifts_->origin));
        }
        shift.dates.clear();
        shift.weekdays.reset();
        shift.is_whole_days = false;
      }
      notes_->push_back(fmt::format("the jobs have no days, and were taken to be on the day of {}",
                                    shifts_->origin));
    }
  }

  void settle_kind() {
    Kind& kind = timeline_.style.kind = reader_->is_plain() ? Kind::number : Kind::clock;
    for (const std::vector<Pattern>* patterns : {&of_jobs_, &of_shifts_}) {
      for (const Pattern& pattern : *patterns) {
        if (has_day(pattern))
          kind = std::max(kind, pattern.dates.empty() ? Kind::week : Kind::date);
        for (const auto& [first, last] : pattern.dates) {
          const std::int64_t end =
              last == no_last_day
                  ? first
                  : last + day_at(pattern.time.end - 1) *
                               (pattern.is_on_one_date() && pattern.time.end > 2 * minutes_a_day
                                    ? 1
                                    : 0);
          span_ = span_ ? DayRange{std::min(span_->first, first), std::max(span_->last, end)}
                        : DayRange{first, end};
        }
      }
    }
    if (kind == Kind::week) span_ = {undated_monday, undated_monday + 6};
  }

  [[nodiscard]] Interval interval_of(const Stretch& time, std::int64_t day) const {
    return interval_on(time, day, *reader_, timeline_.style.kind == Kind::date);
  }

  [[nodiscard]] Rational local(const Rational& time) const {
    return reader_->zone() && timeline_.style.kind == Kind::date
               ? time + reader_->zone()->offset_at(time)
               : time;
  }

  TimedRow& place(const Pattern& pattern, std::int64_t day, const Table& table,
                  std::vector<TimedRow>& rows) const {
    const TimeStyle& style = timeline_.style;
    TimedRow& row =
        rows.emplace_back(TimedRow{.row = pattern.row,
                                   .interval = interval_of(pattern.time, day),
                                   .label = pattern.label,
                                   .day = day,
                                   .breadth = !pattern.dates.empty() && pattern.is_on_one_date() ? 0
                                              : pattern.weekdays.any() ? pattern.weekdays.count()
                                                                       : 7,
                                   .is_off = pattern.is_off,
                                   .is_whole_days = pattern.is_whole_days,
                                   .person = pattern.person,
                                   .count = pattern.count,
                                   .dates = dates_of(pattern)});
    if (rows.size() > (table.sheet == Sheet::jobs ? limits::jobs : limits::shifts))
      throw InputError(table.origin,
                       "once repeated on its days, is past the limit on " +
                           std::string(table.sheet == Sheet::jobs ? "jobs" : "shifts"));
    if (row.label.to.empty()) {
      const Rational end = local(row.interval.end);
      const bool is_far =
          style.kind >= Kind::week && end - local(row.interval.begin) >= minutes_a_day;
      row.label.to = style.kind == Kind::number
                         ? number_text(end)
                         : (is_far ? date_text(end, style) + " " : "") + clock_text(end, style);
    }
    if (style.kind < Kind::week) return row;
    const bool is_repeated =
        !pattern.is_on_one_date() &&
        (style.kind == Kind::date || pattern.weekdays.count() != 1 || day < undated_monday);
    const std::string name = date_text(day * minutes_a_day, style) +
                             (style.kind == Kind::week && day < undated_monday ? " before" : "");
    if (is_repeated || table.of_people || table.has(Role::of_day) || table.has(Role::of_slot))
      row.suffix = name;
    const bool is_daily_shift = !has_day(pattern) && !table.of_people;
    if (!is_daily_shift && (!pattern.label_has_day || (is_repeated && style.kind == Kind::date)))
      row.label.from =
          std::string(trimmed(pattern.label_has_day ? name + " (" + row.label.from + ")"
                                                    : name + " " + row.label.from));
    return row;
  }

  void place_jobs() {
    bool any_weekly = false;
    for (const Pattern& job : of_jobs_) {
      any_weekly = any_weekly || (job.dates.empty() && timeline_.style.kind == Kind::date);
      const DayRange span = span_.value_or(DayRange{});
      for (const auto& [first, last] : job.dates.empty() ? std::vector{span} : job.dates) {
        for (std::int64_t day = first; day <= (last == no_last_day ? span.last : last); ++day) {
          if (job.weekdays.none() || job.weekdays[weekday_of(day)])
            place(job, day, *jobs_, timeline_.jobs);
        }
      }
      if (timeline_.jobs.empty() || timeline_.jobs.back().row != job.row) {
        job.time.start.refuse(fmt::format(
            "is on none of the days from {} to {}, which the dates span",
            date_text(span.first * minutes_a_day, {}), date_text(span.last * minutes_a_day, {})));
      }
    }
    if (any_weekly && span_) {
      notes_->push_back(
          fmt::format("a job with weekdays and no date is done on each such day from {} to {}, "
                      "which the dates span",
                      date_text(span_->first * minutes_a_day, timeline_.style),
                      date_text(span_->last * minutes_a_day, timeline_.style)));
    }
    of_jobs_ = {};
  }

  // The days on which a shift without a date may be needed, each with the first time that a job is
  // in progress on it. A person may carry a job on into the next day's row.
  [[nodiscard]] std::map<std::int64_t, Rational> days_needed() const {
    std::map<std::int64_t, Rational> needed;
    const auto need = [&](std::int64_t day, const Rational& from) {
      Rational& first = needed.emplace(day, from).first->second;
      first = std::min(first, from);
      if (needed.size() > limits::shifts)
        throw InputError(shifts_->origin, "once repeated daily, is past the limit on shifts");
    };
    for (const TimedRow& job : timeline_.jobs) {
      const Rational start = local(job.interval.begin);
      need(day_at(start), start);
      for (std::int64_t day = day_at(start) + 1;
           shifts_->of_people && day * minutes_a_day < local(job.interval.end); ++day)
        need(day, day * minutes_a_day);
    }
    for (std::int64_t day = undated_monday;
         timeline_.style.kind == Kind::week && timeline_.jobs.empty() && day < undated_monday + 7;
         ++day)
      need(day, (day + 1) * minutes_a_day);
    return needed;
  }

  void place_shifts() {
    std::set<std::pair<std::int64_t, std::size_t>> repeats;  // A day and a pattern.
    std::vector<std::pair<std::int64_t, std::size_t>> worked;
    const bool has_days = timeline_.style.kind >= Kind::week;
    std::optional<std::map<std::int64_t, Rational>> needed;
    for (std::size_t k = 0; k < of_shifts_.size(); ++k) {
      const Pattern& shift = of_shifts_[k];
      if (is_always(shift)) continue;
      if (!has_days || shift.is_on_one_date()) {
        worked.emplace_back(has_days ? shift.dates[0].first : 0, k);
        continue;
      }
      if (!needed) needed = days_needed();
      for (const auto& [day, first_start] : *needed) {
        for (std::int64_t from = day;
             from == day || (from * minutes_a_day) + shift.time.end > first_start; --from) {
          if (shift.holds_on(from)) repeats.emplace(from, k);
        }
        if (repeats.size() > limits::shifts)
          throw InputError(shifts_->origin, "once repeated daily, is past the limit on shifts");
      }
    }
    worked.insert(worked.end(), repeats.begin(), repeats.end());
    std::map<std::size_t, std::vector<bool>> breaks_used;
    for (const auto& [day, k] : worked) {
      const Pattern& shift = of_shifts_[k];
      TimedRow& row = place(shift, day, *shifts_, timeline_.shifts);
      const std::vector<BreakCells> cells =
          shift.is_off ? std::vector<BreakCells>() : breaks_in(*shifts_, shifts_->rows[shift.row]);
      if (cells.empty()) continue;
      std::vector<bool>& used = breaks_used.try_emplace(shift.row, cells.size()).first->second;
      for (const Stretch& pause : breaks_of(shift, cells, *reader_, day, used))
        row.breaks.push_back(interval_of(pause, day));
      if ((breaks_ += row.breaks.size()) > limits::jobs)
        throw InputError(shifts_->origin,
                         fmt::format("is past the limit of {} breaks", limits::jobs));
    }
    for (const auto& [row, used] : breaks_used) {
      const auto unused = std::ranges::find(used, false);
      if (unused != used.end() && !shifts_->has(Role::of_day) && !shifts_->has(Role::of_slot))
        breaks_in(*shifts_, shifts_->rows[row])[unused - used.begin()].start.refuse_or_ignore(
            "is a break outside the hours of its row; write it by the 24-hour clock");
    }
    if (needed && std::ranges::any_of(of_shifts_, [](const Pattern& own) {
          return !has_day(own) && !is_always(own);
        }))
      notes_->emplace_back(
          "the jobs have days and the shifts have none, so each shift is worked on every day that "
          "has a job, the night before included");
  }

  void place_those_always_there() {
    Interval all{0, 1};
    for (const TimedRow& job : timeline_.jobs) {
      all = &job == timeline_.jobs.data() ? job.interval
                                          : Interval{std::min(all.begin, job.interval.begin),
                                                     std::max(all.end, job.interval.end)};
    }
    for (const Pattern& shift : of_shifts_) {
      if (!is_always(shift)) continue;
      if (const std::vector<BreakCells> cells = breaks_in(*shifts_, shifts_->rows[shift.row]);
          !cells.empty())
        cells[0].start.refuse_or_ignore(
            "is a break in a row that has no hours; give the row its start and end");
      timeline_.shifts.push_back(
          {.row = shift.row, .interval = all, .label = always_there(), .person = shift.person});
    }
  }

  void follow_the_zone() {
    const std::optional<Zone>& zone = reader_->zone();
    if (!zone) return;
    if (timeline_.style.kind != Kind::date) {
      timeline_.style.zone.clear();
      notes_->emplace_back(
          "the times have no dates, so that --time-zone changes nothing in the plan");
      return;
    }
    const DayRange span = span_.value_or(DayRange{});
    const Rational first = (span.first - 8) * minutes_a_day;
    timeline_.style.clock_changes = {{first, zone->offset_at(first)}};
    for (const Rational& time : zone->changes(first, (span.last + 8) * minutes_a_day))
      timeline_.style.clock_changes.emplace_back(time, zone->offset_at(time));
  }

  void note_assumptions() {
    if (assumed_.round_the_clock)
      timeline_.caveats.push_back(assumed_.round_the_clock->cited() +
                                  " was taken to end 24 hours of duty. Write OFF for a day off.");
    if (assumed_.small_hours && !are_times_given_)
      timeline_.caveats.push_back(
          assumed_.small_hours->cited() +
          " was taken to be before dawn. Write 14:00 or 2 PM for the afternoon.");
    if (assumed_.long_night)
      timeline_.caveats.push_back(
          assumed_.long_night->cited() +
          " was taken to be the next morning. --early-end afternoon changes that.");
    const auto note = [&](std::size_t rows, const char* rule, const char* option) {
      if (rows > 0)
        notes_->push_back(fmt::format("{}, in {}{}", rule, counted(rows, "row"), option));
    };
    note(assumed_.overnight, "an end that is not after its start was taken to be on the next day",
         "");
    note(assumed_.afternoons, "an end that is before its start was taken to be in the afternoon",
         "");
    note(assumed_.early_starts, "a start in the small hours was taken to be in the afternoon", "");
    note(assumed_.after_midnight,
         "a start before --day-start was taken to be in the night after its day", "");
    note(assumed_.last_day_included, "an end that is only a day was taken to include that day",
         "; --last-day excluded changes that");
    note(assumed_.last_day_excluded,
         "an end that is only a day was taken to leave that day free, as a check-out does",
         "; --last-day included changes that");
  }

  const Tables* tables_;
  const Table* jobs_;
  const Table* shifts_;
  const TimeReader* reader_;
  bool are_times_given_;
  Questions* questions_;
  std::vector<std::string>* notes_;
  Assumptions assumed_;
  std::vector<Pattern> of_jobs_, of_shifts_;
  std::optional<DayRange> span_;  // Of the dates in both tables, or else the week.
  std::size_t breaks_ = 0;
  Timeline timeline_;
};

}  // namespace

Timeline timeline_of(const Tables& tables, const Reading& reading, Questions& questions,
                     std::vector<std::string>& notes) {
  const TimeReader reader(tables, reading.settings, questions);
  const bool are_times_given = reading.staff.bare_times && !reading.guessed.contains("times");
  return TimelineBuilder(tables, reader, are_times_given, questions, notes).build();
}

}  // namespace shiftclass::tables
