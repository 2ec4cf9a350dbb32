#include "verify/oracles/duty_oracle.hpp"

#include <algorithm>
#include <set>

#include "verify/oracles/rota_oracle.hpp"

namespace shiftclass::verify {
namespace {

std::optional<Trip> trip_between(const Rules& rules, const JobRules& first, const JobRules& next) {
  const std::string& from = first.end_place.empty() ? first.place : first.end_place;
  if (from.empty() || next.place.empty()) return Trip{};
  std::optional<Trip> trip = from == next.place ? Trip{} : rules.other_travel;
  for (const Travel& way : rules.travel) {
    if (way.from == from && way.to == next.place) return way.trip;
    if (way.to == from && way.from == next.place) trip = way.trip;
  }
  return trip;
}

// Each rule is tested on every stretch of consecutive jobs, from the i-th to the k-th.
bool keeps(const WorkLimit& limit, const std::vector<Job>& jobs,
           const std::vector<Rational>& idle_before) {
  const auto speaks_of = [&](const Job& job) {
    return (!limit.begin || job.start >= *limit.begin) && (!limit.end || job.start < *limit.end);
  };
  const auto passes = [](const Rational& amount, const auto& most) {
    return most && amount > *most;
  };
  for (std::size_t i = 0; i < jobs.size(); ++i) {
    Rational work;
    bool has_paused = false;
    for (std::size_t k = i; k < jobs.size() && speaks_of(jobs[i]); ++k) {
      if (!speaks_of(jobs[k])) {
        if (limit.rest && jobs[k].start - jobs[i].finish < *limit.rest) return false;
        continue;
      }
      work += jobs[k].finish - jobs[k].start;
      has_paused = has_paused || (k > i && limit.pause && idle_before[k] >= *limit.pause);
      if (passes(work, limit.work) || passes(k - i + 1, limit.jobs) ||
          passes(jobs[k].finish - jobs[i].start, limit.spread) ||
          (!has_paused && passes(work, limit.run)))
        return false;
    }
  }
  return true;
}

using Totals = std::vector<std::optional<Rational>>;

Totals with_one_more_machine(const Totals& least, const Totals& costs, const Rational& hire) {
  Totals next = least;
  for (std::size_t all = 0; all < least.size(); ++all) {
    for (std::size_t own = all; own > 0; own = (own - 1) & all) {
      const std::optional<Rational>& rest = least[all ^ own];
      const std::optional<Rational>& cost = costs[own];
      if (rest && cost)
        next[all] = std::min(next[all].value_or(*rest + *cost + hire), *rest + *cost + hire);
    }
  }
  return next;
}

}  // namespace

std::optional<Rational> cost_of_duty(const Instance& instance, const Rules& rules,
                                     const std::vector<std::size_t>& shifts,
                                     std::vector<std::size_t> jobs) {
  std::ranges::sort(jobs, {}, [&](std::size_t j) { return instance.jobs[j].start; });
  Rational cost;
  std::vector<Job> duty;
  std::vector<Rational> idle_before(jobs.size());
  for (std::size_t k = 0; k < jobs.size(); ++k) {
    duty.push_back({"", instance.jobs[jobs[k]].start, instance.jobs[jobs[k]].finish});
    if (k == 0) continue;
    const std::optional<Trip> trip =
        trip_between(rules, rules.jobs[jobs[k - 1]], rules.jobs[jobs[k]]);
    if (!trip) return std::nullopt;
    idle_before[k] = duty[k].start - duty[k - 1].finish - trip->time;
    if (idle_before[k] < rules.gap || idle_before[k] < rules.jobs[jobs[k - 1]].buffer)
      return std::nullopt;
    const auto has_both = [&](std::size_t z) {
      const Shift& shift = instance.shifts[z];
      return shift.machines > 0 && shift.begin <= duty[k - 1].start && duty[k].start < shift.end;
    };
    if (std::ranges::any_of(shifts, has_both)) cost += trip->cost;
  }
  for (const std::size_t z : shifts) {
    for (const WorkLimit& limit : rules.shifts[z].limits) {
      if (!keeps(limit, duty, idle_before)) return std::nullopt;
    }
  }
  return cost;
}

std::vector<std::optional<Rational>> costs_of_sets(const Rota& rota, std::size_t shift) {
  Rota free = rota;
  free.instance.problem = Problem::mscs;
  for (Job& job : free.instance.jobs) job.value = 0;
  for (JobRules& job : free.rules.jobs) job.required = false;
  const std::string& person = rota.rules.shifts[shift].person;
  std::vector<std::size_t> shifts;
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    if (z == shift || (!person.empty() && rota.rules.shifts[z].person == person))
      shifts.push_back(z);
  }
  std::size_t possible = 0;
  for (std::size_t j = 0; j < rota.instance.jobs.size(); ++j) {
    if (std::ranges::any_of(
            shifts, [&](std::size_t z) { return worth_in_rota(free, {{j, z, 1}}).has_value(); }))
      possible |= std::size_t{1} << j;
  }
  Totals costs(std::size_t{1} << rota.instance.jobs.size());
  for (std::size_t set = 0; set < costs.size(); ++set) {
    std::vector<std::size_t> jobs;
    for (std::size_t j = 0; (set >> j) > 0; ++j) {
      if ((set >> j) % 2 == 1) jobs.push_back(j);
    }
    if ((set & ~possible) == 0) costs[set] = cost_of_duty(rota.instance, rota.rules, shifts, jobs);
  }
  return costs;
}

Answer ask_by_sets(const Rota& rota) {
  const auto& [instance, rules] = rota;
  Totals least(std::size_t{1} << instance.jobs.size());
  least[0] = 0;
  std::set<std::string> people;
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const std::string& person = rules.shifts[z].person;
    if (!person.empty() && !people.insert(person).second) continue;
    const Totals costs = costs_of_sets(rota, z);
    for (auto left =
             person.empty() ? std::min(instance.shifts[z].machines, std::ssize(instance.jobs)) : 1;
         left > 0; --left)
      least = with_one_more_machine(least, costs,
                                    instance.problem == Problem::scd ? instance.shifts[z].cost : 0);
  }
  if (instance.problem != Problem::mscs && !least.back()) return {Status::infeasible};
  if (instance.problem == Problem::scs) return {Status::feasible};
  if (instance.problem == Problem::scd) return {Status::optimal, least.back()};
  std::optional<Rational> best;
  for (std::size_t set = 0; set < least.size(); ++set) {
    std::optional<Rational> value = least[set];
    if (value) value = -*value;
    for (std::size_t j = 0; j < instance.jobs.size() && value; ++j) {
      if ((set >> j) % 2 == 1) *value += instance.jobs[j].value;
      if ((set >> j) % 2 == 0 && rules.jobs[j].required) value.reset();
    }
    best = std::max(best, value);
  }
  return {best ? Status::optimal : Status::infeasible, best};
}

}  // namespace shiftclass::verify
