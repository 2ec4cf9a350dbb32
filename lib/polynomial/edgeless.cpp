// Lemma 6, and MFSP: machines are units of flow along the time axis, and a job is an arc that one
// of them may take. The lemma's dummy jobs, which bring each machine to its begin and take it from
// its end, are supplies and demands here, so that no work grows with a count. As G(S) has no edge,
// no path can lead from the begin of one shift to the end of another.
#include <map>

#include "lib/flow/flow.hpp"
#include "lib/polynomial/algorithms.hpp"
#include "lib/polynomial/routing.hpp"

namespace shiftclass {

namespace {

// All the shifts have the same prices, and so could be one pool. But a price just before a shift's
// begin may have the very time of that begin, and must not count for it. Such shifts are pooled
// only with those that begin with them.
std::vector<std::vector<std::size_t>> pools_of(const RankedInstance& ranked,
                                               const std::vector<Rational>& potential) {
  std::map<int, std::vector<std::size_t>> by_begin;
  for (const std::size_t z : ranked.staffed) {
    const int begin = ranked.axis.shifts[z].from;
    bool is_apart = false;
    for (int gap = begin - 1; gap >= 0 && ranked.axis.times[gap] == ranked.axis.times[begin]; --gap)
      is_apart = is_apart || potential[gap] != potential[gap + 1];
    by_begin[is_apart ? begin : -1].push_back(z);
  }
  std::vector<std::vector<std::size_t>> pools;
  pools.reserve(by_begin.size());
  for (auto& [begin, pool] : by_begin) pools.push_back(std::move(pool));
  return pools;
}

}  // namespace

std::optional<Result> solve_edgeless(const RankedInstance& ranked, const Budget& budget) {
  const Axis& axis = ranked.axis;
  Network network{.supply = std::vector<std::int64_t>(axis.nodes())};
  for (const std::size_t z : ranked.staffed) {
    network.supply[axis.shifts[z].from] += ranked.machines[z];
    network.supply[axis.shifts[z].to] -= ranked.machines[z];
  }
  const std::vector<bool> inside = inside_a_shift(ranked);
  Part proof{.tree = {{.leaf = {.weight = 1}}}};
  std::vector<Rational> costs;
  for (std::size_t j = 0; j < axis.jobs.size(); ++j) {
    if (!inside[j] || ranked.instance->jobs[j].value <= 0) continue;
    proof.jobs.push_back(j);
    network.arcs.push_back({axis.jobs[j].from, axis.jobs[j].to, 1});
    costs.push_back(-ranked.instance->jobs[j].value);
  }
  // The start is every job placed, and as many idle machines as that leaves.
  Flow start(costs.size(), 1);
  std::vector<std::int64_t> job_changes(axis.nodes());
  for (const Network::Arc& job : network.arcs) {
    ++job_changes[job.from];
    --job_changes[job.to];
  }
  const std::vector<std::int64_t> on_duty = machines_on_duty(ranked);
  std::int64_t in_progress = 0;
  for (int gap = 0; gap < axis.nodes(); ++gap) {
    in_progress += job_changes[gap];
    if (on_duty[gap] == 0) continue;
    // An idle arc always has room, which keeps its price from being negative.
    network.arcs.push_back({gap, gap + 1, std::numeric_limits<std::int64_t>::max() / 2});
    start.push_back(std::max<std::int64_t>(0, on_duty[gap] - in_progress));
  }
  costs.resize(network.arcs.size());
  const auto found =
      cheapest_flow(network, costs, std::move(start), [&] { return budget.spent(); });
  if (!found) return std::nullopt;
  const CheapestFlow& best = *found;

  Certificate certificate;
  for (std::vector<std::size_t>& pool : pools_of(ranked, best.potential)) {
    Span hull = axis.shifts[pool.front()];
    for (const std::size_t z : pool)
      hull = {std::min(hull.from, axis.shifts[z].from), std::max(hull.to, axis.shifts[z].to)};
    ShiftPrices list{pool.front()};
    for (int gap = hull.from; gap < hull.to; ++gap) {
      if (on_duty[gap] > 0 && best.potential[gap] != best.potential[gap + 1])
        list.prices.push_back({axis.times[gap], best.potential[gap] - best.potential[gap + 1]});
    }
    if (!list.prices.empty()) proof.tree[0].leaf.prices.push_back(std::move(list));
    if (pool.size() > 1) certificate.pools.push_back(std::move(pool));
  }
  std::vector<std::size_t> taken;
  for (std::size_t arc = 0; arc < proof.jobs.size(); ++arc) {
    if (best.flow[arc] > 0) taken.push_back(proof.jobs[arc]);
  }
  certificate.parts.push_back(std::move(proof));
  Result result = result_of(ranked, Routing(ranked, taken).finish());
  result.certificate = std::make_shared<const Certificate>(std::move(certificate));
  return result;
}

}  // namespace shiftclass
