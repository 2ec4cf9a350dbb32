#include "planner/report/hours.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

namespace shiftclass {
namespace {

std::vector<Stop> stops_for(const Instance& instance, const std::vector<std::size_t>& jobs,
                            const TravelTable& travel) {
  std::vector<Stop> stops;
  for (const std::size_t j : jobs) {
    Stop stop{j, Trip{}};
    if (!stops.empty()) {
      stop.trip = travel.between_jobs(stops.back().job, j);
      stop.idle = instance.jobs[j].start - instance.jobs[stops.back().job].finish -
                  stop.trip.value_or(Trip{}).time;
    }
    stops.push_back(std::move(stop));
  }
  return stops;
}

std::vector<std::size_t> jobs_in(const Lane& lane) {
  std::vector<std::size_t> jobs;
  jobs.reserve(lane.work.size() + 1);
  for (const Stint& stint : lane.work) jobs.push_back(stint.placement.job);
  return jobs;
}

// A day is longer or shorter beside a night shift, and where the clocks change.
std::string period_text(const WorkLimit& limit, const TimeStyle& style) {
  if (!limit.begin && !limit.end) return "in all";
  if (!limit.begin || !limit.end) return "in part of the plan";
  const Rational length = *limit.end - *limit.begin;
  const bool has_days = style.kind != TimeStyle::Kind::number;
  if (has_days && length < 2 * minutes_a_day) return "in a day";
  return has_days && abs(length - (7 * minutes_a_day)) < minutes_a_day
             ? "in a week"
             : "within " + length_text(length, style);
}

std::string against_caps_text(const Report& report, const std::vector<Stop>& stops,
                              const std::vector<WorkLimit>& limits) {
  const TimeStyle& style = report.notation->style;
  std::map<std::pair<std::string, bool>, std::pair<Rational, std::string>>
      fullest;  // What is left, and the text.
  const auto consider = [&](const WorkLimit& limit, bool counts_jobs, const Rational& left,
                            const std::string& text) {
    const std::string period = period_text(limit, style);
    const std::pair own(left, text + " " + period);
    auto& known = fullest.try_emplace({period, counts_jobs}, own).first->second;
    known = std::min(known, own);
  };
  for (const WorkLimit& limit : limits) {
    const Usage usage = usage_of(report.instance(), stops, limit);
    if (limit.work)
      consider(limit, false, *limit.work - usage.work,
               length_text(usage.work, style) + " of " + length_text(*limit.work, style));
    if (limit.jobs)
      consider(limit, true, *limit.jobs - usage.jobs,
               fmt::format("{} of {} jobs", usage.jobs, *limit.jobs));
  }
  std::string text;
  for (const auto& [period, own] : fullest) text += (text.empty() ? "" : "; ") + own.second;
  return text;
}

}  // namespace

std::string_view rule_in_words(DutyRule rule) {
  constexpr std::array<std::string_view, duty_rule_keys.size()> words = {
      "the cap on working time",
      "the cap on the number of jobs",
      "the limit on the length of a day",
      "the rule on pauses",
      "the rest between days",
      "the travel between places"};
  return words.at(static_cast<std::size_t>(rule));
}

std::vector<Stop> stops_of(const Report& report, const Lane& lane, const TravelTable& travel) {
  return stops_for(report.instance(), jobs_in(lane), travel);
}

std::optional<DutyRule> rule_broken_by(const Report& report, const Lane& lane, std::size_t job,
                                       const TravelTable& travel) {
  const std::vector<WorkLimit> limits = limits_of(report.rota->rules, lane.shifts);
  if (limits.empty()) return std::nullopt;
  const Instance& instance = report.instance();
  std::vector<std::size_t> jobs = jobs_in(lane);
  jobs.insert(std::ranges::upper_bound(jobs, instance.jobs[job].start, {},
                                       [&](std::size_t j) { return instance.jobs[j].start; }),
              job);
  const std::vector<Stop> stops = stops_for(instance, jobs, travel);
  for (const WorkLimit& limit : limits) {
    const Usage usage = usage_of(instance, stops, limit);
    if (limit.work && usage.work > *limit.work) return DutyRule::work;
    if (limit.jobs && usage.jobs > *limit.jobs) return DutyRule::jobs;
    if (limit.spread && usage.spread > *limit.spread) return DutyRule::spread;
    if (limit.run && usage.run > *limit.run) return DutyRule::run;
    if (limit.rest && usage.rest && *usage.rest < *limit.rest) return DutyRule::rest;
  }
  return std::nullopt;
}

std::vector<LaneHours> hours_of(const Report& report, const std::vector<Lane>& lanes) {
  std::vector<LaneHours> all;
  if (!needs_duties(report.rota->rules)) return all;
  const TimeStyle& style = report.notation->style;
  const TravelTable travel(report.rota->rules);
  for (const Lane& lane : lanes) {
    const std::vector<Stop> stops = stops_of(report, lane, travel);
    const std::vector<WorkLimit> limits = limits_of(report.rota->rules, lane.shifts);
    LaneHours& hours =
        all.emplace_back(LaneHours{.against_caps = against_caps_text(report, stops, limits)});
    for (std::size_t k = 0; k < stops.size(); ++k) {
      const Rational time = stops[k].trip.value_or(Trip{}).time;
      const auto holds = [&](const WorkLimit& limit, std::size_t i) {
        const Rational& start = lane.work[i].start;
        return limit.begin.value_or(start) <= start && (!limit.end || start < *limit.end);
      };
      // A night is no pause, even under a limit that spans it.
      const bool is_pause = k > 0 &&
                            lane.work[k - 1].placement.shift == lane.work[k].placement.shift &&
                            std::ranges::any_of(limits, [&](const WorkLimit& limit) {
                              return limit.pause && stops[k].idle >= *limit.pause &&
                                     holds(limit, k - 1) && holds(limit, k);
                            });
      hours.travel += time;
      hours.travel_before.push_back(time > 0 ? length_text(time, style) : "");
      hours.pause_before.push_back(is_pause ? length_text(stops[k].idle, style) : "");
    }
  }
  return all;
}

std::string between_jobs_text(const LaneHours& hours, std::size_t k) {
  const std::string& travel = hours.travel_before[k];
  const std::string& pause = hours.pause_before[k];
  return (travel.empty() ? "" : "travel " + travel) +
         (travel.empty() || pause.empty() ? "" : ", ") + (pause.empty() ? "" : "pause " + pause);
}

}  // namespace shiftclass
