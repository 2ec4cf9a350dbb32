#include "lib/search/bounds/lagrangian.hpp"

#include <cmath>
#include <numeric>

#include "lib/model/sorted.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

using Item = PathModel::Item;

// For each arc of the shift, the most that a machine can earn from there on.
template <class Number>
void longest_paths(std::span<const PathModel::Arc> arcs, const std::vector<Number>& multipliers,
                   std::vector<Number>& lengths) {
  lengths.resize(arcs.size() + 1);
  lengths.back() = 0;
  for (std::size_t k = arcs.size(); k-- > 0;)
    lengths[k] = std::max(lengths[k + 1], multipliers[arcs[k].item] + lengths[arcs[k].next]);
}

// An exact line search on a common factor. Raising all multipliers gains their total, and loses
// what each machine earns above its cost.
double best_factor(const PathModel& paths, const std::vector<double>& multipliers,
                   const std::vector<double>& earnings) {
  double slope = 0;
  for (std::size_t i = 0; i < multipliers.size(); ++i)
    slope += multipliers[i] * paths.items[i].tasks.size();
  const double negligible = 1e-9 * slope;
  std::vector<std::pair<double, double>> breakpoints;
  for (int z = 0; z < paths.shifts(); ++z) {
    if (earnings[z] > 0)
      breakpoints.emplace_back(paths.costs[z] / earnings[z],
                               earnings[z] * paths.model->shifts[z].machines);
  }
  std::ranges::sort(breakpoints);
  for (const auto& [factor, loss] : breakpoints) {
    if ((slope -= loss) <= negligible) return factor;
  }
  return breakpoints.empty() ? 0 : breakpoints.back().first;
}

LagrangianBound estimate(const PathModel& paths, std::vector<double> multipliers) {
  LagrangianBound found{.multipliers = std::move(multipliers)};
  std::vector<double> lengths;
  for (int z = 0; z < paths.shifts(); ++z) {
    longest_paths(paths.arcs_of(z), found.multipliers, lengths);
    found.profits.push_back(lengths[0]);
  }
  const Problem problem = paths.model->problem;
  const double factor =
      problem == Problem::scd ? best_factor(paths, found.multipliers, found.profits) : 1;
  for (std::size_t i = 0; i < found.multipliers.size(); ++i) {
    const double gain = paths.items[i].value - (found.multipliers[i] *= factor);
    found.value +=
        paths.items[i].tasks.size() * (problem == Problem::mscs ? std::max(0.0, gain) : gain);
  }
  for (int z = 0; z < paths.shifts(); ++z) {
    found.profits[z] = (found.profits[z] * factor) - paths.costs[z];
    found.value += std::max(0.0, found.profits[z]) * paths.model->shifts[z].machines;
  }
  return found;
}

// With each multiplier rounded down to a multiple of 1 / `weight`.
NodeProof exact_proof(const RankedInstance& ranked, const PathModel& paths,
                      const std::vector<double>& multipliers, std::int64_t weight) {
  const Model& model = *paths.model;
  std::vector<std::int64_t> whole;
  whole.reserve(multipliers.size());
  std::int64_t common = weight;
  for (const double multiplier : multipliers) {
    whole.push_back(std::llround(std::floor((multiplier * static_cast<double>(weight)) + 1e-3)));
    common = std::gcd(common, whole.back());
  }
  weight /= common;
  Rational total;
  for (std::size_t i = 0; i < whole.size(); ++i) {
    const Item& item = paths.items[i];
    const std::int64_t gain = (std::llround(item.value) * weight) - (whole[i] /= common);
    if (model.problem != Problem::mscs || gain > 0) total += Rational(gain) * item.tasks.size();
  }
  NodeProof proof;
  std::vector<std::int64_t> lengths;
  for (int z = 0; z < paths.shifts(); ++z) {
    const std::span<const PathModel::Arc> arcs = paths.arcs_of(z);
    longest_paths(arcs, whole, lengths);
    const ModelShift& shift = model.shifts[z];
    total += std::max(lengths[0] - (weight * shift.cost), Rational(0)) * shift.machines;
    ShiftPrices list{shift.original};
    for (std::size_t k = 0; k < arcs.size(); ++k) {
      if (lengths[k] > lengths[k + 1])
        list.prices.push_back(
            {ranked.axis.times[paths.items[arcs[k].item].span.from], lengths[k] - lengths[k + 1]});
    }
    if (!list.prices.empty()) proof.leaf.prices.push_back(std::move(list));
  }
  proof.is_infeasible = model.problem == Problem::scs && total < 0;
  proof.leaf.weight = proof.is_infeasible ? 0 : weight / model.step;
  proof.bound = (total / weight).floor();
  return proof;
}

}  // namespace

// The best multipliers are often a few simple fractions. Snapping to those may find them from afar,
// and makes the certificate short.
LagrangianBound lagrangian_bound(const RankedInstance& ranked, const PathModel& paths,
                                 std::vector<double> multipliers) {
  const Problem problem = paths.model->problem;
  for (std::size_t i = 0; i < multipliers.size(); ++i)
    multipliers[i] =
        multipliers[i] > 0
            ? std::min(multipliers[i], problem == Problem::mscs ? paths.items[i].value : 1e12)
            : 0;
  const double largest = multipliers.empty() ? 0 : std::ranges::max(multipliers);
  const double unit = problem == Problem::mscs || largest == 0 ? 1 : largest;
  for (double& multiplier : multipliers) multiplier /= unit;
  const auto rank = [&](const LagrangianBound& own) {
    return problem == Problem::scs ? (own.value < -1e-3 ? -1 : 0) : std::floor(own.value + 1e-6);
  };
  LagrangianBound best = estimate(paths, multipliers);
  for (const double parts : tuning::multiplier_denominators) {
    std::vector<double> snapped = multipliers;
    for (double& multiplier : snapped) multiplier = std::round(multiplier * parts) / parts;
    if (snapped == multipliers) continue;
    if (LagrangianBound own = estimate(paths, std::move(snapped)); rank(own) <= rank(best))
      best = std::move(own);
  }
  // No path may pass 2^62.
  const double sum = std::reduce(best.multipliers.begin(), best.multipliers.end(), 1.0);
  const std::int64_t weight = sum < 0x1p36 && objective_bits(*paths.model) < 36 ? 3 << 22 : 1;
  best.proof = exact_proof(
      ranked, paths, sum < 0x1p60 ? best.multipliers : std::vector<double>(multipliers.size()),
      weight);
  return best;
}

// The times are ranked afresh. The instance's ranks merge a run of starts, and a time within such a
// run can be the better choice, since fewer machines can serve it.
std::vector<double> clique_multipliers(const RankedInstance& ranked, const PathModel& paths) {
  const std::vector<Job>& jobs = ranked.instance->jobs;
  std::vector<Rational> times;
  for (const Item& item : paths.items)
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
  for (const Item& item : paths.items) {
    const Span span =
        spans.emplace_back(Span{rank(jobs[item.job].start), rank(jobs[item.job].finish)});
    load[span.from] += item.tasks.size();
    load[span.to] -= item.tasks.size();
  }
  for (int z = 0; z < paths.shifts(); ++z) {
    if (paths.arcs_of(z).empty()) continue;
    Span hull = spans[paths.arcs_of(z)[0].item];
    for (const PathModel::Arc& arc : paths.arcs_of(z))
      hull = {std::min(hull.from, spans[arc.item].from), std::max(hull.to, spans[arc.item].to)};
    reach[hull.from] = std::max<std::size_t>(reach[hull.from], hull.to);
    supply[hull.from] += paths.model->shifts[z].machines;
    supply[hull.to] -= paths.model->shifts[z].machines;
  }
  std::partial_sum(load.begin(), load.end(), load.begin());
  std::partial_sum(supply.begin(), supply.end(), supply.begin());
  std::partial_sum(reach.begin(), reach.end(), reach.begin(),
                   [](auto x, auto y) { return std::max(x, y); });

  std::vector<std::size_t> chosen;
  if (paths.model->problem == Problem::scs && !spans.empty()) {
    chosen = {std::ranges::min(indices(times.size()), {},
                               [&](std::size_t g) { return supply[g] - load[g]; })};
  } else {
    std::vector<std::int64_t> best(load.size());
    for (std::size_t g = times.size(); g-- > 0;)
      best[g] = std::max(best[g + 1], load[g] + best[reach[g]]);
    for (std::size_t g = 0; g < times.size();) {
      const bool is_chosen = best[g] > best[g + 1];
      if (is_chosen) chosen.push_back(g);
      g = is_chosen ? reach[g] : g + 1;
    }
  }
  std::vector<double> multipliers;
  for (const Span span : spans) {
    const auto next = std::ranges::lower_bound(chosen, static_cast<std::size_t>(span.from));
    multipliers.push_back(next != chosen.end() && std::cmp_less(*next, span.to) ? 1 : 0);
  }
  return multipliers;
}

}  // namespace shiftclass::search
