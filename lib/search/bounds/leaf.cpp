#include "lib/search/bounds/leaf.hpp"

#include <cmath>
#include <map>
#include <numeric>

namespace shiftclass::engine {
namespace {

// The Lagrangian bound under the limits, with the multipliers that say the same to the checker:
// what one more unit beyond each limit would have gained.
class Lagrangian {
 public:
  Lagrangian(const Model& model, const Path& path, const RowPrices& prices)
      : model_(&model),
        prices_(&prices),
        limits_(limits_of(model, path)),
        before_(model.rows.size() + 1),
        multipliers_(path.size()) {
    std::partial_sum(prices.rows.begin(), prices.rows.end(), before_.begin() + 1);
    for (std::size_t depth = 0; depth < path.size(); ++depth)
      tightest_[{path[depth].variable, path[depth].second}] = depth;
    for (std::size_t r = 0; r < model.rows.size(); ++r) {
      if (model.rows[r].forced > 0) total_ -= prices.rows[r] * model.rows[r].forced;
    }
    for (int z = 0; std::cmp_less(z, model.shifts.size()); ++z) add_shift(z);
    for (const JobClass& job_class : model.classes) add_class(job_class);
  }

  [[nodiscard]] const Rational& total() const { return total_; }
  [[nodiscard]] const std::vector<Rational>& multipliers() const { return multipliers_; }

 private:
  [[nodiscard]] Rational price_of(Range rows) const {
    return before_[rows.last] - before_[rows.first];
  }

  // The variable would gain `excess` a unit, so it sits at a limit.
  void hold_at_limit(int variable, const Rational& excess) {
    const bool at_lower = excess < 0;
    total_ += excess * (at_lower ? limits_.lower : limits_.upper)[variable];
    if (const auto found = tightest_.find({variable, at_lower}); found != tightest_.end())
      multipliers_[found->second] = abs(excess);
  }

  void add_shift(int z) {
    const ModelShift& shift = model_->shifts[z];
    hold_at_limit(model_->machines_variable(z),
                  price_of(shift.rows) - prices_->weight * shift.cost);
  }

  // The best options fill up in turn. The gain of the one that takes the last job is the threshold.
  void add_class(const JobClass& job_class) {
    const Rational value = prices_->weight * job_class.value;
    gains_.clear();
    int left = job_class.count();
    bool limited = false;
    for (int o = job_class.options.first; o < job_class.options.last; ++o) {
      const Option& option = model_->options[o];
      gains_.emplace_back(option.shift == nowhere ? 0 : value - price_of(option.rows), o);
      left -= limits_.lower[o];
      limited = limited || limits_.lower[o] > 0 || limits_.upper[o] < job_class.count();
    }
    auto marginal = std::ranges::max_element(gains_);
    if (limited) {
      std::ranges::sort(gains_, std::greater());
      for (marginal = gains_.begin(); marginal + 1 != gains_.end(); ++marginal) {
        left -= limits_.upper[marginal->second] - limits_.lower[marginal->second];
        if (left <= 0) break;
      }
      for (const auto& [gain, o] : gains_) hold_at_limit(o, gain - marginal->first);
    }
    total_ += marginal->first * job_class.count();
  }

  const Model* model_;
  const RowPrices* prices_;
  Limits limits_;
  std::vector<Rational> before_;
  std::map<std::pair<int, bool>, std::size_t>
      tightest_;  // The last decision on a variable and side.
  std::vector<std::pair<Rational, int>> gains_;
  Rational total_;
  std::vector<Rational> multipliers_;
};

}  // namespace

Rational rounded(double x) {
  constexpr double largest = 4e18;
  return std::isfinite(x) ? Rational(std::llround(std::clamp(x, -largest, largest))) : 0;
}

Limits limits_of(const Model& model, const Path& path) {
  Limits limits{std::vector<int>(model.variables())};
  limits.upper.reserve(limits.lower.size());
  for (const Option& option : model.options)
    limits.upper.push_back(model.classes[option.job_class].count());
  for (const ModelShift& shift : model.shifts) limits.upper.push_back(shift.machines);
  for (const auto& [variable, at_most, second] : path) {
    (second ? limits.lower : limits.upper)[variable] = at_most + (second ? 1 : 0);
  }
  return limits;
}

std::optional<NodeProof> prove(const RankedInstance& ranked, const Model& model, const Path& path,
                               const RowPrices& prices) {
  const Lagrangian lagrangian(model, path, prices);
  NodeProof proof{
      .leaf = {.weight = prices.weight / model.step, .multipliers = lagrangian.multipliers()},
      .empty = prices.weight == 0};
  if (proof.empty && lagrangian.total() >= 0) return std::nullopt;
  if (!proof.empty) proof.bound = (lagrangian.total() / prices.weight).floor();
  while (!proof.leaf.multipliers.empty() && proof.leaf.multipliers.back() == 0)
    proof.leaf.multipliers.pop_back();
  for (const ModelShift& shift : model.shifts) {
    ShiftPrices list{shift.original};
    for (int r = shift.rows.first; r < shift.rows.last; ++r) {
      if (prices.rows[r] > 0)
        list.prices.push_back({ranked.axis.times[model.rows[r].gap], prices.rows[r]});
    }
    if (!list.prices.empty()) proof.leaf.prices.push_back(std::move(list));
  }
  return proof;
}

bool swaps_sides(const Model& model, const Decision& decision) {
  return decision.variable < model.machines_variable(0) &&
         model.options[decision.variable].shift == nowhere;
}

Branch branch_of(const Model& model, const Decision& decision) {
  if (const int z = decision.variable - model.machines_variable(0); z >= 0) {
    return {{}, {model.shifts[z].original}, decision.at_most};
  }
  const Option& option = model.options[decision.variable];
  const JobClass& job_class = model.classes[option.job_class];
  if (option.shift != nowhere)
    return {job_class.jobs, {model.shifts[option.shift].original}, decision.at_most};
  Branch placed{job_class.jobs, {}, job_class.count() - decision.at_most - 1};
  for (int o = job_class.options.first; o < decision.variable; ++o)
    placed.shifts.push_back(model.shifts[model.options[o].shift].original);
  return placed;
}

}  // namespace shiftclass::engine
