#include "lib/search/heuristics/flow_repair.hpp"

#include <cmath>
#include <map>
#include <numeric>
#include <random>

#include "lib/search/heuristics/shift_pair.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

class FlowRepair {
 public:
  FlowRepair(const Model& model, RepairTask task)
      : model_(&model),
        task_(std::move(task)),
        changed_at_(model.shifts.size() + 1, 1),
        random_(task_.seed) {
    state_.counts = std::move(task_.start);
    state_.option_costs.resize(model.options.size());
    const std::vector<int> loads = loads_of(model, state_.counts);
    for (std::size_t r = 0; r < loads.size(); ++r)
      state_.rows.push_back({task_.machines[model.rows[r].shift] - loads[r], tuning::penalty_unit});
    state_.rows.emplace_back();
    pair_up(charge_losses());
  }

  Counts run(const std::function<bool(const Counts&)>& offer, const GoesOn& goes_on) {
    Counts closest = state_.counts;
    std::int64_t fewest = std::numeric_limits<std::int64_t>::max();
    for (int patience = task_.patience;
         patience > 0 && state_.work < task_.work_limit && goes_on(0); --patience) {
      improve_pairs(goes_on);
      SHIFTCLASS_INVARIANT(spares_match_counts());
      const auto [overloads, violations] = raise_charges();
      if (violations < fewest) {
        fewest = violations;
        closest = state_.counts;
        patience = task_.patience;
      }
      if (overloads == 0 && offer(state_.counts)) break;
      if (violations > 0) continue;
      // Nothing counts as a violation and the goal is not met, so that small losses have added up.
      if (task_.prices.empty() || tolerance_ < tuning::last_loss_tolerance) break;
      tolerance_ /= 2;
      fewest = std::numeric_limits<std::int64_t>::max();
    }
    return closest;
  }

 private:
  [[nodiscard]] bool spares_match_counts() const {
    const std::vector<int> loads = loads_of(*model_, state_.counts);
    for (std::size_t r = 0; r < loads.size(); ++r) {
      if (state_.rows[r].spare != task_.machines[model_->rows[r].shift] - loads[r]) return false;
    }
    return true;
  }

  // Turns the reduced costs into penalties, and returns which options may be used.
  std::vector<bool> charge_losses() {
    std::vector<bool> usable(model_->options.size(), true);
    const std::vector<double>& prices = task_.prices;
    if (prices.empty()) return usable;
    std::vector<double> before(prices.size() + 1);
    std::partial_sum(prices.begin(), prices.end(), before.begin() + 1);
    const double squares = std::inner_product(prices.begin(), prices.end(), prices.begin(), 0.0);
    const double scale =
        tuning::penalty_unit / std::max(1.0, before.back() > 0 ? squares / before.back() : 0);
    const auto penalty = [&](double loss) { return std::llround(std::min(loss * scale, 1e9)); };
    for (std::size_t r = 0; r < prices.size(); ++r) state_.rows[r].under = penalty(prices[r]);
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
        state_.option_costs[o] = penalty(loss);
        usable[o] = loss <= 1 || state_.counts[o] > 0;
        if (usable[o] && loss > 0) losses_.emplace_back(o, loss);
      }
    }
    return usable;
  }

  void pair_up(const std::vector<bool>& usable) {
    std::map<std::pair<int, int>, std::vector<std::pair<int, int>>> moves;
    for (const JobClass& job_class : model_->classes) {
      for (int a = job_class.options.first; a < job_class.options.last; ++a) {
        for (int b = a + 1; usable[a] && b < job_class.options.last; ++b) {
          if (!usable[b] || (b > a + tuning::repair_neighbours && b + 1 < job_class.options.last))
            continue;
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

  [[nodiscard]] bool is_violated(int r) const {
    const int spare = state_.rows[r].spare;
    return spare < 0 || (spare > 0 && !task_.prices.empty() && task_.prices[r] > tolerance_);
  }

  [[nodiscard]] bool has_violated_row(int shift) const {
    if (shift == nowhere) return false;
    for (int r = model_->shifts[shift].rows.first; r < model_->shifts[shift].rows.last; ++r) {
      if (is_violated(r)) return true;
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
      if (task_.prices.empty() && !has_violated_row(pair.first()) &&
          !has_violated_row(pair.second()))
        continue;
      solved_at_[p] = ++clock_;
      if (pair.improve(state_, task_.work_limit)) first = second = clock_;
      if (state_.work > reported_ + tuning::repair_work_per_poll &&
          !goes_on(-std::exchange(reported_, state_.work) + state_.work))
        return;
    }
  }

  // Returns the overloads, and those plus the idle machines in priced rows and the wasteful jobs.
  std::pair<std::int64_t, std::int64_t> raise_charges() {
    std::int64_t overloads = 0;
    std::int64_t violations = 0;
    ++clock_;
    state_.work += std::ssize(model_->rows);
    for (int r = 0; std::cmp_less(r, model_->rows.size()); ++r) {
      if (!is_violated(r)) continue;
      RepairState::RowState& row = state_.rows[r];
      changed_at_[model_->rows[r].shift + 1] = clock_;
      violations += std::abs(row.spare);
      overloads += std::max(0, -row.spare);
      if (row.spare < 0) row.over += tuning::penalty_unit;
      if (row.spare > 0) row.under += tuning::penalty_unit;
    }
    for (const auto& [o, loss] : losses_) {
      if (state_.counts[o] == 0 || loss <= tolerance_) continue;
      changed_at_[model_->options[o].shift + 1] = clock_;
      violations += state_.counts[o];
      state_.option_costs[o] += 2 * tuning::penalty_unit;
    }
    return {overloads, violations};
  }

  const Model* model_;
  RepairTask task_;
  RepairState state_;
  std::vector<std::pair<int, double>> losses_;  // MSCS: options, and the steps that they lose.
  // A loss of more steps, by an option or an idle machine, is a violation.
  double tolerance_ = tuning::first_loss_tolerance;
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
  return FlowRepair(model, std::move(task)).run(offer, goes_on);
}

}  // namespace shiftclass::search
