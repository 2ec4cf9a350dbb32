#include "planner/tables/read/periods.hpp"

#include <algorithm>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

Periods::Periods(Rota& rota, TimeStyle style, Rational new_day_at)
    : rota_(&rota), style_(std::move(style)), new_day_at_(std::move(new_day_at)) {
  const std::vector<Shift>& shifts = rota.instance.shifts;
  rota.rules.shifts.resize(shifts.size());
  for (const Job& job : rota.instance.jobs) starts_.push_back(job.start);
  std::ranges::sort(starts_);
  const std::vector<std::size_t> first = first_shifts(rota);
  workers_.resize(shifts.size());
  for (const std::size_t z :
       indices_by(shifts.size(), [&](auto k) -> auto& { return shifts[k].begin; }))
    workers_[first[z]].push_back(z);
  std::erase_if(workers_, [](const auto& own) { return own.empty(); });
}

bool Periods::is_whole_plan(Period period) const {
  return period == Period::plan || style_.kind == TimeStyle::Kind::clock ||
         (period == Period::week && style_.kind == TimeStyle::Kind::week);
}

Rational Periods::begin_of_day(std::int64_t day) const {
  const Rational on_the_clock = (Rational(day) * minutes_a_day) + new_day_at_;
  return on_the_clock - (style_.local(on_the_clock) - on_the_clock);
}

// The time itself, or the end of the night shift that it lies in.
Rational Periods::after_the_night(const Rational& time, const std::vector<std::size_t>& worker,
                                  const std::vector<Interval>& stretches) const {
  constexpr int longest_night = 14 * 60;
  const auto own = std::ranges::upper_bound(stretches, time, {}, &Interval::end);
  if (own == stretches.end() || time <= own->begin) return time;
  // In a longer stretch, a night shift runs into the next day's, and the day ends between them.
  for (std::size_t k = 0; k < worker.size() && own->end - own->begin > longest_night; ++k) {
    const Shift& shift = rota_->instance.shifts[worker[k]];
    if (shift.machines > 0 && shift.begin < time && time < shift.end &&
        shift.end - shift.begin < minutes_a_day)
      return shift.end;
  }
  return own->end - own->begin < minutes_a_day ? own->end : time;
}

std::vector<Interval> Periods::windows(const std::vector<std::size_t>& worker,
                                       Period period) const {
  std::vector<Interval> stretches;
  for (const std::size_t z : worker) {
    const Shift& shift = rota_->instance.shifts[z];
    if (shift.machines == 0) continue;
    if (stretches.empty() || stretches.back().end < shift.begin)
      stretches.push_back({shift.begin, shift.end});
    stretches.back().end = std::max(stretches.back().end, shift.end);
  }
  const auto boundary = [&](std::int64_t day) {
    return after_the_night(begin_of_day(day), worker, stretches);
  };

  const int days = period == Period::week ? 7 : 1;
  std::vector<Interval> found;
  for (const Interval& stretch : stretches) {
    auto start = std::ranges::lower_bound(
        starts_, found.empty() ? stretch.begin : std::max(stretch.begin, found.back().end));
    for (; start != starts_.end() && *start < stretch.end;
         start = std::ranges::lower_bound(starts_, found.back().end)) {
      if (is_whole_plan(period)) return {{stretches.front().begin, stretches.back().end}};
      std::int64_t day = day_at(style_.local(*start) - new_day_at_);
      // Times that are only numbers count from a Monday.
      if (period == Period::week)
        day -= weekday_of(style_.kind == TimeStyle::Kind::number ? day + undated_monday : day);
      if (*start < boundary(day)) day -= days;
      if (boundary(day + days) <= *start) day += days;
      found.push_back({boundary(day), boundary(day + days)});
      if (found.back().end <= *start)
        throw InputError("the times are too large to be counted in days");
    }
  }
  return found;
}

void Periods::add(const std::vector<std::size_t>& worker, Period period, const WorkLimit& limit,
                  std::optional<std::size_t> only_at) {
  std::vector<WorkLimit>& limits = rota_->rules.shifts[worker.front()].limits;
  if (limit.rest && is_whole_plan(period)) return;  // No day follows.
  for (const Interval& window : windows(worker, period)) {
    const Shift& own = rota_->instance.shifts[only_at.value_or(0)];
    if (only_at && (own.end <= window.begin || window.end <= own.begin)) continue;
    WorkLimit placed = limit;
    if (!is_whole_plan(period))
      std::tie(placed.begin, placed.end) = std::pair(window.begin, window.end);
    if (std::ranges::find(limits, placed) == limits.end()) limits.push_back(std::move(placed));
  }
}

Rational new_day_at(const std::string& text) {
  if (text.empty()) return 0;
  const auto time = read_time(text, Spelling({{"en"}}));
  if (!time || time->date || time->weekday || !time->clock || *time->clock >= minutes_a_day)
    throw InputError("--new-day-at", quote(text) + " is not a clock time such as 4:00");
  return *time->clock;
}

}  // namespace shiftclass::tables
