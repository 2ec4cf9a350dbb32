#include "planner/tables/read/nights.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"

namespace shiftclass::tables {

void start_the_day(Timeline& timeline, const Settings& settings, std::vector<std::string>& notes) {
  std::optional<Rational> earliest;
  for (const TimedRow& shift : timeline.shifts) {
    if (!shift.is_off)
      earliest = std::min(earliest.value_or(shift.interval.begin), shift.interval.begin);
  }
  const Rational start = settings.day_start.value_or(earliest.value_or(0));
  const auto move_early = [&](std::vector<TimedRow>& rows) {
    std::size_t moved = 0;
    for (TimedRow& row : rows) {
      if (row.interval.begin >= start || (row.is_off && row.interval.end > start)) continue;
      row.interval = {row.interval.begin + minutes_a_day, row.interval.end + minutes_a_day};
      for (Interval& pause : row.breaks)
        pause = {pause.begin + minutes_a_day, pause.end + minutes_a_day};
      ++moved;
    }
    return moved;
  };
  const std::size_t jobs = move_early(timeline.jobs);
  const std::size_t shifts = move_early(timeline.shifts);
  const std::string rule =
      fmt::format("the day starts at {}{}, so ", clock_text(start, timeline.style),
                  settings.day_start ? "" : ", the earliest shift begin");
  if (jobs + shifts > 0) {
    notes.push_back(fmt::format(
        "{}{} and {} with an earlier time went to the next day; --day-start changes that", rule,
        counted(jobs, "job"), counted(shifts, "shift")));
  }
  if (std::ranges::any_of(timeline.shifts, [&](const TimedRow& shift) {
        return shift.interval.end > start + minutes_a_day;
      })) {
    notes.push_back(rule +
                    "a shift that runs past that time is in the next morning, and takes no job of "
                    "this one; --day-start changes that");
  }
}

void doubt_small_hours(const std::vector<Pattern>& jobs, std::vector<std::string>& caveats) {
  const auto pair =
      std::ranges::adjacent_find(jobs, [](const Pattern& evening, const Pattern& night) {
        const bool is_one_day = evening.is_on_one_date() && night.is_on_one_date()
                                    ? evening.dates[0].first == night.dates[0].first
                                    : evening.weekdays.any() && evening.weekdays == night.weekdays;
        return is_one_day && evening.time.begin >= 20 * 60 && night.time.begin < 5 * 60 &&
               !night.is_whole_days && night.time.start.text.size() <= 8;
      });
  if (pair != jobs.end())
    caveats.push_back(std::next(pair)->time.start.cited() +
                      " was taken to be early on its own day. --day-start 5:00 puts it in the "
                      "night after that day.");
}

void run_to_midnight(Timeline& timeline) {
  const TimeStyle& style = timeline.style;
  if (style.kind == TimeStyle::Kind::number) return;
  std::map<Rational, std::vector<TimedRow*>> ending;  // By the midnight that follows.
  for (TimedRow& shift : timeline.shifts) {
    const Rational local = style.local(shift.interval.end);
    const Rational rest = ((day_at(local) + 1) * minutes_a_day) - local;
    if (rest <= 1 && !shift.is_off) ending[shift.interval.end + rest].push_back(&shift);
  }
  std::set<Rational> begins;
  for (std::size_t z = 0; z < timeline.shifts.size() && !ending.empty(); ++z)
    begins.insert(timeline.shifts[z].interval.begin);
  std::string written;
  for (std::size_t j = 0; j < timeline.jobs.size() && !ending.empty(); ++j) {
    const Interval& job = timeline.jobs[j].interval;
    for (auto own = ending.upper_bound(job.begin); own != ending.end() && own->first <= job.end;) {
      if (own->first < job.end && !begins.contains(own->first)) break;
      for (TimedRow* shift : own->second) shift->interval.end = own->first;
      written = own->second.front()->label.to;
      own = ending.erase(own);
    }
  }
  if (!written.empty())
    timeline.caveats.push_back(fmt::format(
        "Hours that end at {} were taken to run to midnight. --last-minute exact changes that.",
        quote(written)));
}

}  // namespace shiftclass::tables
