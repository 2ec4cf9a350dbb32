#include "lib/search/bounds/first_order.hpp"

#include <cmath>
#include <numeric>

namespace shiftclass::engine {

FirstOrder::FirstOrder(const Model& model, const Counts& start)
    : model_(&model), blocks_(model), before_(model.rows.size() + 1), loads_(before_) {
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
  latest_ = {std::vector<double>(blocks_.slots()), std::vector<double>(model.rows.size())};
  for (std::size_t o = 0; o < start.size(); ++o) latest_.values[blocks_.slot_of(o)] = start[o];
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
  // The balance starts at a typical gain. In SCD only the machines have one, and few rows a price.
  if (total > 0)
    balance_ = total / static_cast<double>(hires ? 10 * model.shifts.size() : gains_.size());
  anchor_ = current_ = latest_;
}

void FirstOrder::fix_machines(int shift, int machines) {
  fewest_[shift] = most_[shift] = machines;
  anchor_ = current_ = latest_;
  since_restart_ = 0;
}

void FirstOrder::step() {
  std::partial_sum(current_.prices.begin(), current_.prices.end(), before_.begin() + 1);
  std::ranges::fill(loads_, 0);
  blocks_.step(1 / balance_, before_, current_.values, latest_.values, loads_);
  double load = 0;
  for (int z = 0; std::cmp_less(z, shift_step_.size()); ++z) {
    const Range rows = model_->shifts[z].rows;
    const std::size_t v = blocks_.slots() + z;
    const double slope =
        gains_[model_->machines_variable(z)] + before_[rows.last] - before_[rows.first];
    latest_.values[v] =
        std::clamp(current_.values[v] + (shift_step_[z] / balance_ * slope), fewest_[z], most_[z]);
    const double machines = (2 * latest_.values[v]) - current_.values[v];
    for (int r = rows.first; r < rows.last; ++r) {
      load += loads_[r];
      latest_.prices[r] =
          std::max(0.0, current_.prices[r] +
                            (row_step_[r] * balance_ * (load + model_->rows[r].forced - machines)));
    }
  }
}

std::pair<double, double> FirstOrder::distance(const Point& x, const Point& y) const {
  const auto square = [](double d) { return d * d; };
  double values = blocks_.distance(x.values, y.values);
  double prices = 0;
  for (std::size_t z = 0, v = blocks_.slots(); z < shift_step_.size(); ++z, ++v) {
    if (shift_step_[z] > 0) values += square(x.values[v] - y.values[v]) / shift_step_[z];
  }
  for (std::size_t r = 0; r < row_step_.size(); ++r)
    prices += square(x.prices[r] - y.prices[r]) / row_step_[r];
  return {values, prices};
}

// Two of the criteria, and the rule for the balance, of Applegate and others in PDLP.
void FirstOrder::consider_restart() {
  const auto [values, prices] = distance(latest_, current_);
  const double residual = std::sqrt((values * balance_) + (prices / balance_));
  if (since_restart_ == 0) {
    first_residual_ = residual;
    return;
  }
  if (residual > 0.2 * first_residual_ && since_restart_ < 0.36 * iterations_) return;
  const auto [values_moved, prices_moved] = distance(latest_, anchor_);
  if (values_moved > 1e-6 && prices_moved > 1e-9)
    balance_ = std::sqrt(balance_ * std::sqrt(prices_moved / values_moved));
  anchor_ = current_ = latest_;
  since_restart_ = -1;
}

void FirstOrder::iterate(int iterations) {
  for (int i = 0; i < iterations; ++i, ++iterations_, ++since_restart_) {
    step();
    if (since_restart_ % 16 == 0) consider_restart();
    const double pull = 1.0 / (since_restart_ + 2);
    for (const auto part : {&Point::values, &Point::prices}) {
      std::vector<double>& now = current_.*part;
      for (std::size_t k = 0; k < now.size(); ++k) {
        now[k] = ((1 - pull) * ((2 * (latest_.*part)[k]) - now[k])) + (pull * (anchor_.*part)[k]);
      }
    }
  }
}

std::vector<double> FirstOrder::values() const {
  std::vector<double> values(model_->options.size());
  for (std::size_t o = 0; o < values.size(); ++o) values[o] = latest_.values[blocks_.slot_of(o)];
  values.insert(values.end(), latest_.values.end() - std::ssize(shift_step_), latest_.values.end());
  return values;
}

// Prices that add up to more than a machine costs would have the bound hire all that it may.
std::vector<double> FirstOrder::prices() const {
  std::vector<double> prices = latest_.prices;
  for (std::size_t z = 0; model_->problem == Problem::scd && z < model_->shifts.size(); ++z) {
    const auto first = prices.begin() + model_->shifts[z].rows.first;
    const auto last = prices.begin() + model_->shifts[z].rows.last;
    const double cost = model_->shifts[z].cost.to_double();
    const double total = std::accumulate(first, last, 0.0);
    if (total <= cost || latest_.values[blocks_.slots() + z] >= most_[z]) continue;
    std::for_each(first, last, [&](double& price) { price *= cost / total; });
  }
  return prices;
}

double FirstOrder::estimate() const {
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

}  // namespace shiftclass::engine
