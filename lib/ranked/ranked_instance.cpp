#include "lib/ranked/ranked_instance.hpp"

#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "lib/structure/buckets.hpp"

namespace shiftclass {

RankedInstance::RankedInstance(const Instance& source)
    : instance(&source), axis(rank_times(source)) {
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    machines.push_back(usable_machines(source, z));
    if (machines.back() > 0) staffed.push_back(z);
  }
}

namespace {

std::vector<std::int64_t> running_total(const RankedInstance& ranked, std::int64_t per_job) {
  std::vector<std::int64_t> count(ranked.axis.nodes());
  for (const std::size_t z : ranked.staffed) {
    count[ranked.axis.shifts[z].from] += ranked.machines[z];
    count[ranked.axis.shifts[z].to] -= ranked.machines[z];
  }
  for (const Span job : ranked.axis.jobs) {
    count[job.from] += per_job;
    count[job.to] -= per_job;
  }
  std::partial_sum(count.begin(), count.end(), count.begin());
  return count;
}

}  // namespace

std::vector<std::int64_t> machines_on_duty(const RankedInstance& ranked) {
  return running_total(ranked, 0);
}

std::vector<std::int64_t> idle_machines(const RankedInstance& ranked) {
  return running_total(ranked, -1);
}

std::vector<bool> inside_a_shift(const RankedInstance& ranked) {
  std::vector<int> reach(ranked.axis.nodes());  // The last end of a shift that has begun by a node.
  for (const std::size_t z : ranked.staffed) {
    const Span shift = ranked.axis.shifts[z];
    reach[shift.from] = std::max(reach[shift.from], shift.to);
  }
  for (std::size_t node = 1; node < reach.size(); ++node)
    reach[node] = std::max(reach[node], reach[node - 1]);
  std::vector<bool> inside;
  inside.reserve(ranked.axis.jobs.size());
  for (const Span job : ranked.axis.jobs) inside.push_back(job.to <= reach[job.from]);
  return inside;
}

Part job_fits_no_shift(std::size_t job) { return {.jobs = {job}, .tree = {TreeNode{}}}; }

std::optional<Part> refute_by_counting(const RankedInstance& ranked,
                                       const std::vector<std::int64_t>& idle) {
  const std::vector<bool> inside = inside_a_shift(ranked);
  for (std::size_t j = 0; j < inside.size(); ++j) {
    if (!inside[j]) return job_fits_no_shift(j);
  }
  const auto worst = std::ranges::min_element(idle);
  if (worst == idle.end() || *worst >= 0) return std::nullopt;
  const int gap = static_cast<int>(worst - idle.begin());
  Part proof{.tree = {TreeNode{}}};
  for (std::size_t j = 0; j < inside.size(); ++j) {
    if (ranked.axis.jobs[j].crosses(gap)) proof.jobs.push_back(j);
  }
  for (const std::size_t z : ranked.staffed) {
    if (ranked.axis.shifts[z].crosses(gap))
      proof.tree[0].leaf.prices.push_back({z, {{ranked.axis.times[gap], 1}}});
  }
  return proof;
}

Result result_of(const RankedInstance& ranked, const ShiftChoice& choice) {
  const Axis& axis = ranked.axis;
  std::vector<std::size_t> placed = indices(choice.size());
  std::erase_if(placed, [&](std::size_t j) { return choice[j] == nowhere; });
  const Buckets starting(axis.nodes(), placed, [&](std::size_t j) { return axis.jobs[j].from; });
  const Buckets finishing(axis.nodes(), placed, [&](std::size_t j) { return axis.jobs[j].to; });
  std::vector<int> machine_of(choice.size());
  std::vector<int> opened(axis.shifts.size());
  std::vector<std::vector<int>> free(axis.shifts.size());
  for (int node = 0; node < axis.nodes(); ++node) {
    for (const std::size_t j : finishing[node]) free[choice[j]].push_back(machine_of[j]);
    for (const std::size_t j : starting[node]) {
      std::vector<int>& pool = free[choice[j]];
      if (pool.empty()) pool.push_back(++opened[choice[j]]);
      machine_of[j] = pool.back();
      pool.pop_back();
    }
  }
  Schedule schedule;
  schedule.reserve(placed.size());
  for (const std::size_t j : placed)
    schedule.push_back({j, static_cast<std::size_t>(choice[j]), machine_of[j]});
  return result_with(*ranked.instance, std::move(schedule));
}

Result certified(Result result, std::vector<Part> parts) {
  result.certificate = std::make_shared<const Certificate>(Certificate{std::move(parts)});
  return result;
}

Result infeasible_by(Part proof) {
  std::vector<Part> parts;
  parts.push_back(std::move(proof));
  return certified({.status = Status::infeasible}, std::move(parts));
}

}  // namespace shiftclass
