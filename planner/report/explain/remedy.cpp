// The fewest further machines with which every job fits. That is SCD, in which the machines that
// there are cost nothing, and those of a copy of each shift cost 1. The copy of a person is
// somebody else, whom no job names.
#include <algorithm>

#include "planner/report/explain/explain.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {
namespace {

using rules::Reduced;

bool is_person(const Reduced& reduced, std::size_t shift) {
  return !rules_of_shift(reduced.rota->rules,
                         reduced.workers[reduced.worker_of[shift]].shifts.front())
              .person.empty();
}

// `source` has the true counts, where the reduced rota has at least 1.
void add_copies(Reduced& reduced, const Instance& source) {
  std::vector<Shift>& shifts = reduced.target.shifts;
  const auto originals = static_cast<std::uint32_t>(shifts.size());
  for (std::size_t z = 0; z < originals; ++z) {
    if (!is_person(reduced, z))
      shifts[z].machines =
          source.shifts[reduced.workers[reduced.worker_of[z]].shifts.front()].machines;
    shifts[z].cost = 0;
    shifts.push_back({"", shifts[z].begin, shifts[z].end, unlimited, 1});
    reduced.worker_of.push_back(reduced.worker_of[z]);
  }
  for (std::size_t j = 0; j < reduced.options.size(); ++j) {
    const bool is_open = rules_of_job(reduced.rota->rules, j).allowed.empty();
    for (const std::uint32_t z : rules::Options(reduced.options[j])) {
      if (is_open || !is_person(reduced, z)) reduced.options[j].push_back(originals + z);
    }
  }
}

// A seat that is assigned to a shift may go to its copy too.
void open_assigned_seats(Reduced& reduced) {
  const auto originals = static_cast<std::uint32_t>(reduced.target.shifts.size() / 2);
  for (rules::Options& options : reduced.options) {
    if (options.size() == 1 && options[0] < originals && !is_person(reduced, options[0]))
      options.push_back(originals + options[0]);
  }
}

}  // namespace

std::optional<Remedy> find_remedy(const Rota& rota, const std::vector<std::size_t>& wanted,
                                  const SolveOptions& options) {
  if (needs_duties(rota.rules)) return find_duty_remedy(rota, wanted, options);
  Rota staffed = with_jobs(rota, wanted, Problem::scs);
  for (std::size_t z = 0; z < rota.instance.shifts.size(); ++z) {
    std::int64_t& machines = staffed.instance.shifts[z].machines;
    if (rules_of_shift(rota.rules, z).person.empty())
      machines = std::max<std::int64_t>(machines, 1);
  }
  // Somebody who is added to a shift is there after its break too.
  if (!has_people(rota.rules)) staffed.instance.problem = Problem::scd;
  std::vector<rules::Step> steps = rules::steps_before("seats");
  steps.insert(steps.end(),
               {{"copies", [&](Reduced& reduced) { add_copies(reduced, rota.instance); }},
                {"seats", rules::seat_crews},
                {"assigned", open_assigned_seats},
                {"gap", rules::add_gap},
                {"licences", rules::write_licences}});
  Reduced reduced = rules::reduce_rota(staffed, steps);
  Remedy remedy;
  Instance design{Problem::scd, std::move(reduced.target.shifts)};
  for (std::size_t seat = 0; seat < reduced.options.size(); ++seat) {
    if (reduced.options[seat].empty()) {
      remedy.beyond_help.push_back(wanted[reduced.job_of[seat]]);
    } else {
      design.jobs.push_back(std::move(reduced.target.jobs[seat]));
    }
  }
  const Result result = solve(design, options);
  if (!result.hired) return std::nullopt;
  for (std::size_t z = design.shifts.size() / 2; z < design.shifts.size(); ++z) {
    if ((*result.hired)[z] == 0) continue;
    const Interval time{design.shifts[z].begin, design.shifts[z].end - longest_gap(rota.rules)};
    remedy.additions.push_back({rules::shift_at(reduced, z, time.begin), (*result.hired)[z], time});
  }
  if (has_people(rota.rules)) std::ranges::stable_sort(remedy.additions, {}, &Addition::time);
  remedy.is_fewest = result.status == Status::optimal;
  return remedy;
}

}  // namespace shiftclass
