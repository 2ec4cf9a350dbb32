#include <algorithm>

#include "lib/model/sorted.hpp"
#include "planner/report/page/page.hpp"

namespace shiftclass {
namespace {

using Order = std::vector<std::size_t>;

Rational typical_length(const std::vector<Job>& jobs) {
  std::vector<Rational> lengths;
  lengths.reserve(jobs.size());
  for (const Job& job : jobs) lengths.push_back(job.finish - job.start);
  const auto median = lengths.begin() + (std::ssize(lengths) / 2);
  std::ranges::nth_element(lengths, median);
  return *median;
}

// When the clocks show the start of that day.
Rational midnight(std::int64_t day, const TimeStyle& style) {
  const Rational shown = Rational(day) * minutes_a_day;
  const Rational guess = shown - (style.local(shown) - shown);
  const Rational better = shown - (style.local(guess) - guess);
  return day_at(style.local(better)) == day ? better : guess;
}

std::string day_name(const Rational& time, const TimeStyle& style) {
  if (style.kind == TimeStyle::Kind::week) return date_text(time, style);
  return std::string(weekday_name(weekday_of(day_at(style.local(time))))) + " " +
         date_text(time, style);
}

// Stays in a hotel are shown by the week, and rentals by four.
std::vector<Period> by_days(const std::vector<Job>& jobs, const Order& order,
                            const TimeStyle& style) {
  const Rational typical = typical_length(jobs);
  const int days = typical < minutes_a_day ? 1 : typical < 7 * minutes_a_day ? 7 : 28;
  std::vector<Period> periods;
  for (const std::size_t j : order) {
    std::int64_t day = day_at(style.local(jobs[j].start));
    day -= (((day - undated_monday) % days) + days) % days;
    // A job is on the days that follow as well, but not on the next for a little past midnight.
    for (int more = 0; more < 400; ++more, day += days) {
      const Interval own{midnight(day, style), midnight(day + days, style)};
      if (more > 0 &&
          jobs[j].finish <= own.begin + (more == 1 && days == 1 ? minutes_a_day / 2 : 0))
        break;
      if (!periods.empty() && own.begin < periods.back().own.end) continue;
      const std::string last = days == 1 ? "" : " to " + day_name(own.end - 1, style);
      periods.push_back({day_name(own.begin, style) + last, own});
    }
  }
  return periods;
}

// Each ends in the longest pause that comes when it is between half full and full.
std::vector<Period> by_pauses(const std::vector<Job>& jobs, const Order& order,
                              const TimeStyle& style) {
  const Rational last = std::ranges::max(jobs, {}, &Job::finish).finish;
  const Rational full = style.kind == TimeStyle::Kind::number && jobs.size() > 300
                            ? 40 * typical_length(jobs)
                            : last - jobs[order[0]].start;
  std::vector<Period> periods;
  for (std::size_t first = 0, cut = 0; first < order.size(); first = cut) {
    const Rational& begin = jobs[order[first]].start;
    std::optional<Rational> longest;
    Rational reach = begin;
    cut = order.size();
    for (std::size_t k = first; k < order.size() && last - begin > full; ++k) {
      const Job& job = jobs[order[k]];
      if (job.start - begin > full / 2 && k - first >= 50 &&
          (!longest || job.start - reach > longest)) {
        longest = job.start - reach;
        cut = k;
      }
      if (longest && job.start - begin > full) break;
      reach = std::max(reach, job.finish);
    }
    const Interval own{begin, cut < order.size() ? jobs[order[cut]].start : last};
    periods.push_back({to_string(Notation{style}.of_time(own)), own});
  }
  return periods;
}

}  // namespace

std::vector<Period> periods_of(const Instance& instance, const TimeStyle& style) {
  const std::vector<Job>& jobs = instance.jobs;
  if (jobs.empty()) return {{"No jobs", {0, 1}, {0, 1}}};
  const Order order = indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; });
  std::vector<Period> periods = style.kind >= TimeStyle::Kind::week ? by_days(jobs, order, style)
                                                                    : by_pauses(jobs, order, style);
  auto next = order.begin();
  std::optional<Rational> reach;
  for (auto& [name, own, shown] : periods) {
    const bool is_begun = (reach && own.begin < reach) || next == order.end();
    shown.begin = is_begun ? own.begin : jobs[*next].start;
    for (; next != order.end() && jobs[*next].start < own.end; ++next)
      reach = std::max(reach.value_or(jobs[*next].finish), jobs[*next].finish);
    const bool is_long =
        style.kind >= TimeStyle::Kind::week && own.end - own.begin > 2 * minutes_a_day;
    shown.end =
        std::min(reach.value_or(own.end), own.end + (is_long ? 0 : (own.end - own.begin) / 2));
    if (shown.end <= shown.begin) shown = own;
  }
  return periods;
}

}  // namespace shiftclass
