#include "lib/search/tree/branching.hpp"

#include <cmath>
#include <map>
#include <numeric>

namespace shiftclass::engine {
namespace {

// The values of `at_most` that leave both sides a way to place all the jobs of the class.
Range splits_of(const Model& model, const Limits& limits, int variable) {
  Range range{limits.lower[variable], limits.upper[variable]};
  if (variable >= model.machines_variable(0))
    return model.problem == Problem::scd ? range : Range{};
  const JobClass& job_class = model.classes[model.options[variable].job_class];
  const auto others = [&](const std::vector<int>& limit) {
    return std::accumulate(limit.begin() + job_class.options.first,
                           limit.begin() + job_class.options.last, std::int64_t{-limit[variable]});
  };
  range.first = static_cast<int>(
      std::max<std::int64_t>(range.first, job_class.count() - others(limits.upper)));
  range.last = static_cast<int>(
      std::min<std::int64_t>(range.last, job_class.count() - others(limits.lower)));
  return range;
}

}  // namespace

std::optional<Decision> fractional_decision(const Model& model, const Limits& limits,
                                            const std::vector<double>& values) {
  std::optional<Decision> best;
  std::pair<int, double> best_score(-1, 0);
  for (int v = 0; v < model.variables(); ++v) {
    const double below = std::floor(values[v]);
    const double fraction = values[v] - below;
    if (!(fraction > 1e-6 && fraction < 1 - 1e-6)) continue;
    const Range splits = splits_of(model, limits, v);
    if (below < splits.first || below >= splits.last) continue;
    std::pair score(2, std::min(fraction, 1 - fraction));
    if (v < model.machines_variable(0)) {
      const Option& option = model.options[v];
      score.first = option.shift == nowhere ? 1 : 0;
      score.second *= model.options[model.classes[option.job_class].options.first]
                          .rows.size();  // Long jobs settle most.
    }
    if (score <= best_score) continue;
    best_score = score;
    best = {v, static_cast<int>(below), score.first == 0 || fraction >= 0.5};
  }
  return best;
}

bool round_in_each_slice(const Model& model, const std::vector<int>& slices,
                         const std::vector<double>& values, Limits& limits) {
  std::map<int, std::pair<double, int>> nearest;
  for (int z = 0; std::cmp_less(z, slices.size()); ++z) {
    const int v = model.machines_variable(z);
    const std::pair own(std::abs(std::remainder(values[v], 1)), v);
    if (own.first < 1e-6) continue;
    auto& best = nearest.try_emplace(slices[z], own).first->second;
    best = std::min(best, own);
  }
  for (const auto& [slice, own] : nearest) {
    const double value = values[own.second];
    const double whole = std::round(value + 1e-6);
    (whole > value ? limits.lower : limits.upper)[own.second] = static_cast<int>(whole);
  }
  return !nearest.empty();
}

std::optional<Decision> any_decision(const Model& model, const Limits& limits) {
  for (int v = model.variables(); v-- > 0;) {
    const Range splits = splits_of(model, limits, v);
    if (splits.size() > 0) return Decision{v, std::midpoint(splits.first, splits.last - 1)};
  }
  return std::nullopt;
}

}  // namespace shiftclass::engine
