#include "lib/polynomial/red_flow.hpp"

#include "lib/structure/buckets.hpp"

namespace shiftclass {

Stretch stretch_of(const RankedInstance& ranked, const std::vector<std::int64_t>& idle, Span window,
                   std::vector<std::size_t> jobs) {
  const auto span = [&](std::size_t j) { return ranked.axis.jobs[j].clipped_to(window); };
  const int nodes = window.to - window.from + 1;
  jobs = Buckets(nodes, jobs, [&](std::size_t j) { return span(j).to - window.from; }).all();
  jobs = Buckets(nodes, jobs, [&](std::size_t j) { return span(j).from - window.from; }).all();
  Stretch stretch{window, std::move(jobs)};
  for (std::size_t i = 0; i < stretch.jobs.size(); ++i) {
    const Span job = span(stretch.jobs[i]);
    if (i == 0 || job != stretch.bundles.back().span) stretch.bundles.push_back({job, 0, i});
    ++stretch.bundles.back().count;
  }
  for (int gap = window.from; gap < window.to; ++gap) {
    if (idle[gap] > 0) stretch.bundles.push_back({{gap, gap + 1}, idle[gap]});
  }
  return stretch;
}

Colouring colouring_of(const std::vector<std::size_t>& shifts, const std::vector<bool>& is_red) {
  Colouring colouring;
  for (std::size_t i = 0; i < shifts.size(); ++i)
    colouring.shifts.push_back({shifts[i], is_red[i], is_red[i]});
  return colouring;
}

Network red_network(const RankedInstance& ranked, const Stretch& stretch,
                    const Colouring& colouring) {
  const int origin = stretch.window.from;
  Network network{.supply = std::vector<std::int64_t>(stretch.window.to - origin + 1)};
  const int seam = colouring.seam.value_or(stretch.window.to);
  for (const auto& [z, left_red, right_red] : colouring.shifts) {
    const auto [begin, end] = ranked.axis.shifts[z].clipped_to(stretch.window);
    if (begin <= seam ? left_red : right_red) network.supply[begin - origin] += ranked.machines[z];
    if (end <= seam ? left_red : right_red) network.supply[end - origin] -= ranked.machines[z];
  }
  network.arcs.reserve(stretch.bundles.size());
  for (const Bundle& bundle : stretch.bundles) {
    network.arcs.push_back({bundle.span.from - origin, bundle.span.to - origin, bundle.count});
  }
  return network;
}

std::vector<std::size_t> red_jobs(const Stretch& stretch, const Flow& flow) {
  std::vector<std::size_t> jobs;
  for (std::size_t i = 0; i < stretch.bundles.size(); ++i) {
    const auto& first_job = stretch.bundles[i].first_job;
    for (std::int64_t k = 0; first_job && k < flow[i]; ++k)
      jobs.push_back(stretch.jobs[*first_job + k]);
  }
  return jobs;
}

Routed route_without_seam(const RankedInstance& ranked, const Stretch& stretch,
                          const Colouring& colouring, int first_node) {
  const Feasibility found = feasible_flow(red_network(ranked, stretch, colouring));
  if (!found.flow) return prices_from_barrier(ranked, stretch, colouring, found.barrier);
  std::vector<Stage> stages = {{first_node}};
  for (const ShiftColours& shift : colouring.shifts) {
    if (shift.left_red) stages[0].shifts.push_back({shift.shift, red});
  }
  for (const std::size_t j : red_jobs(stretch, *found.flow)) stages[0].jobs.push_back({j, red});
  return stages;
}

// Give a red machine the potential 1 inside the barrier and 0 outside it, and a blue one a
// constant. Charge each shift the rise of its potential. The machines then earn minus the barrier's
// supply, and the arcs pay at least minus its capacity. The same amount is added in each gap for
// all the shifts on duty, to make the least price 0: that stands for the idle arcs.
Part prices_from_barrier(const RankedInstance& ranked, const Stretch& stretch,
                         const Colouring& colouring, const std::vector<bool>& barrier, Hubs hubs) {
  const Span window = stretch.window;
  const int seam = colouring.seam.value_or(window.to);
  const auto rise = [&](const ShiftColours& shift, int gap) {
    const int before = barrier[gap - window.from] ? 1 : 0;
    const int after = barrier[gap + 1 - window.from] ? 1 : 0;
    if (gap != seam || shift.left_red == shift.right_red) {
      return (gap < seam ? shift.left_red : shift.right_red) ? after - before : 0;
    }
    return shift.right_red ? after - (hubs.in ? 1 : 0) : (hubs.out ? 1 : 0) - before;
  };
  std::vector<int> changes;  // The gaps in which any potential can rise or fall.
  for (int gap = window.from; gap < window.to; ++gap) {
    if (gap == seam || barrier[gap - window.from] != barrier[gap + 1 - window.from])
      changes.push_back(gap);
  }
  const auto for_each_change = [&](const ShiftColours& shift, auto visit) {
    const Span span = ranked.axis.shifts[shift.shift];
    for (auto gap = std::ranges::lower_bound(changes, span.from);
         gap != changes.end() && *gap < span.to; ++gap) {
      visit(gap - changes.begin(), rise(shift, *gap));
    }
  };
  std::vector<int> least(changes.size(), 1);
  for (const ShiftColours& shift : colouring.shifts) {
    for_each_change(shift, [&](auto i, int amount) { least[i] = std::min(least[i], amount); });
  }
  Part proof{.jobs = stretch.jobs, .tree = {TreeNode{}}};
  for (const ShiftColours& shift : colouring.shifts) {
    ShiftPrices list{shift.shift};
    for_each_change(shift, [&](auto i, int amount) {
      if (amount > least[i])
        list.prices.push_back({ranked.axis.times[changes[i]], amount - least[i]});
    });
    if (!list.prices.empty()) proof.tree[0].leaf.prices.push_back(std::move(list));
  }
  return proof;
}

}  // namespace shiftclass
