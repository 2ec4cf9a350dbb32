#include "planner/rules/reduction.hpp"

#include <algorithm>
#include <map>

#include "lib/model/sorted.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::rules {

const std::vector<Step>& steps() {
  static const std::vector<Step> table = {{"people", join_people},    {"breaks", take_breaks},
                                          {"shifts", lay_out_shifts}, {"allowed", keep_allowed},
                                          {"levels", keep_levels},    {"seats", seat_crews},
                                          {"gap", add_gap},           {"required", reward_required},
                                          {"links", link_crews},      {"licences", write_licences}};
  return table;
}

std::vector<Step> steps_before(std::string_view name) {
  return {steps().begin(), std::ranges::find(steps(), name, &Step::name)};
}

Reduced reduce_rota(const Rota& rota, const std::vector<Step>& through) {
  Reduced reduced{.rota = &rota, .target = {rota.instance.problem}};
  try {
    for (const Step& step : through) step.apply(reduced);
    validate(reduced.target);
  } catch (const InputError& error) {
    throw InputError("the rota, with its rules written out", error.what());
  }
  return reduced;
}

Schedule lift_schedule(const Reduced& reduced, const Schedule& schedule) {
  const Rota& rota = *reduced.rota;
  std::map<std::size_t, std::int64_t> seated;  // Only of crews.
  Schedule lifted;
  for (const auto& [seat, shift, machine] : schedule) {
    const std::size_t j = reduced.job_of[seat];
    if (j == helper || reduced.worker_of[shift] == helper) continue;
    if (rules_of_job(rota.rules, j).people > 1) ++seated[j];
    lifted.push_back({j, shift_at(reduced, shift, rota.instance.jobs[j].start), machine});
  }
  std::erase_if(lifted, [&](const Placement& placement) {
    const std::int64_t people = rules_of_job(rota.rules, placement.job).people;
    return people > 1 && seated[placement.job] < people;
  });
  return lifted;
}

std::size_t shift_at(const Reduced& reduced, std::size_t shift, const Rational& start) {
  const std::vector<Shift>& shifts = reduced.rota->instance.shifts;
  const std::vector<std::size_t>& own = reduced.workers[reduced.worker_of[shift]].shifts;
  auto z =
      std::ranges::upper_bound(own, start, {}, [&](auto k) -> auto& { return shifts[k].begin; });
  while (z != own.begin()) {
    --z;
    if (shifts[*z].machines > 0 && start < shifts[*z].end) break;
  }
  return *z;
}

std::vector<std::vector<std::size_t>> runs_of(const std::vector<Job>& jobs) {
  std::vector<std::vector<std::size_t>> runs;
  const Rational* reach = nullptr;
  for (const std::size_t j :
       indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; })) {
    if (reach == nullptr || *reach <= jobs[j].start) runs.emplace_back();
    if (reach == nullptr || *reach < jobs[j].finish) reach = &jobs[j].finish;
    runs.back().push_back(j);
  }
  return runs;
}

void for_each_job_within(
    const std::vector<Job>& jobs, const std::vector<Interval>& intervals,
    const std::function<void(std::size_t, const std::vector<std::uint32_t>&)>& visit) {
  const std::vector<std::size_t> by_begin =
      indices_by(intervals.size(), [&](auto i) -> auto& { return intervals[i].begin; });
  auto next = by_begin.begin();
  std::vector<std::uint32_t> open;
  std::vector<std::uint32_t> holders;
  for (const std::size_t j :
       indices_by(jobs.size(), [&](auto k) -> auto& { return jobs[k].start; })) {
    for (; next != by_begin.end() && intervals[*next].begin <= jobs[j].start; ++next)
      open.push_back(static_cast<std::uint32_t>(*next));
    std::erase_if(open, [&](auto i) { return intervals[i].end <= jobs[j].start; });
    holders.clear();
    std::ranges::copy_if(open, std::back_inserter(holders),
                         [&](auto i) { return jobs[j].finish <= intervals[i].end; });
    visit(j, holders);
  }
}

}  // namespace shiftclass::rules
