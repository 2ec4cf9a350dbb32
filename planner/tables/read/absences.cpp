#include "planner/tables/read/absences.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/read/pattern.hpp"

namespace shiftclass::tables {
namespace {

// Each day on which a job is in progress, and the day before, on which a night may begin.
std::set<std::int64_t> days_of_jobs(const Timeline& timeline) {
  std::set<std::int64_t> days;
  for (const TimedRow& job : timeline.jobs) {
    const std::int64_t last = day_at(timeline.style.local(job.interval.end));
    for (std::int64_t day = day_at(timeline.style.local(job.interval.begin)) - 1; day <= last;
         ++day)
      days.insert(day);
    if (days.size() > limits::shifts)
      throw InputError("absences", "the jobs span too many days for them");
  }
  return days;
}

void require_comparable(const Pattern& absence, TimeStyle::Kind kind) {
  const bool has_dates = !absence.dates.empty();
  if ((has_dates && kind != TimeStyle::Kind::date) ||
      (absence.weekdays.any() && kind < TimeStyle::Kind::week))
    absence.time.start.ask(
        "absences without days",
        fmt::format("is time off on {0}, and the jobs have no {0}; give them a column of {0}",
                    has_dates ? "dates" : "days"));
}

}  // namespace

void place_absences(const Tables& tables, const TimeReader& reader, Timeline& timeline,
                    Questions& questions) {
  const TimeStyle::Kind kind = timeline.style.kind;
  std::optional<std::set<std::int64_t>> days;
  Assumptions assumed;
  for (const Table* table : tables.all()) {
    for_each_absence(*table, questions, [&](const Slot& slot) {
      const Pattern absence = pattern_of(slot, *table, reader, assumed);
      require_comparable(absence, kind);
      const auto is_a_day = [&](const Cell& cell) {
        return !cell.exists() || !reader.moment(cell).clock;
      };
      const bool is_whole_days =
          absence.is_whole_days || (is_a_day(slot.start) && is_a_day(slot.finish));
      const auto add = [&](std::int64_t day) {
        timeline.absences.push_back(
            {table, slot.row, interval_on(absence.time, day, reader, kind == TimeStyle::Kind::date),
             is_whole_days});
        if (timeline.absences.size() > limits::jobs)
          throw InputError(table->origin,
                           fmt::format("is past the limit of {} breaks", limits::jobs));
      };
      if (absence.is_on_one_date()) return add(absence.dates[0].first);
      if (reader.is_plain()) return add(0);
      if (!days) days = days_of_jobs(timeline);
      for (const std::int64_t day : *days) {
        if (absence.holds_on(day)) add(day);
      }
    });
  }
}

void take_absences(const std::vector<Absence>& absences, const Workers& workers,
                   std::vector<TimedRow>& rows) {
  std::map<std::string, std::vector<const Absence*>> of_worker;
  for (const Absence& absence : absences) {
    for (const std::string& name : workers.named_by(*absence.table, absence.row))
      of_worker[name].push_back(&absence);
  }
  if (of_worker.empty()) return;
  for (TimedRow& row : rows) {
    const bool is_long = row.interval.end - row.interval.begin > minutes_a_day + 60;
    for (const Absence* absence : of_worker[workers.name_of(row.row, row.person)]) {
      const auto& [begin, end] = absence->interval;
      if (end <= row.interval.begin || row.interval.end <= begin) continue;
      const bool is_always_there = row.label.from == always_there().from;
      if (absence->is_whole_days && begin <= row.interval.begin && !is_long && !is_always_there)
        row.is_off = true;
      else
        row.breaks.push_back(absence->interval);
    }
  }
  std::erase_if(rows, [](const TimedRow& row) { return row.is_off; });
}

}  // namespace shiftclass::tables
