#include "lib/search/heuristics/heuristics.hpp"

#include <cmath>

#include "lib/search/bounds/first_order.hpp"
#include "lib/search/heuristics/repair.hpp"
#include "lib/search/heuristics/rounding.hpp"
#include "lib/search/model/slices.hpp"

namespace shiftclass::engine {
namespace {

constexpr int batch = 100;  // Iterations of the first-order method between two looks at it.
constexpr int most_batches = 60;
constexpr int full_patience = 60;

// With few shifts to choose from, or few jobs, the simplex method is the quicker.
bool is_degenerate(const Model& model) {
  const std::size_t options = model.options.size();
  return options >= 15'000 || (options >= 1'000 && 2 * options >= 7 * model.classes.size());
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
    if (distance < 0.1 || distance >= least) continue;
    least = distance;
    nearest = z;
  }
  return nearest;
}

}  // namespace

Counts Heuristics::repair_counts(Counts start, std::vector<int> machines,
                                 const std::vector<double>& prices, const Rational& goal,
                                 int patience) {
  // The pairs of shifts are too many to list, let alone to solve.
  if (root_->is_narrow() && model_->options.size() > 60'000) return start;
  const std::int64_t work_limit =
      std::int64_t{patience} * 150 * (std::ssize(model_->options) + std::ssize(model_->rows));
  const auto offer = [&](const Counts& counts) {
    incumbent_->offer(counts);
    return incumbent_->objective() >= goal;
  };
  return repair(*model_,
                {std::move(start), std::move(machines), prices, work_limit, patience, ++repairs_},
                offer, [&](std::int64_t work) { return root_->goes_on(2 * work); });
}

Counts Heuristics::repair_near(const std::vector<double>& values, const std::vector<double>& prices,
                               const Rational& goal, int patience) {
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

void Heuristics::approach_by_first_order(Counts& counts) {
  FirstOrder method(*model_, counts);
  const bool hires = model_->problem == Problem::scd;
  const auto is_settled = [&] { return !root_->goes_on(0); };
  // In small lots, so that a time limit is kept.
  const auto iterate = [&](FirstOrder& own) {
    for (int k = 0; k < batch && root_->goes_on(15 * std::ssize(model_->options)); k += 5)
      own.iterate(5);
  };
  int next_repair = 2;
  for (int done = 1; done <= most_batches && !is_settled(); ++done) {
    iterate(method);
    const std::vector<double> prices = method.prices();
    root_->tighten(prove(*ranked_, *model_, {}, exact_prices(*model_, prices)));
    const double gap = root_->proof().bound.to_double() - method.estimate();
    const bool converged = model_->problem != Problem::scs && gap < 0.5;
    if (is_settled() || done < next_repair || (!converged && done % 16 != 0)) continue;
    next_repair = done + 1 + (done / 4);
    if (!hires) {
      // Near the optimum, a round of repair costs far less than the simplex method would.
      counts = repair_near(method.values(), prices, root_->proof().bound,
                           (converged ? 3 : 1) * full_patience);
      continue;
    }
    // Dive: make one count of machines whole at a time, and let the others follow.
    FirstOrder dive = method;
    for (int depth = 0; depth < 12 && !is_settled(); ++depth) {
      std::vector<double> values = dive.values();
      const std::optional<int> shift = shift_to_round(*model_, values);
      for (int v = model_->machines_variable(0); v < model_->variables(); ++v)
        values[v] = std::round(values[v]);
      counts = repair_near(values, prices, root_->proof().bound, full_patience / 2);
      if (!shift || is_settled()) break;
      dive.fix_machines(*shift, machines_near(*model_, values, *shift));
      iterate(dive);
    }
    next_repair += done;
  }
  if (root_->goes_on(0))
    repair_near(method.values(), method.prices(), root_->proof().bound, full_patience / 2);
}

Counts Heuristics::head_start() {
  if (root_->is_narrow()) root_->head_start();
  if (root_->is_narrow() && !root_->goes_on(0)) return {};
  Counts counts =
      root_->is_narrow() && incumbent_->counts() ? *incumbent_->counts() : spread_evenly(*model_);
  incumbent_->offer(counts);
  if (!incumbent_->counts() && model_->problem != Problem::mscs) {
    std::vector<int> machines;
    for (const ModelShift& shift : model_->shifts) machines.push_back(shift.machines);
    counts = repair_counts(std::move(counts), std::move(machines), {}, 0, full_patience);
  }
  if (root_->goes_on(0) && is_degenerate(*model_) && time_slices(*model_).empty() &&
      objective_bits(*model_) <= plain_bits / 2) {
    approach_by_first_order(counts);
  }
  return counts;
}

}  // namespace shiftclass::engine
