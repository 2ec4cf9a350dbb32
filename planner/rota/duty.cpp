#include "planner/rota/duty.hpp"

#include <algorithm>
#include <tuple>

namespace shiftclass {

TravelTable::TravelTable(const Rules& rules) : rules_(&rules) {
  for (const Travel& way : rules.travel)
    listed_.emplace(std::pair<std::string_view, std::string_view>(way.from, way.to), &way.trip);
}

std::optional<Trip> TravelTable::between(std::string_view from, std::string_view to) const {
  if (from.empty() || to.empty()) return Trip{};
  for (const auto& way : {std::pair(from, to), std::pair(to, from)}) {
    if (const auto found = listed_.find(way); found != listed_.end()) return *found->second;
  }
  return from == to ? Trip{} : rules_->other_travel;
}

std::optional<Trip> TravelTable::between_jobs(std::size_t first, std::size_t next) const {
  return between(end_place_of(rules_of_job(*rules_, first)), rules_of_job(*rules_, next).place);
}

std::vector<Duty> duties_of(const Rota& rota, const Schedule& schedule) {
  const std::vector<Job>& jobs = rota.instance.jobs;
  const std::vector<std::size_t> first = first_shifts(rota);
  std::vector<std::vector<std::size_t>> shifts_of(first.size());
  for (std::size_t z = 0; z < first.size(); ++z) shifts_of[first[z]].push_back(z);
  Schedule sorted = schedule;
  std::ranges::sort(sorted, {}, [&](const Placement& p) {
    return std::tie(first[p.shift], p.machine, jobs[p.job].start, p.job);
  });
  const TravelTable travel(rota.rules);
  std::vector<Duty> duties;
  for (const auto& [job, shift, machine] : sorted) {
    if (duties.empty() || duties.back().shifts.front() != first[shift] ||
        duties.back().machine != machine) {
      duties.push_back({shifts_of[first[shift]], machine, {{job, Trip{}}}});
      continue;
    }
    Duty& duty = duties.back();
    const std::size_t before = duty.stops.back().job;
    Stop stop{job, travel.between_jobs(before, job), jobs[job].start - jobs[before].finish};
    const auto holds_both = [&, &next = jobs[job]](std::size_t z) {
      const Shift& own = rota.instance.shifts[z];
      return own.machines > 0 && own.begin <= jobs[before].start && next.start < own.end;
    };
    if (stop.trip) {
      stop.idle -= stop.trip->time;
      if (stop.trip->cost != 0 && std::ranges::none_of(duty.shifts, holds_both))
        stop.trip->cost = 0;
    }
    duty.stops.push_back(std::move(stop));
  }
  return duties;
}

Rational travel_cost(const Rota& rota, const Schedule& schedule) {
  if (!needs_duties(rota.rules)) return 0;
  std::vector<Rational> costs;
  for (const Duty& duty : duties_of(rota, schedule)) {
    for (const Stop& stop : duty.stops) costs.push_back(stop.trip.value_or(Trip{}).cost);
  }
  return sum(std::move(costs));
}

std::vector<WorkLimit> limits_of(const Rules& rules, std::span<const std::size_t> shifts) {
  std::vector<WorkLimit> limits;
  for (const std::size_t z : shifts) {
    for (const WorkLimit& limit : rules_of_shift(rules, z).limits) {
      if (std::ranges::find(limits, limit) == limits.end()) limits.push_back(limit);
    }
  }
  return limits;
}

Usage usage_of(const Instance& instance, std::span<const Stop> stops, const WorkLimit& limit) {
  const auto first_from = [&](const Rational& time) {
    return std::ranges::partition_point(
        stops, [&](const Stop& stop) { return instance.jobs[stop.job].start < time; });
  };
  const auto first = limit.begin ? first_from(*limit.begin) : stops.begin();
  const auto last = limit.end ? first_from(*limit.end) : stops.end();
  Usage usage;
  Rational run;
  for (auto stop = first; stop < last; ++stop) {
    const Job& job = instance.jobs[stop->job];
    if (limit.pause && stop->idle >= *limit.pause) run = 0;
    run += job.finish - job.start;
    usage.work += job.finish - job.start;
    ++usage.jobs;
    usage.spread = job.finish - instance.jobs[first->job].start;
    usage.run = std::max(usage.run, run);
    if (last != stops.end()) usage.rest = instance.jobs[last->job].start - job.finish;
  }
  return usage;
}

}  // namespace shiftclass
