#include "lib/search/bounds/worths.hpp"

#include <cmath>
#include <numeric>

#include "lib/model/sorted.hpp"

namespace shiftclass::engine {
namespace {

using Item = LaneModel::Item;

// For each link of the shift, the most that a machine can earn from there on.
template <class Number>
void longest_paths(std::span<const LaneModel::Link> links, const std::vector<Number>& worths,
                   std::vector<Number>& lengths) {
  lengths.resize(links.size() + 1);
  lengths.back() = 0;
  for (std::size_t k = links.size(); k-- > 0;)
    lengths[k] = std::max(lengths[k + 1], worths[links[k].item] + lengths[links[k].next]);
}

// Raising all worths gains their total, and loses what each machine earns above its cost.
double best_factor(const LaneModel& lanes, const std::vector<double>& worths,
                   const std::vector<double>& earnings) {
  double slope = 0;
  for (std::size_t i = 0; i < worths.size(); ++i) slope += worths[i] * lanes.items[i].tasks.size();
  const double negligible = 1e-9 * slope;
  std::vector<std::pair<double, double>> turns;
  for (int z = 0; z < lanes.shifts(); ++z) {
    if (earnings[z] > 0)
      turns.emplace_back(lanes.costs[z] / earnings[z],
                         earnings[z] * lanes.model->shifts[z].machines);
  }
  std::ranges::sort(turns);
  for (const auto& [factor, loss] : turns) {
    if ((slope -= loss) <= negligible) return factor;
  }
  return turns.empty() ? 0 : turns.back().first;
}

WorthBound estimate(const LaneModel& lanes, std::vector<double> worths) {
  WorthBound found{.worths = std::move(worths)};
  std::vector<double> lengths;
  for (int z = 0; z < lanes.shifts(); ++z) {
    longest_paths(lanes.links_of(z), found.worths, lengths);
    found.profits.push_back(lengths[0]);
  }
  const Problem problem = lanes.model->problem;
  const double factor =
      problem == Problem::scd ? best_factor(lanes, found.worths, found.profits) : 1;
  for (std::size_t i = 0; i < found.worths.size(); ++i) {
    const double gain = lanes.items[i].value - (found.worths[i] *= factor);
    found.unrounded +=
        lanes.items[i].tasks.size() * (problem == Problem::mscs ? std::max(0.0, gain) : gain);
  }
  for (int z = 0; z < lanes.shifts(); ++z) {
    found.profits[z] = (found.profits[z] * factor) - lanes.costs[z];
    found.unrounded += std::max(0.0, found.profits[z]) * lanes.model->shifts[z].machines;
  }
  return found;
}

// With each worth rounded down to a multiple of 1 / `weight`.
NodeProof exact_proof(const RankedInstance& ranked, const LaneModel& lanes,
                      const std::vector<double>& worths, std::int64_t weight) {
  const Model& model = *lanes.model;
  std::vector<std::int64_t> whole;
  whole.reserve(worths.size());
  std::int64_t common = weight;
  for (const double worth : worths) {
    whole.push_back(std::llround(std::floor((worth * static_cast<double>(weight)) + 1e-3)));
    common = std::gcd(common, whole.back());
  }
  weight /= common;
  Rational total;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const Item& item = lanes.items[i];
    const std::int64_t gain = (std::llround(item.value) * weight) - (whole[i] /= common);
    if (model.problem != Problem::mscs || gain > 0) total += Rational(gain) * item.tasks.size();
  }
  NodeProof proof;
  std::vector<std::int64_t> lengths;
  for (int z = 0; z < lanes.shifts(); ++z) {
    const std::span<const LaneModel::Link> links = lanes.links_of(z);
    longest_paths(links, whole, lengths);
    const ModelShift& shift = model.shifts[z];
    total += std::max(lengths[0] - (weight * shift.cost), Rational(0)) * shift.machines;
    ShiftPrices list{shift.original};
    for (std::size_t k = 0; k < links.size(); ++k) {
      if (lengths[k] > lengths[k + 1])
        list.prices.push_back(
            {ranked.axis.times[lanes.items[links[k].item].span.from], lengths[k] - lengths[k + 1]});
    }
    if (!list.prices.empty()) proof.leaf.prices.push_back(std::move(list));
  }
  proof.empty = model.problem == Problem::scs && total < 0;
  proof.leaf.weight = proof.empty ? 0 : weight / model.step;
  proof.bound = (total / weight).floor();
  return proof;
}

}  // namespace

// The best worths are often a few simple fractions. Snapping to those may find them from afar, and
// makes the certificate short.
WorthBound bound_by_worths(const RankedInstance& ranked, const LaneModel& lanes,
                           std::vector<double> worths) {
  const Problem problem = lanes.model->problem;
  for (std::size_t i = 0; i < worths.size(); ++i)
    worths[i] = worths[i] > 0
                    ? std::min(worths[i], problem == Problem::mscs ? lanes.items[i].value : 1e12)
                    : 0;
  const double largest = worths.empty() ? 0 : std::ranges::max(worths);
  const double unit = problem == Problem::mscs || largest == 0 ? 1 : largest;
  for (double& worth : worths) worth /= unit;
  const auto rank = [&](const WorthBound& own) {
    return problem == Problem::scs ? (own.unrounded < -1e-3 ? -1 : 0)
                                   : std::floor(own.unrounded + 1e-6);
  };
  WorthBound best = estimate(lanes, worths);
  for (const double parts : {12, 2, 1}) {
    std::vector<double> snapped = worths;
    for (double& worth : snapped) worth = std::round(worth * parts) / parts;
    if (snapped == worths) continue;
    if (WorthBound own = estimate(lanes, std::move(snapped)); rank(own) <= rank(best))
      best = std::move(own);
  }
  // No path may pass 2^62.
  const double sum = std::reduce(best.worths.begin(), best.worths.end(), 1.0);
  const std::int64_t weight = sum < 0x1p36 && objective_bits(*lanes.model) < 36 ? 3 << 22 : 1;
  best.proof = exact_proof(ranked, lanes,
                           sum < 0x1p60 ? best.worths : std::vector<double>(worths.size()), weight);
  return best;
}

// The times are ranked afresh. The instance's ranks merge a run of starts, and a time within such a
// run can be the better choice, since fewer machines can serve it.
std::vector<double> worths_at_peaks(const RankedInstance& ranked, const LaneModel& lanes) {
  const std::vector<Job>& jobs = ranked.instance->jobs;
  std::vector<Rational> times;
  for (const Item& item : lanes.items)
    times.insert(times.end(), {jobs[item.job].start, jobs[item.job].finish});
  times = sorted_unique(std::move(times));
  const auto rank = [&](const Rational& time) {
    return static_cast<int>(std::ranges::lower_bound(times, time) - times.begin());
  };
  // All are for the gap after each of those times.
  std::vector<std::int64_t> load(times.size() + 1);
  std::vector<std::int64_t> supply(load.size());
  std::vector<std::size_t> reach(load.size());
  std::vector<Span> spans;
  for (const Item& item : lanes.items) {
    const Span span =
        spans.emplace_back(Span{rank(jobs[item.job].start), rank(jobs[item.job].finish)});
    load[span.from] += item.tasks.size();
    load[span.to] -= item.tasks.size();
  }
  for (int z = 0; z < lanes.shifts(); ++z) {
    if (lanes.links_of(z).empty()) continue;
    Span hull = spans[lanes.links_of(z)[0].item];
    for (const LaneModel::Link& link : lanes.links_of(z))
      hull = {std::min(hull.from, spans[link.item].from), std::max(hull.to, spans[link.item].to)};
    reach[hull.from] = std::max<std::size_t>(reach[hull.from], hull.to);
    supply[hull.from] += lanes.model->shifts[z].machines;
    supply[hull.to] -= lanes.model->shifts[z].machines;
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
  std::partial_sum(supply.begin(), supply.end(), supply.begin());
  std::partial_sum(reach.begin(), reach.end(), reach.begin(),
                   [](auto x, auto y) { return std::max(x, y); });

  std::vector<std::size_t> chosen;
  if (lanes.model->problem == Problem::scs && !spans.empty()) {
    chosen = {std::ranges::min(indices(times.size()), {},
                               [&](std::size_t g) { return supply[g] - load[g]; })};
  } else {
    std::vector<std::int64_t> best(load.size());
    for (std::size_t g = times.size(); g-- > 0;)
      best[g] = std::max(best[g + 1], load[g] + best[reach[g]]);
    for (std::size_t g = 0; g<times.size(); g = best[g]> best[g + 1] ? reach[g] : g + 1) {
      if (best[g] > best[g + 1]) chosen.push_back(g);
    }
  }
  std::vector<double> worths;
  for (const Span span : spans) {
    const auto next = std::ranges::lower_bound(chosen, static_cast<std::size_t>(span.from));
    worths.push_back(next != chosen.end() && std::cmp_less(*next, span.to) ? 1 : 0);
  }
  return worths;
}

}  // namespace shiftclass::engine
