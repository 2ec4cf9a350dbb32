#include "lib/search/bounds/pdhg.hpp"

#include <cmath>
#include <numeric>

#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {

Pdhg::Pdhg(const Model& model, const Counts& start)
    : model_(&model), primal_step_(model), before_(model.rows.size() + 1), loads_(before_) {
  const bool hires = model.problem == Problem::scd;
  Counts everywhere;
  for (const Option& option : model.options) {
    gains_.push_back(option.shift == nowhere ? 0
                                             : model.classes[option.job_class].value.to_double());
    everywhere.push_back(model.classes[option.job_class].count());
  }
  // The steps of Pock and Chambolle's diagonal preconditioning.
  std::vector<int> weights = loads_of(model, everywhere);
  for (std::size_t r = 0; r < weights.size(); ++r) weights[r] += 1 - model.rows[r].forced;
  const std::vector<int> loads = loads_of(model, start);
  latest_ = {std::vector<double>(primal_step_.slots()), std::vector<double>(model.rows.size())};
  for (std::size_t o = 0; o < start.size(); ++o) latest_.values[primal_step_.slot_of(o)] = start[o];
  for (const ModelShift& shift : model.shifts) {
    const auto [first, last] = shift.rows;
    const double weight =
        hires ? std::reduce(weights.begin() + first, weights.begin() + last, 0.0) / (last - first)
              : 0;
    for (int r = first; r < last; ++r) row_step_.push_back(1 / (weights[r] + weight));
    shift_step_.push_back(weight / (last - first));
    gains_.push_back(-shift.cost.to_double());
    most_.push_back(shift.machines);
    fewest_.push_back(hires ? 0 : shift.machines);
    latest_.values.push_back(
        std::clamp<double>(*std::max_element(loads.begin() + first, loads.begin() + last),
                           fewest_.back(), most_.back()));
  }
  const double total = std::transform_reduce(gains_.begin(), gains_.end(), 0.0, std::plus(),
                                             [](double x) { return std::abs(x); });
  // The primal weight starts at a typical gain. In SCD only the machines have one, and few rows a
  // price.
  if (total > 0)
    primal_weight_ =
        total / static_cast<double>(hires ? tuning::pdhg_cost_divisor * model.shifts.size()
                                          : gains_.size());
  anchor_ = current_ = latest_;
}

void Pdhg::fix_machines(int shift, int machines) {
  fewest_[shift] = most_[shift] = machines;
  anchor_ = current_ = latest_;
  since_restart_ = 0;
}

void Pdhg::step() {
  SHIFTCLASS_INVARIANT(std::isfinite(primal_weight_) && primal_weight_ > 0);
  std::partial_sum(current_.prices.begin(), current_.prices.end(), before_.begin() + 1);
  std::ranges::fill(loads_, 0);
  primal_step_.step(1 / primal_weight_, before_, current_.values, latest_.values, loads_);
  double load = 0;
  for (int z = 0; std::cmp_less(z, shift_step_.size()); ++z) {
    const Range rows = model_->shifts[z].rows;
    const std::size_t v = primal_step_.slots() + z;
    const double slope =
        gains_[model_->machines_variable(z)] + before_[rows.last] - before_[rows.first];
    latest_.values[v] = std::clamp(current_.values[v] + (shift_step_[z] / primal_weight_ * slope),
                                   fewest_[z], most_[z]);
    const double machines = (2 * latest_.values[v]) - current_.values[v];
    for (int r = rows.first; r < rows.last; ++r) {
      load += loads_[r];
      latest_.prices[r] = std::max(
          0.0, current_.prices[r] +
                   (row_step_[r] * primal_weight_ * (load + model_->rows[r].forced - machines)));
    }
  }
}

std::pair<double, double> Pdhg::distance(const Point& x, const Point& y) const {
  const auto square = [](double d) { return d * d; };
  double values = primal_step_.distance(x.values, y.values);
  double prices = 0;
  for (std::size_t z = 0, v = primal_step_.slots(); z < shift_step_.size(); ++z, ++v) {
    if (shift_step_[z] > 0) values += square(x.values[v] - y.values[v]) / shift_step_[z];
  }
  for (std::size_t r = 0; r < row_step_.size(); ++r)
    prices += square(x.prices[r] - y.prices[r]) / row_step_[r];
  return {values, prices};
}

// Two of the restart criteria of PDLP (Applegate and others, NeurIPS 2021), and its update of the
// primal weight.
void Pdhg::consider_restart() {
  const auto [values, prices] = distance(latest_, current_);
  const double residual = std::sqrt((values * primal_weight_) + (prices / primal_weight_));
  if (since_restart_ == 0) {
    first_residual_ = residual;
    return;
  }
  if (residual > tuning::pdhg_sufficient_decay * first_residual_ &&
      since_restart_ < tuning::pdhg_artificial_restart * iterations_)
    return;
  const auto [values_moved, prices_moved] = distance(latest_, anchor_);
  if (values_moved > 1e-6 && prices_moved > 1e-9)
    primal_weight_ = std::sqrt(primal_weight_ * std::sqrt(prices_moved / values_moved));
  anchor_ = current_ = latest_;
  since_restart_ = -1;
}

void Pdhg::iterate(int iterations) {
  for (int i = 0; i < iterations; ++i, ++iterations_, ++since_restart_) {
    step();
    if (since_restart_ % tuning::pdhg_iterations_per_restart_check == 0) consider_restart();
    const double pull = 1.0 / (since_restart_ + 2);
    for (const auto part : {&Point::values, &Point::prices}) {
      std::vector<double>& now = current_.*part;
      for (std::size_t k = 0; k < now.size(); ++k) {
        now[k] = ((1 - pull) * ((2 * (latest_.*part)[k]) - now[k])) + (pull * (anchor_.*part)[k]);
      }
    }
  }
}

std::vector<double> Pdhg::values() const {
  std::vector<double> values(model_->options.size());
  for (std::size_t o = 0; o < values.size(); ++o)
    values[o] = latest_.values[primal_step_.slot_of(o)];
  values.insert(values.end(), latest_.values.end() - std::ssize(shift_step_), latest_.values.end());
  return values;
}

// Prices that add up to more than a machine costs would have the bound hire all that it may.
std::vector<double> Pdhg::prices() const {
  std::vector<double> prices = latest_.prices;
  for (std::size_t z = 0; model_->problem == Problem::scd && z < model_->shifts.size(); ++z) {
    const auto first = prices.begin() + model_->shifts[z].rows.first;
    const auto last = prices.begin() + model_->shifts[z].rows.last;
    const double cost = model_->shifts[z].cost.to_double();
    const double total = std::accumulate(first, last, 0.0);
    if (total <= cost || latest_.values[primal_step_.slots() + z] >= most_[z]) continue;
    std::for_each(first, last, [&](double& price) { price *= cost / total; });
  }
  return prices;
}

double Pdhg::estimate() const {
  const std::vector<double> own = values();
  std::vector<double> changes(loads_.size());
  for (std::size_t o = 0; o < model_->options.size(); ++o) {
    changes[model_->options[o].rows.first] += own[o];
    changes[model_->options[o].rows.last] -= own[o];
  }
  double total = std::inner_product(gains_.begin(), gains_.end(), own.begin(), 0.0);
  double load = 0;
  for (std::size_t r = 0; r < model_->rows.size(); ++r) {
    load += changes[r];
    const Row& row = model_->rows[r];
    total -= latest_.prices[r] *
             std::max(0.0, load + row.forced - own[model_->machines_variable(row.shift)]);
  }
  return total;
}

}  // namespace shiftclass::search
