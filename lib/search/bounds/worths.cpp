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
NodeProof exact_proof(const Workload& work, const LaneModel& lanes,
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
            {work.axis.times[lanes.items[links[k].item].span.from], lengths[k] - lengths[k + 1]});
    }
    if (!list.prices.empty()) proof.leaf.prices.push_back(std::move(list));
  }
  proof.empty = model.problem == Problem::scs && total < 0;
  proof.leaf.weight = proof.empty ? 0 : weight / model.step;
  proof.bound = (total / weight).floor();
  return proof;
}

// The items that are in progress when item i starts.
void mark_at(const LaneModel& lanes, const std::vector<std::size_t>& chosen,
             std::vector<double>& worths) {
  auto next = chosen.begin();
  for (std::size_t i = 0; i < worths.size(); ++i) {
    const Span span = lanes.items[i].span;
    while (next != chosen.end() && lanes.items[*next].span.from < span.from) ++next;
    if (next != chosen.end() && lanes.items[*next].span.from < span.to) worths[i] = 1;
  }
}

}  // namespace

// The best worths are often a few simple fractions. Snapping to those may find them from afar, and
// makes the certificate short.
WorthBound bound_by_worths(const Workload& work, const LaneModel& lanes,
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
  best.proof = exact_proof(work, lanes,
                           sum < 0x1p60 ? best.worths : std::vector<double>(worths.size()), weight);
  return best;
}

std::vector<double> worths_at_peaks(const LaneModel& lanes) {
  const std::vector<Item>& items = lanes.items;
  const auto first_from = [&](int node) {
    return static_cast<std::size_t>(
        std::ranges::lower_bound(items, node, {}, [](const Item& item) { return item.span.from; }) -
        items.begin());
  };
  // All are by the item at whose start they hold.
  std::vector<std::int64_t> load(items.size() + 1);
  std::vector<std::int64_t> supply(load.size());
  std::vector<std::size_t> reach(load.size());
  for (const Item& item : items) {
    load[first_from(item.span.from)] += item.tasks.size();
    load[first_from(item.span.to)] -= item.tasks.size();
  }
  for (int z = 0; z < lanes.shifts(); ++z) {
    const std::span<const LaneModel::Link> links = lanes.links_of(z);
    if (links.empty()) continue;
    int end = 0;
    for (const LaneModel::Link& link : links) end = std::max(end, items[link.item].span.to);
    const std::size_t first = first_from(items[links[0].item].span.from);
    reach[first] = std::max(reach[first], first_from(end));
    supply[first] += lanes.model->shifts[z].machines;
    supply[first_from(end)] -= lanes.model->shifts[z].machines;
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
  std::partial_sum(supply.begin(), supply.end(), supply.begin());
  std::partial_sum(reach.begin(), reach.end(), reach.begin(),
                   [](auto x, auto y) { return std::max(x, y); });

  std::vector<std::size_t> chosen;
  if (lanes.model->problem == Problem::scs && !items.empty()) {
    chosen = {std::ranges::min(indices(items.size()), {},
                               [&](std::size_t i) { return supply[i] - load[i]; })};
  } else {
    std::vector<std::int64_t> best(load.size());
    for (std::size_t i = items.size(); i-- > 0;)
      best[i] = std::max(best[i + 1], load[i] + best[reach[i]]);
    for (std::size_t i = 0; i<items.size(); i = best[i]> best[i + 1] ? reach[i] : i + 1) {
      if (best[i] > best[i + 1]) chosen.push_back(i);
    }
  }
  std::vector<double> worths(items.size());
  mark_at(lanes, chosen, worths);
  return worths;
}

}  // namespace shiftclass::engine
