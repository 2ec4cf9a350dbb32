#include "lib/search/heuristics/repair.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <random>

#include "lib/search/heuristics/shift_pair.hpp"

namespace shiftclass::engine {
namespace {

// Penalties are whole numbers, in which the mean positive price is this much.
constexpr std::int64_t unit = 64;

class Repair {
 public:
  Repair(const Model& model, RepairTask task)
      : model_(&model),
        task_(std::move(task)),
        changed_at_(model.shifts.size() + 1, 1),
        random_(task_.seed) {
    draft_.counts = std::move(task_.start);
    draft_.option_costs.resize(model.options.size());
    const std::vector<int> loads = loads_of(model, draft_.counts);
    for (std::size_t r = 0; r < loads.size(); ++r)
      draft_.rows.push_back({task_.machines[model.rows[r].shift] - loads[r], unit});
    draft_.rows.emplace_back();
    pair_up(charge_losses());
  }

  Counts run(const std::function<bool(const Counts&)>& offer, const GoesOn& goes_on) {
    Counts closest = draft_.counts;
    std::int64_t fewest = std::numeric_limits<std::int64_t>::max();
    for (int patience = task_.patience;
         patience > 0 && draft_.work < task_.work_limit && goes_on(0); --patience) {
      improve_pairs(goes_on);
      const auto [overloads, wrong] = raise_charges();
      if (wrong < fewest) {
        fewest = wrong;
        closest = draft_.counts;
        patience = task_.patience;
      }
      if (overloads == 0 && offer(draft_.counts)) break;
      if (wrong > 0) continue;
      // Nothing counts as wrong and the goal is not met, so that small losses have added up.
      if (task_.prices.empty() || tolerance_ < 0.02) break;
      tolerance_ /= 2;
      fewest = std::numeric_limits<std::int64_t>::max();
    }
    return closest;
  }

 private:
  // Returns which options may be used.
  std::vector<bool> charge_losses() {
    std::vector<bool> usable(model_->options.size(), true);
    const std::vector<double>& prices = task_.prices;
    if (prices.empty()) return usable;
    std::vector<double> before(prices.size() + 1);
    std::partial_sum(prices.begin(), prices.end(), before.begin() + 1);
    const double squares = std::inner_product(prices.begin(), prices.end(), prices.begin(), 0.0);
    const double scale = unit / std::max(1.0, before.back() > 0 ? squares / before.back() : 0);
    const auto penalty = [&](double loss) { return std::llround(std::min(loss * scale, 1e9)); };
    for (std::size_t r = 0; r < prices.size(); ++r) draft_.rows[r].under = penalty(prices[r]);
    for (const JobClass& job_class : model_->classes) {
      const auto gain = [&](int o) {
        const Option& option = model_->options[o];
        return option.shift == nowhere ? 0
                                       : job_class.value.to_double() - before[option.rows.last] +
                                             before[option.rows.first];
      };
      double best = 0;
      for (int o = job_class.options.first; o < job_class.options.last; ++o)
        best = std::max(best, gain(o));
      for (int o = job_class.options.first; o < job_class.options.last; ++o) {
        const double loss = best - gain(o);
        draft_.option_costs[o] = penalty(loss);
        usable[o] = loss <= 1 || draft_.counts[o] > 0;
        if (usable[o] && loss > 0) losses_.emplace_back(o, loss);
      }
    }
    return usable;
  }

  void pair_up(const std::vector<bool>& usable) {
    // Where a job fits very many shifts, each is paired with its neighbours only.
    constexpr int reach = 12;
    std::map<std::pair<int, int>, std::vector<std::pair<int, int>>> moves;
    for (const JobClass& job_class : model_->classes) {
      for (int a = job_class.options.first; a < job_class.options.last; ++a) {
        for (int b = a + 1; usable[a] && b < job_class.options.last; ++b) {
          if (!usable[b] || (b > a + reach && b + 1 < job_class.options.last)) continue;
          moves[{model_->options[a].shift, model_->options[b].shift}].emplace_back(a, b);
        }
      }
    }
    for (const auto& [shifts, list] : moves)
      pairs_.emplace_back(*model_, shifts.first, shifts.second, list);
    solved_at_.resize(pairs_.size());
    order_.resize(pairs_.size());
    std::iota(order_.begin(), order_.end(), 0);
  }

  [[nodiscard]] bool is_wrong(int r) const {
    const int spare = draft_.rows[r].spare;
    return spare < 0 || (spare > 0 && !task_.prices.empty() && task_.prices[r] > tolerance_);
  }

  [[nodiscard]] bool has_wrong_row(int shift) const {
    if (shift == nowhere) return false;
    for (int r = model_->shifts[shift].rows.first; r < model_->shifts[shift].rows.last; ++r) {
      if (is_wrong(r)) return true;
    }
    return false;
  }

  void improve_pairs(const GoesOn& goes_on) {
    for (std::size_t i = order_.size(); i > 1; --i) std::swap(order_[i - 1], order_[random_() % i]);
    for (const int p : order_) {
      ShiftPair& pair = pairs_[p];
      std::int64_t& first = changed_at_[pair.first() + 1];
      std::int64_t& second = changed_at_[pair.second() + 1];
      if (std::max(first, second) <= solved_at_[p]) continue;
      if (task_.prices.empty() && !has_wrong_row(pair.first()) && !has_wrong_row(pair.second()))
        continue;
      solved_at_[p] = ++clock_;
      if (pair.improve(draft_, task_.work_limit)) first = second = clock_;
      if (draft_.work > reported_ + 50'000 &&
          !goes_on(-std::exchange(reported_, draft_.work) + draft_.work))
        return;
    }
  }

  // Returns the overloads, and those plus the idle machines in priced rows and the wasteful jobs.
  std::pair<std::int64_t, std::int64_t> raise_charges() {
    std::int64_t overloads = 0;
    std::int64_t wrong = 0;
    ++clock_;
    draft_.work += std::ssize(model_->rows);
    for (int r = 0; std::cmp_less(r, model_->rows.size()); ++r) {
      if (!is_wrong(r)) continue;
      Draft::RowState& row = draft_.rows[r];
      changed_at_[model_->rows[r].shift + 1] = clock_;
      wrong += std::abs(row.spare);
      overloads += std::max(0, -row.spare);
      if (row.spare < 0) row.over += unit;
      if (row.spare > 0) row.under += unit;
    }
    for (const auto& [o, loss] : losses_) {
      if (draft_.counts[o] == 0 || loss <= tolerance_) continue;
      changed_at_[model_->options[o].shift + 1] = clock_;
      wrong += draft_.counts[o];
      draft_.option_costs[o] += 2 * unit;
    }
    return {overloads, wrong};
  }

  const Model* model_;
  RepairTask task_;
  Draft draft_;
  std::vector<std::pair<int, double>> losses_;  // MSCS: options, and the steps that they lose.
  double tolerance_ = 0.15;  // A loss of more steps, by an option or an idle machine, is wrong.
  std::vector<ShiftPair> pairs_;
  std::vector<int> order_;
  std::vector<std::int64_t> solved_at_;   // Of each pair.
  std::vector<std::int64_t> changed_at_;  // Of dropping, and then of each shift.
  std::int64_t clock_ = 1;
  std::int64_t reported_ = 0;  // Work.
  std::minstd_rand random_;
};

}  // namespace

Counts repair(const Model& model, RepairTask task, const std::function<bool(const Counts&)>& offer,
              const GoesOn& goes_on) {
  return Repair(model, std::move(task)).run(offer, goes_on);
}

}  // namespace shiftclass::engine
