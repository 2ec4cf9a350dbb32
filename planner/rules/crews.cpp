// A job for k people becomes k equal jobs, its seats. They overlap, so that no machine takes two.
// A seat that is assigned may go to that worker only, and a seat for a skill to those who have it.
// Somebody who is assigned has at most one of the crew's skills, and stands for it while it is
// still wanted: in any crew they could change seats with whoever does.
//
// In MSCS the seats must stand or fall together. Each seat i gets a spare machine P_i, and the job
// gets one machine Q. Its time is cut into k slices, and a job b_i on slice i may go on P_i or on
// Q. A last job R, as long as the whole, may go on Q only. All 2k + 1 jobs have the job's value v.
//
// If every seat is on a real machine, each b_i goes on P_i and R on Q, for (2k + 1) v. Otherwise a
// seat is dropped, or is on P_i and drives b_i out or onto Q, which drives R out: at most 2k v. And
// 2k v is always to be had, with no real machine. So the job adds v, or nothing, to an offset of 2k
// v.
#include <algorithm>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "planner/rules/reduction.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::rules {
namespace {

// The options of each seat that is assigned or needs a skill. Nothing is returned if the crew
// cannot be had at all.
std::optional<std::vector<Options>> special_seats(const Reduced& reduced, const Job& job,
                                                  const JobRules& rules, const Options& options) {
  std::int64_t machines = 0;
  for (const std::size_t shift : options)
    machines += std::min(reduced.target.shifts[shift].machines, rules.people);
  if (machines < rules.people) return std::nullopt;
  std::vector<Options> seats;
  for (const std::string& name : rules.assigned) {
    const auto own =
        std::ranges::find(options, name, [&](auto z) { return reduced.name_of_shift(z); });
    if (own == options.end()) return std::nullopt;
    seats.push_back({*own});
  }
  for (const CrewSkill& skill : rules.crew) {
    const auto has_skill = [&](std::size_t z) {
      return std::ranges::count(reduced.rota->instance.shifts[z].licences, skill.licence) > 0;
    };
    Options skilled = options;
    std::erase_if(skilled,
                  [&](std::size_t shift) { return !is_covered(reduced, shift, job, has_skill); });
    std::int64_t wanted = skill.people;
    for (std::size_t i = 0; i < rules.assigned.size(); ++i)
      wanted -= std::ranges::count(skilled, seats[i].front());
    if (wanted <= 0) continue;
    if (skilled.empty() || std::ssize(seats) + wanted > rules.people) return std::nullopt;
    require_within_pairs((seats.size() + wanted) * skilled.size());
    seats.insert(seats.end(), wanted, skilled);
  }
  return seats;
}

void add_job(Reduced& reduced, Job job, std::size_t origin, Options options) {
  if (reduced.target.jobs.size() == limits::jobs)
    throw InputError(fmt::format("is past the limit of {} jobs", limits::jobs));
  reduced.target.jobs.push_back(std::move(job));
  reduced.job_of.push_back(origin);
  reduced.options.push_back(std::move(options));
}

void link(Reduced& reduced, std::size_t first_seat, std::int64_t seats) {
  const Job job = reduced.target.jobs[first_seat];
  const auto add_machine = [&] {
    reduced.target.shifts.push_back({"", job.start, job.finish, 1});
    reduced.worker_of.push_back(helper);
    return static_cast<std::uint32_t>(reduced.worker_of.size() - 1);
  };
  const std::uint32_t q = add_machine();
  const Rational slice = (job.finish - job.start) / seats;
  for (std::int64_t i = 0; i < seats; ++i) {
    const std::uint32_t p = add_machine();
    reduced.options[first_seat + i].push_back(p);
    add_job(reduced, {"", job.start + (i * slice), job.start + ((i + 1) * slice), job.value},
            helper, {q, p});
  }
  add_job(reduced, job, helper, {q});
  reduced.offset += 2 * seats * job.value;
}

}  // namespace

// A job that cannot get its crew keeps one seat, which fits nowhere.
void seat_crews(Reduced& reduced) {
  const std::vector<Job> jobs = std::exchange(reduced.target.jobs, {});
  const std::vector<Options> options = std::exchange(reduced.options, {});
  reduced.job_of.clear();
  std::size_t pairs = 0;
  for (std::size_t j = 0; j < jobs.size(); ++j) {
    const JobRules& rules = rules_of_job(reduced.rota->rules, j);
    const bool wanted =
        reduced.target.problem != Problem::mscs || rules.required || jobs[j].value > 0;
    const auto special = wanted ? special_seats(reduced, jobs[j], rules, options[j]) : std::nullopt;
    if (!special) add_job(reduced, jobs[j], j, {});
    for (std::size_t i = 0; special && std::cmp_less(i, rules.people); ++i) {
      add_job(reduced, jobs[j], j, i < special->size() ? (*special)[i] : options[j]);
      require_within_pairs(pairs += reduced.options.back().size());
    }
  }
}

void link_crews(Reduced& reduced) {
  if (reduced.target.problem != Problem::mscs) return;
  const std::size_t seats = reduced.job_of.size();
  for (std::size_t first = 0, last = 0; first < seats; first = last) {
    while (last < seats && reduced.job_of[last] == reduced.job_of[first]) ++last;
    if (last - first > 1 && !rules_of_job(reduced.rota->rules, reduced.job_of[first]).required)
      link(reduced, first, static_cast<std::int64_t>(last - first));
  }
}

}  // namespace shiftclass::rules
