#include "lib/search/bounds/safe_bound.hpp"

#include <cmath>
#include <map>
#include <numeric>

#include "lib/search/invariant.hpp"

namespace shiftclass::search {
namespace {

// The bound that the prices give on the node's domain, with the multipliers that say the same to
// the checker: what one more unit beyond each branching decision would have gained.
class ExactBound {
 public:
  ExactBound(const Model& model, const BranchingPath& path, const RowPrices& prices)
      : model_(&model),
        prices_(&prices),
        domain_(domain_of(model, path)),
        before_(model.rows.size() + 1),
        multipliers_(path.size()) {
    std::partial_sum(prices.rows.begin(), prices.rows.end(), before_.begin() + 1);
    for (std::size_t depth = 0; depth < path.size(); ++depth)
      tightest_[{path[depth].variable, path[depth].is_up}] = depth;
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

  // The variable would gain `excess` a unit, so it sits at one of its bounds.
  void hold_at_bound(int variable, const Rational& excess) {
    const bool at_lower = excess < 0;
    total_ += excess * (at_lower ? domain_.lower : domain_.upper)[variable];
    if (const auto found = tightest_.find({variable, at_lower}); found != tightest_.end())
      multipliers_[found->second] = abs(excess);
  }

  void add_shift(int z) {
    const ModelShift& shift = model_->shifts[z];
    hold_at_bound(model_->machines_variable(z),
                  price_of(shift.rows) - prices_->weight * shift.cost);
  }

  // The best options fill up in turn. The gain of the one that takes the last job is the threshold.
  void add_class(const JobClass& job_class) {
    const Rational value = prices_->weight * job_class.value;
    gains_.clear();
    int left = job_class.count();
    bool is_restricted = false;
    for (int o = job_class.options.first; o < job_class.options.last; ++o) {
      const Option& option = model_->options[o];
      gains_.emplace_back(option.shift == nowhere ? 0 : value - price_of(option.rows), o);
      left -= domain_.lower[o];
      is_restricted = is_restricted || domain_.lower[o] > 0 || domain_.upper[o] < job_class.count();
    }
    auto marginal = std::ranges::max_element(gains_);
    if (is_restricted) {
      std::ranges::sort(gains_, std::greater());
      for (marginal = gains_.begin(); marginal + 1 != gains_.end(); ++marginal) {
        left -= domain_.upper[marginal->second] - domain_.lower[marginal->second];
        if (left <= 0) break;
      }
      for (const auto& [gain, o] : gains_) hold_at_bound(o, gain - marginal->first);
    }
    total_ += marginal->first * job_class.count();
  }

  const Model* model_;
  const RowPrices* prices_;
  Domain domain_;
  std::vector<Rational> before_;
  // The depth of the last change to each variable, in each direction.
  std::map<std::pair<int, bool>, std::size_t> tightest_;
  std::vector<std::pair<Rational, int>> gains_;
  Rational total_;
  std::vector<Rational> multipliers_;
};

}  // namespace

Rational rounded(double x) {
  constexpr double largest = 4e18;
  return std::isfinite(x) ? Rational(std::llround(std::clamp(x, -largest, largest))) : 0;
}

Domain domain_of(const Model& model, const BranchingPath& path) {
  Domain domain{std::vector<int>(model.variables())};
  domain.upper.reserve(domain.lower.size());
  for (const Option& option : model.options)
    domain.upper.push_back(model.classes[option.job_class].count());
  for (const ModelShift& shift : model.shifts) domain.upper.push_back(shift.machines);
  for (const auto& [variable, at_most, is_up] : path) {
    (is_up ? domain.lower : domain.upper)[variable] = at_most + (is_up ? 1 : 0);
    SHIFTCLASS_INVARIANT(domain.lower[variable] <= domain.upper[variable]);
  }
  return domain;
}

std::optional<NodeProof> safe_bound(const RankedInstance& ranked, const Model& model,
                                    const BranchingPath& path, const RowPrices& prices) {
  SHIFTCLASS_INVARIANT(prices.weight >= 0 && prices.rows.size() == model.rows.size());
  SHIFTCLASS_INVARIANT(
      std::ranges::all_of(prices.rows, [](const Rational& price) { return price >= 0; }));
  const ExactBound exact(model, path, prices);
  NodeProof proof{
      .leaf = {.weight = prices.weight / model.step, .multipliers = exact.multipliers()},
      .is_infeasible = prices.weight == 0};
  if (proof.is_infeasible && exact.total() >= 0) return std::nullopt;
  if (!proof.is_infeasible) proof.bound = (exact.total() / prices.weight).floor();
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

bool swaps_sides(const Model& model, const BoundChange& change) {
  return change.variable < model.machines_variable(0) &&
         model.options[change.variable].shift == nowhere;
}

Branch branch_of(const Model& model, const BoundChange& change) {
  if (const int z = change.variable - model.machines_variable(0); z >= 0) {
    return {{}, {model.shifts[z].original}, change.at_most};
  }
  const Option& option = model.options[change.variable];
  const JobClass& job_class = model.classes[option.job_class];
  if (option.shift != nowhere)
    return {job_class.jobs, {model.shifts[option.shift].original}, change.at_most};
  Branch placed{job_class.jobs, {}, job_class.count() - change.at_most - 1};
  for (int o = job_class.options.first; o < change.variable; ++o)
    placed.shifts.push_back(model.shifts[model.options[o].shift].original);
  return placed;
}

}  // namespace shiftclass::search
