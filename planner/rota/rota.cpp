#include "planner/rota/rota.hpp"

#include <algorithm>
#include <tuple>
#include <unordered_map>

#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"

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
         std::ranges::any_of(rules.jobs, is_set);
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
  return result;
}

Rota with_jobs(const Rota& rota, const std::vector<std::size_t>& jobs, Problem problem) {
  Rota part{{problem, rota.instance.shifts},
            {rota.rules.shifts, {}, rota.rules.gap, rota.rules.absent}};
  part.instance.jobs.reserve(jobs.size());
  for (const std::size_t j : jobs) {
    part.instance.jobs.push_back(rota.instance.jobs[j]);
    if (!rota.rules.jobs.empty()) part.rules.jobs.push_back(rules_of_job(rota.rules, j));
  }
  return part;
}

}  // namespace shiftclass
