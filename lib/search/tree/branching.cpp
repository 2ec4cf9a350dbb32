#include "lib/search/tree/branching.hpp"

#include <cmath>
#include <map>
#include <numeric>

#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

// The values of `at_most` that leave both sides a way to place all the jobs of the class.
Range splits_of(const Model& model, const Domain& domain, int variable) {
  Range range{domain.lower[variable], domain.upper[variable]};
  if (variable >= model.machines_variable(0))
    return model.problem == Problem::scd ? range : Range{};
  const JobClass& job_class = model.classes[model.options[variable].job_class];
  const auto others = [&](const std::vector<int>& limit) {
    return std::accumulate(limit.begin() + job_class.options.first,
                           limit.begin() + job_class.options.last, std::int64_t{-limit[variable]});
  };
  range.first = static_cast<int>(
      std::max<std::int64_t>(range.first, job_class.count() - others(domain.upper)));
  range.last = static_cast<int>(
      std::min<std::int64_t>(range.last, job_class.count() - others(domain.lower)));
  return range;
}

}  // namespace

std::optional<BoundChange> most_fractional_branching(const Model& model, const Domain& domain,
                                                     const std::vector<double>& values) {
  std::optional<BoundChange> best;
  std::pair<int, double> best_score(-1, 0);
  for (int v = 0; v < model.variables(); ++v) {
    const double below = std::floor(values[v]);
    const double fraction = values[v] - below;
    if (!(fraction > tuning::integrality_tolerance && fraction < 1 - tuning::integrality_tolerance))
      continue;
    const Range splits = splits_of(model, domain, v);
    if (below < splits.first || below >= splits.last) continue;
    std::pair score(2, std::min(fraction, 1 - fraction));
    if (v < model.machines_variable(0)) {
      const Option& option = model.options[v];
      score.first = option.shift == nowhere ? 1 : 0;
      // A job that is in many rows settles the most.
      score.second *= model.options[model.classes[option.job_class].options.first].rows.size();
    }
    if (score <= best_score) continue;
    best_score = score;
    best = {v, static_cast<int>(below), score.first == 0 || fraction >= 0.5};
  }
  return best;
}

bool round_in_each_slice(const Model& model, const std::vector<int>& slices,
                         const std::vector<double>& values, Domain& domain) {
  std::map<int, std::pair<double, int>> nearest;
  for (int z = 0; std::cmp_less(z, slices.size()); ++z) {
    const int v = model.machines_variable(z);
    const std::pair own(std::abs(std::remainder(values[v], 1)), v);
    if (own.first < tuning::integrality_tolerance) continue;
    auto& best = nearest.try_emplace(slices[z], own).first->second;
    best = std::min(best, own);
  }
  for (const auto& [slice, own] : nearest) {
    const double value = values[own.second];
    const double whole = std::round(value + tuning::integrality_tolerance);
    (whole > value ? domain.lower : domain.upper)[own.second] = static_cast<int>(whole);
  }
  return !nearest.empty();
}

std::optional<BoundChange> any_branching(const Model& model, const Domain& domain) {
  for (int v = model.variables(); v-- > 0;) {
    const Range splits = splits_of(model, domain, v);
    if (splits.size() > 0) return BoundChange{v, std::midpoint(splits.first, splits.last - 1)};
  }
  return std::nullopt;
}

}  // namespace shiftclass::search
