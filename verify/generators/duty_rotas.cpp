#include "verify/generators/duty_rotas.hpp"

#include <algorithm>

#include "planner/rota/duty_rules.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass::verify {
namespace {

WorkLimit draw_limit(Draw& draw, NewerRule rule, WorkLimit limit) {
  if (rule == NewerRule::work) limit.work = draw.one_of<Rational>({0, 2, 2, 3, 3, 4, 5, {7, 2}});
  if (rule == NewerRule::jobs) limit.jobs = draw.one_of({0, 1, 1, 2, 2, 2, 3});
  if (rule == NewerRule::spread) limit.spread = draw.one_of<Rational>({2, 3, 4, 5, 6, 7, {9, 2}});
  if (rule == NewerRule::run)
    std::tie(limit.run, limit.pause) =
        std::pair(draw.one_of({1, 2, 2, 3, 4}), draw.one_of<Rational>({0, 1, 1, 2, 2, 3, {3, 2}}));
  if (rule == NewerRule::rest) limit.rest = draw.one_of<Rational>({1, 2, 3, 4, 6, {5, 2}});
  return limit;
}

void add_limits(Draw& draw, Rota& rota, NewerRule rule) {
  const std::vector<std::size_t> first = first_shifts(rota);
  for (std::size_t z = 0; z < first.size(); ++z) {
    for (int chance = first[z] == z ? 90 : 20; draw.percent(chance); chance = 25) {
      WorkLimit limit;
      if (draw.percent(30)) limit.begin = draw.one_of<Rational>({0, 1, 2, 3, 4, {5, 2}});
      if (rule == NewerRule::rest || draw.percent(30))
        limit.end = limit.begin.value_or(0) + draw.between(2, 6);
      rota.rules.shifts[z].limits.push_back(draw_limit(draw, rule, limit));
    }
  }
}

// Some ways are missing, some differ by direction, and a way round may be quicker.
void add_travel(Draw& draw, Rota& rota, bool has_costs) {
  std::vector<std::string> places = {"P", "Q", "R"};
  for (JobRules& job : rota.rules.jobs) {
    job.place = draw.percent(88) ? draw.among(places) : "";
    job.end_place = !job.place.empty() && draw.percent(20) ? draw.among(places) : "";
  }
  const bool is_short = draw.percent(35);
  const auto trip = [&] {
    return Trip{is_short || has_costs ? draw.one_of<Rational>({0, 1, {1, 2}})
                                      : draw.one_of({0, 1, 1, 2, 3, 40}),
                has_costs ? draw.one_of<Rational>({0, 1, 1, 2, 4, {1, 3}}) : 0};
  };
  rota.rules.travel.clear();
  if (is_short || draw.percent(30)) rota.rules.other_travel = trip();
  for (const std::string& from : places) {
    for (const std::string& to : places) {
      if (draw.percent(from == to ? 15 : 60)) rota.rules.travel.push_back({from, to, trip()});
    }
  }
}

void add_skills(Draw& draw, Rota& rota) {
  for (Shift& shift : rota.instance.shifts) {
    for (const char* skill : {"M", "N"}) {
      if (draw.percent(60)) shift.licences.emplace_back(skill);
    }
  }
  for (JobRules& job : rota.rules.jobs) {
    if (draw.percent(45)) continue;
    job.crew = {{"M", draw.one_of({1, 1, 1, 2})}};
    if (job.assigned.empty() && job.crew[0].people == 1 && draw.percent(60))
      job.crew.push_back({"N", 1});
    job.people = std::max<std::int64_t>(job.people, job.crew[0].people + std::ssize(job.crew) - 1);
  }
}

void add_newer_rule(Draw& draw, Rota& rota, NewerRule rule) {
  if (rule < NewerRule::travel) add_limits(draw, rota, rule);
  if (rule == NewerRule::travel || rule == NewerRule::travel_cost)
    add_travel(draw, rota, rule == NewerRule::travel_cost);
  if (rule == NewerRule::skills) add_skills(draw, rota);
  for (ShiftRules& shift : rota.rules.shifts) {
    if (rule == NewerRule::level) shift.level = draw.between(0, 3);
  }
  for (JobRules& job : rota.rules.jobs) {
    if (rule == NewerRule::level) job.level = draw.one_of<Rational>({0, 1, 2, {3, 2}});
    if (rule == NewerRule::buffer) job.buffer = draw.one_of<Rational>({0, 1, 2, 3, {1, 2}});
  }
}

// One shift pairs up short jobs, at a cost for each pair. Odd cycles then make the flows
// fractional.
Rota pairing_rota(Draw& draw) {
  Rota rota{{draw.one_of({Problem::mscs, Problem::scd}),
             {{"crew", 0, 30, draw.between(3, 5), draw.one_of({0, 0, 5})}}},
            {{{.limits = {{.jobs = draw.between(2, 3)}}}}}};
  for (int j = 0, jobs = draw.between(6, 9); j < jobs; ++j) {
    rota.instance.jobs.push_back({std::to_string(j + 1), 2 * j, (2 * j) + draw.between(1, 3), 20});
    rota.rules.jobs.push_back({.place = std::to_string(j)});
    for (int before = 0; before < j; ++before) {
      if (draw.percent(70))
        rota.rules.travel.push_back(
            {std::to_string(before), std::to_string(j), {0, draw.between(0, 9)}});
    }
  }
  return rota;
}

}  // namespace

Rota small_newer_rota(Draw& draw, NewerRule rule, int chance_of_others, bool only_reduced) {
  const Rule older = rule == NewerRule::skills
                         ? draw.one_of({Rule::crews, Rule::crews, Rule::assigned})
                         : draw.one_of({Rule::people, Rule::people, Rule::gap});
  Rota rota = small_rota(draw, older, chance_of_others);
  // Limits and travel matter where one machine could do several jobs in a row.
  if (rule <= NewerRule::buffer && draw.percent(70)) {
    for (Job& job : rota.instance.jobs)
      job.finish = std::min(job.finish, job.start + draw.between(1, 2));
    if (draw.percent(60))
      rota.rules.gap = rule == NewerRule::buffer ? 1 : 0;  // A buffer must meet a gap.
  }
  for (std::size_t k = 0; k < newer_rule_names.size(); ++k) {
    const auto next = static_cast<NewerRule>(k);
    if (next == rule ||
        ((!only_reduced || next >= NewerRule::buffer) && draw.percent(chance_of_others / 3)))
      add_newer_rule(draw, rota, next);
  }
  return rota;
}

Rota crowded_rota(Draw& draw, int chance_of_pairing) {
  if (draw.percent(chance_of_pairing)) return pairing_rota(draw);
  constexpr int day = 8;
  const int days = draw.between(1, 3);
  Rota rota{{draw.one_of({Problem::scs, Problem::mscs, Problem::mscs, Problem::scd})}};
  const bool are_twins = draw.percent(30);
  for (int w = 0, workers = draw.between(1, 3); w < workers; ++w) {
    const std::string person = draw.percent(55) ? std::string(1, static_cast<char>('A' + w)) : "";
    std::vector<WorkLimit> limits = {{.work = draw.between(3, 7)}};
    if (draw.percent(40))
      limits[0] = draw_limit(draw, draw.one_of({NewerRule::jobs, NewerRule::run}),
                             draw.percent(50) ? limits[0] : WorkLimit{});
    const WorkLimit daily = draw_limit(draw, NewerRule::rest,
                                       draw_limit(draw, static_cast<NewerRule>(draw.below(4)), {}));
    for (int d = 0; d < days && (d > 0 ? limits.size() > 1 : draw.percent(70)); ++d) {
      limits.push_back(daily);
      std::tie(limits.back().begin, limits.back().end) = std::pair(d * day, (d + 1) * day);
    }
    if (are_twins && w > 0) limits = rota.rules.shifts[0].limits;
    const Rational cost = are_twins ? 1 : draw.between(1, 4);
    for (int d = 0; d < (person.empty() ? 1 : days); ++d) {
      rota.instance.shifts.push_back({"", d * day, (person.empty() ? days : d + 1) * day,
                                      person.empty() ? draw.between(1, 4) : 1, cost});
      rota.rules.shifts.push_back(
          {.person = person, .limits = d == 0 ? limits : std::vector<WorkLimit>()});
    }
  }
  for (int jobs = draw.between(5, 9); jobs > 0; --jobs) {
    const int length = draw.between(1, 3);
    const int start = (draw.between(0, days - 1) * day) + draw.between(0, day - length);
    rota.instance.jobs.push_back(
        {"", start, start + length, length * draw.between(2, 3) + draw.between(0, 1)});
    rota.rules.jobs.push_back({.required = draw.percent(8)});
  }
  if (draw.percent(50)) add_travel(draw, rota, draw.percent(60));
  name_the_unnamed(rota.instance);
  return rota;
}

Rota without_newer_rule(Rota rota, NewerRule rule) {
  if (rule <= NewerRule::travel)
    return without_duty_rule(std::move(rota), static_cast<DutyRule>(rule));
  if (rule == NewerRule::travel_cost) drop_travel_costs(rota.rules);
  for (JobRules& job : rota.rules.jobs) {
    if (rule == NewerRule::buffer) job.buffer = 0;
    if (rule == NewerRule::level) job.level = 0;
    if (rule == NewerRule::skills) job.crew.clear();
  }
  return rota;
}

}  // namespace shiftclass::verify
