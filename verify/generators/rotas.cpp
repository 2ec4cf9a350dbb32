#include "verify/generators/rotas.hpp"

#include <algorithm>

#include "lib/model/sorted.hpp"
#include "planner/rota/rota.hpp"
#include "shiftclass/error.hpp"
#include "verify/generators/duty_rotas.hpp"

namespace shiftclass::verify {
namespace {

constexpr int horizon = 10;

void add_worker(Draw& draw, Rota& rota, const std::string& name, bool is_person, bool licences) {
  const Rational cost = draw.one_of<Rational>({0, 1, 1, 2, 3, {5, 2}});
  int begin = draw.between(0, 2);
  for (int row = is_person ? draw.between(1, 3) : 1; row > 0 && begin < horizon; --row) {
    const int end = row == 1 ? draw.between(std::max(begin + 1, horizon - 2), horizon)
                             : begin + draw.between(1, 5);
    Shift shift{
        is_person ? name + std::to_string(row) : name, begin, end,
        is_person ? draw.one_of({1, 1, 1, 1, 1, 1, 1, 0}) : draw.one_of({0, 1, 1, 1, 1, 2, 2}),
        cost};
    if (licences && draw.percent(65)) shift.licences = {"L"};
    rota.instance.shifts.push_back(std::move(shift));
    rota.rules.shifts.push_back({is_person ? name : ""});
    begin = end + draw.one_of({-2, -1, 0, 0, 0, 1, 1, 2});
  }
}

void add_rule(Draw& draw, Rota& rota, Rule rule, std::vector<std::string> names) {
  if (rule == Rule::gap) rota.rules.gap = draw.one_of<Rational>({1, 1, 2, 2, 3, {1, 2}});
  for (std::size_t z = 0; rule == Rule::breaks && z < rota.rules.shifts.size(); ++z) {
    while (draw.percent(45)) {
      const int begin = draw.between(0, horizon - 1);
      rota.rules.shifts[z].breaks.push_back({begin, begin + draw.one_of({1, 1, 1, 3})});
    }
  }
  for (JobRules& job : rota.rules.jobs) {
    if (!draw.percent(55)) continue;
    draw.shuffle(names);
    const auto first_names = [&](int most) {
      return std::vector(
          names.begin(),
          names.begin() + std::min<int>(draw.between(1, most), static_cast<int>(names.size())));
    };
    if (rule == Rule::crews) job.people = draw.one_of({2, 2, 2, 3});
    if (rule == Rule::allowed) job.allowed = first_names(2);
    if (rule == Rule::assigned) job.assigned = first_names(static_cast<int>(job.people));
    if (rule == Rule::required) job.required = true;
  }
}

// The gap and a break meet only where one job ends as the break begins and another starts as it
// ends, which chance seldom brings about.
void put_jobs_around_a_break(Draw& draw, Rota& rota) {
  std::vector<Job>& jobs = rota.instance.jobs;
  std::vector<Interval> breaks;
  for (const ShiftRules& shift : rota.rules.shifts)
    std::ranges::copy(shift.breaks, std::back_inserter(breaks));
  if (breaks.empty() || jobs.size() < 2 || rota.rules.gap == 0 || draw.percent(50)) return;
  draw.shuffle(breaks);
  jobs[0].finish = breaks[0].begin;
  jobs[0].start = breaks[0].begin - 1;
  jobs[1].start = breaks[0].end;
  jobs[1].finish = breaks[0].end + 1;
}

std::vector<Rota> simpler_than(const Rota& rota) {
  std::vector<Rota> simpler;
  for (std::size_t j = 0; j < rota.instance.jobs.size(); ++j) {
    std::vector<std::size_t> others = indices(rota.instance.jobs.size());
    std::erase(others, j);
    simpler.push_back(with_jobs(rota, others, rota.instance.problem));
  }
  for (std::ptrdiff_t z = 0; z < std::ssize(rota.rules.shifts); ++z) {
    auto& [instance, rules] = simpler.emplace_back(rota);
    instance.shifts.erase(instance.shifts.begin() + z);
    rules.shifts.erase(rules.shifts.begin() + z);
    simpler.emplace_back(rota).rules.shifts[z].breaks.clear();
    simpler.emplace_back(rota).rules.shifts[z].limits.clear();
  }
  for (std::size_t rule = 0; rule < rule_names.size(); ++rule)
    simpler.push_back(without_rule(rota, static_cast<Rule>(rule)));
  for (std::size_t rule = 0; rule < newer_rule_names.size(); ++rule)
    simpler.push_back(without_newer_rule(rota, static_cast<NewerRule>(rule)));
  for (std::size_t j = 0; j < rota.rules.jobs.size(); ++j) {
    simpler.emplace_back(rota).rules.jobs[j] = {};
    simpler.emplace_back(rota).instance.jobs[j].value = 1;
    simpler.emplace_back(rota).instance.jobs[j].licence.clear();
  }
  std::erase(simpler, rota);
  return simpler;
}

bool is_valid(const Rota& rota) try {
  validate_rota(rota);
  return true;
} catch (const InputError&) {
  return false;
}

}  // namespace

Rota small_rota(Draw& draw, Rule rule, int chance_of_others) {
  // Some faults show only where two rules meet.
  const auto goes_with = [&](Rule other) {
    return (rule == Rule::breaks && other == Rule::gap) ||
           (rule == Rule::gap && other == Rule::breaks) ||
           (rule == Rule::assigned && other == Rule::crews);
  };
  const auto has = [&](Rule other) {
    return other == rule ||
           draw.percent(goes_with(other)
                            ? 2 * chance_of_others
                            : chance_of_others /
                                  (rule == Rule::crews || rule == Rule::required ? 1 : 2));
  };
  Rota rota{
      {rule == Rule::required
           ? Problem::mscs
           : draw.one_of({Problem::scs, Problem::mscs,
                          rule == Rule::people ? Problem::scd : Problem::mscs, Problem::scd})}};
  const bool people = has(Rule::people);
  const bool licences = draw.percent(rule == Rule::people ? 50 : 25);
  std::vector<std::string> names = {"A", "B", "C"};
  names.resize(draw.between(rule == Rule::crews || rule == Rule::assigned ? 2 : 1, 3));
  for (const std::string& name : names)
    add_worker(draw, rota, name, people && draw.percent(85), licences);
  if (people && draw.percent(10)) rota.rules.absent = {names.emplace_back("D")};
  for (int jobs = draw.between(1, 5); jobs > 0; --jobs) {
    const int start = draw.between(0, horizon - 1);
    rota.instance.jobs.push_back({"", start, std::min(horizon, start + draw.between(1, 4)),
                                  draw.one_of<Rational>({1, 1, 2, 3, 3, 7, {1, 2}, 0, -2}),
                                  licences && draw.percent(50) ? "L" : ""});
  }
  rota.rules.jobs.resize(rota.instance.jobs.size());
  for (const Rule next :
       {Rule::breaks, Rule::gap, Rule::crews, Rule::allowed, Rule::assigned, Rule::required}) {
    if (has(next)) add_rule(draw, rota, next, names);
  }
  put_jobs_around_a_break(draw, rota);
  name_the_unnamed(rota.instance);
  return rota;
}

Rota without_rule(Rota rota, Rule rule) {
  Rules& rules = rota.rules;
  if (rule == Rule::gap) rules.gap = 0;
  std::vector<std::pair<std::string, std::string>> rows;  // Each person, with each of their shifts.
  for (std::size_t z = 0; z < rules.shifts.size(); ++z) {
    if (rule == Rule::breaks) rules.shifts[z].breaks.clear();
    if (rule == Rule::people && !rules.shifts[z].person.empty())
      rows.emplace_back(std::exchange(rules.shifts[z].person, {}), rota.instance.shifts[z].id);
  }
  for (JobRules& job : rules.jobs) {
    for (const auto& [person, id] : rows) {
      std::ranges::replace(job.allowed, person, id);
      std::ranges::replace(job.assigned, person, id);
    }
    if (rule == Rule::allowed) job.allowed.clear();
    if (rule == Rule::assigned) job.assigned.clear();
    if (rule == Rule::crews) job.people = std::max<std::int64_t>(1, std::ssize(job.assigned));
    if (rule == Rule::required) job.required = false;
  }
  return rota;
}

Rota shrink_rota(Rota rota, const std::function<bool(const Rota&)>& fails) {
  for (;;) {
    std::vector<Rota> simpler = simpler_than(rota);
    const auto found = std::ranges::find_if(
        simpler, [&](const Rota& next) { return is_valid(next) && fails(next); });
    if (found == simpler.end()) return rota;
    rota = std::move(*found);
  }
}

}  // namespace shiftclass::verify
