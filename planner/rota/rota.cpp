#include "planner/rota/rota.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "planner/rota/duty.hpp"

namespace shiftclass {

const ShiftRules& rules_of_shift(const Rules& rules, std::size_t shift) {
  static const ShiftRules none;
  return shift < rules.shifts.size() ? rules.shifts[shift] : none;
}

const JobRules& rules_of_job(const Rules& rules, std::size_t job) {
  static const JobRules none;
  return job < rules.jobs.size() ? rules.jobs[job] : none;
}

bool uses_rules(const Rules& rules) {
  const auto is_set = []<class Own>(const Own& own) { return own != Own{}; };
  return rules.gap != 0 || !rules.absent.empty() || std::ranges::any_of(rules.shifts, is_set) ||
         std::ranges::any_of(rules.jobs, is_set) || !rules.travel.empty() || rules.other_travel;
}

bool needs_duties(const Rules& rules) {
  return std::ranges::any_of(rules.shifts, [](const auto& own) { return !own.limits.empty(); }) ||
         std::ranges::any_of(rules.jobs, [](const auto& own) { return !own.place.empty(); });
}

int format_of(const Rules& rules) {
  const auto is_newer = [](const JobRules& job) {
    return job.buffer != 0 || job.level != 0 || !job.crew.empty();
  };
  if (needs_duties(rules) || !rules.travel.empty() || rules.other_travel ||
      std::ranges::any_of(rules.jobs, is_newer) ||
      std::ranges::any_of(rules.shifts, [](const auto& own) { return own.level != 0; }))
    return 3;
  return uses_rules(rules) ? 2 : 1;
}

const Rational& gap_after(const Rules& rules, std::size_t job) {
  return std::max(rules.gap, rules_of_job(rules, job).buffer);
}

Rational longest_gap(const Rules& rules) {
  Rational longest = rules.gap;
  for (const JobRules& job : rules.jobs) longest = std::max(longest, job.buffer);
  return longest;
}

bool has_people(const Rules& rules) {
  return std::ranges::any_of(rules.shifts, [](const auto& own) { return !own.person.empty(); }) ||
         (rules.shifts.empty() && !rules.absent.empty());
}

std::string worker_name(const Rota& rota, std::size_t shift) {
  const std::string& person = rules_of_shift(rota.rules, shift).person;
  return person.empty() ? name_at(rota.instance.shifts, shift) : person;
}

std::vector<std::size_t> first_shifts(const Rota& rota) {
  std::vector<std::size_t> first = indices(rota.instance.shifts.size());
  std::unordered_map<std::string_view, std::size_t> of_person;
  for (std::size_t z = 0; z < first.size(); ++z) {
    const std::string& person = rules_of_shift(rota.rules, z).person;
    if (!person.empty()) first[z] = of_person.emplace(person, z).first->second;
  }
  return first;
}

Result rota_result_with(const Rota& rota, Schedule schedule) {
  std::ranges::sort(schedule, {},
                    [](const Placement& p) { return std::tie(p.job, p.shift, p.machine); });
  Schedule counted = schedule;
  if (rota.instance.problem == Problem::mscs) {
    counted.erase(std::ranges::unique(counted, {}, &Placement::job).begin(), counted.end());
  } else {
    const std::vector<std::size_t> first = first_shifts(rota);
    for (Placement& placement : counted) placement.shift = first[placement.shift];
  }
  Result result = result_with(rota.instance, std::move(schedule));
  result.value = value_of(rota.instance, counted);
  if (result.value && result.schedule) {
    const Rational cost = travel_cost(rota, *result.schedule);
    *result.value += rota.instance.problem == Problem::scd ? cost : -cost;
  }
  return result;
}

Rota with_jobs(const Rota& rota, const std::vector<std::size_t>& jobs, Problem problem) {
  Rota part{{problem, rota.instance.shifts},
            {rota.rules.shifts,
             {},
             rota.rules.gap,
             rota.rules.absent,
             rota.rules.travel,
             rota.rules.other_travel}};
  part.instance.jobs.reserve(jobs.size());
  for (const std::size_t j : jobs) {
    part.instance.jobs.push_back(rota.instance.jobs[j]);
    if (!rota.rules.jobs.empty()) part.rules.jobs.push_back(rules_of_job(rota.rules, j));
  }
  return part;
}

}  // namespace shiftclass
