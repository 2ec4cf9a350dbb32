#include "lib/search/heuristics/lp_heuristics.hpp"

#include <cmath>

#include "lib/search/bounds/pdhg.hpp"
#include "lib/search/heuristics/flow_repair.hpp"
#include "lib/search/heuristics/rounding.hpp"
#include "lib/search/model/time_slices.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

// With few shifts to choose from, or few jobs, the simplex method is the quicker.
bool is_degenerate(const Model& model) {
  const std::size_t options = model.options.size();
  return options >= tuning::pdhg_options ||
         (options >= tuning::pdhg_options_if_dense &&
          static_cast<double>(options) >=
              tuning::pdhg_dense_options_per_class * static_cast<double>(model.classes.size()));
}

RowPrices exact_prices(const Model& model, const std::vector<double>& prices) {
  constexpr int weight = 1 << 20;
  RowPrices exact{model.problem == Problem::scs ? 0 : weight};
  for (const double price : prices)
    exact.rows.push_back(std::max(Rational(0), rounded(std::floor(price * weight))));
  return exact;
}

// The shift whose count of machines is nearest to a whole number without being one.
std::optional<int> shift_to_round(const Model& model, const std::vector<double>& values) {
  std::optional<int> nearest;
  double least = 1;
  for (int z = 0; std::cmp_less(z, model.shifts.size()); ++z) {
    const double distance = std::abs(std::remainder(values[model.machines_variable(z)], 1));
    if (distance < tuning::pdhg_dive_tolerance || distance >= least) continue;
    least = distance;
    nearest = z;
  }
  return nearest;
}

}  // namespace

Counts LpHeuristics::repair_counts(Counts start, std::vector<int> machines,
                                   const std::vector<double>& prices, const Rational& goal,
                                   int patience) {
  // The pairs of shifts are too many to list, let alone to solve.
  if (root_->is_narrow() && model_->options.size() > tuning::repair_narrow_options) return start;
  const std::int64_t work_limit = std::int64_t{patience} * tuning::repair_work *
                                  (std::ssize(model_->options) + std::ssize(model_->rows));
  const auto offer = [&](const Counts& counts) {
    incumbent_->offer(counts);
    return incumbent_->objective() >= goal;
  };
  return repair(*model_,
                {std::move(start), std::move(machines), prices, work_limit, patience, ++repairs_},
                offer, [&](std::int64_t work) { return root_->goes_on(2 * work); });
}

Counts LpHeuristics::round_and_repair(const std::vector<double>& values,
                                      const std::vector<double>& prices, const Rational& goal,
                                      int patience) {
  Counts counts = round_values(*model_, values);
  incumbent_->offer(counts);
  std::vector<int> machines;
  Rational hired;
  for (int z = 0; std::cmp_less(z, model_->shifts.size()); ++z) {
    machines.push_back(machines_near(*model_, values, z));
    hired += model_->shifts[z].cost * machines.back();
  }
  const bool hires = model_->problem == Problem::scd;
  if (incumbent_->objective() >= (hires ? -hired : goal) || (hires && -hired > goal)) return counts;
  return repair_counts(std::move(counts), std::move(machines),
                       model_->problem == Problem::mscs ? prices : std::vector<double>(), goal,
                       patience);
}

void LpHeuristics::run_pdhg(Counts& counts) {
  Pdhg method(*model_, counts);
  const bool hires = model_->problem == Problem::scd;
  const auto is_settled = [&] { return !root_->goes_on(0); };
  // In small lots, so that a time limit is kept.
  const auto iterate = [&](Pdhg& own) {
    for (int k = 0; k < tuning::pdhg_batch && root_->goes_on(15 * std::ssize(model_->options));
         k += tuning::pdhg_iterations_per_poll)
      own.iterate(tuning::pdhg_iterations_per_poll);
  };
  int next_repair = 2;
  for (int done = 1; done <= tuning::pdhg_batches && !is_settled(); ++done) {
    iterate(method);
    const std::vector<double> prices = method.prices();
    root_->tighten(safe_bound(*ranked_, *model_, {}, exact_prices(*model_, prices)));
    const double gap = root_->proof().bound.to_double() - method.estimate();
    const bool converged = model_->problem != Problem::scs && gap < tuning::pdhg_converged_gap;
    if (is_settled() || done < next_repair ||
        (!converged && done % tuning::pdhg_batches_per_repair != 0))
      continue;
    next_repair = done + 1 + (done / tuning::pdhg_repair_backoff);
    if (!hires) {
      // Near the optimum, a round of repair costs far less than the simplex method would.
      counts = round_and_repair(
          method.values(), prices, root_->proof().bound,
          converged ? tuning::repair_patience_if_converged : tuning::repair_patience);
      continue;
    }
    // Dive: make one count of machines whole at a time, and let the others follow.
    Pdhg dive = method;
    for (int depth = 0; depth < tuning::pdhg_dive_depth && !is_settled(); ++depth) {
      std::vector<double> values = dive.values();
      const std::optional<int> shift = shift_to_round(*model_, values);
      for (int v = model_->machines_variable(0); v < model_->variables(); ++v)
        values[v] = std::round(values[v]);
      counts =
          round_and_repair(values, prices, root_->proof().bound, tuning::repair_patience_if_brief);
      if (!shift || is_settled()) break;
      dive.fix_machines(*shift, machines_near(*model_, values, *shift));
      iterate(dive);
    }
    next_repair += done;
  }
  if (root_->goes_on(0))
    round_and_repair(method.values(), method.prices(), root_->proof().bound,
                     tuning::repair_patience_if_brief);
}

Counts LpHeuristics::run_before_lp() {
  if (root_->is_narrow()) root_->run_lagrangian_phase();
  if (root_->is_narrow() && !root_->goes_on(0)) return {};
  Counts counts =
      root_->is_narrow() && incumbent_->counts() ? *incumbent_->counts() : spread_evenly(*model_);
  incumbent_->offer(counts);
  if (!incumbent_->counts() && model_->problem != Problem::mscs) {
    std::vector<int> machines;
    for (const ModelShift& shift : model_->shifts) machines.push_back(shift.machines);
    counts = repair_counts(std::move(counts), std::move(machines), {}, 0, tuning::repair_patience);
  }
  if (root_->goes_on(0) && is_degenerate(*model_) && time_slices(*model_).empty() &&
      objective_bits(*model_) <= tuning::pdhg_objective_bits) {
    run_pdhg(counts);
  }
  return counts;
}

}  // namespace shiftclass::search
