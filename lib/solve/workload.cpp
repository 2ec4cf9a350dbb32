#include "lib/solve/workload.hpp"

#include "lib/model/fit.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "lib/structure/buckets.hpp"

namespace shiftclass {

Workload::Workload(const Instance& source) : instance(&source), axis(rank_times(source)) {
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    machines.push_back(usable_machines(source, z));
    if (machines.back() > 0) staffed.push_back(z);
  }
}

namespace {

std::vector<std::int64_t> running_total(const Workload& work, std::int64_t per_job) {
  std::vector<std::int64_t> count(work.axis.nodes());
  for (const std::size_t z : work.staffed) {
    count[work.axis.shifts[z].from] += work.machines[z];
    count[work.axis.shifts[z].to] -= work.machines[z];
  }
  for (const Span job : work.axis.jobs) {
    count[job.from] += per_job;
    count[job.to] -= per_job;
  }
  std::partial_sum(count.begin(), count.end(), count.begin());
  return count;
}

}  // namespace

std::vector<std::int64_t> machines_on_duty(const Workload& work) { return running_total(work, 0); }

std::vector<std::int64_t> idle_machines(const Workload& work) { return running_total(work, -1); }

std::vector<bool> inside_a_shift(const Workload& work) {
  std::vector<int> reach(work.axis.nodes());  // The last end of a shift that has begun by a node.
  for (const std::size_t z : work.staffed) {
    const Span shift = work.axis.shifts[z];
    reach[shift.from] = std::max(reach[shift.from], shift.to);
  }
  for (std::size_t node = 1; node < reach.size(); ++node)
    reach[node] = std::max(reach[node], reach[node - 1]);
  std::vector<bool> inside;
  inside.reserve(work.axis.jobs.size());
  for (const Span job : work.axis.jobs) inside.push_back(job.to <= reach[job.from]);
  return inside;
}

Part homeless_job(std::size_t job) { return {.jobs = {job}, .tree = {TreeNode{}}}; }

std::optional<Part> refute_by_counting(const Workload& work,
                                       const std::vector<std::int64_t>& idle) {
  const std::vector<bool> inside = inside_a_shift(work);
  for (std::size_t j = 0; j < inside.size(); ++j) {
    if (!inside[j]) return homeless_job(j);
  }
  const auto worst = std::ranges::min_element(idle);
  if (worst == idle.end() || *worst >= 0) return std::nullopt;
  const int gap = static_cast<int>(worst - idle.begin());
  Part proof{.tree = {TreeNode{}}};
  for (std::size_t j = 0; j < inside.size(); ++j) {
    if (work.axis.jobs[j].crosses(gap)) proof.jobs.push_back(j);
  }
  for (const std::size_t z : work.staffed) {
    if (work.axis.shifts[z].crosses(gap))
      proof.tree[0].leaf.prices.push_back({z, {{work.axis.times[gap], 1}}});
  }
  return proof;
}

Result result_of(const Workload& work, const ShiftChoice& choice) {
  const Axis& axis = work.axis;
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
  return result_with(*work.instance, std::move(schedule));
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
