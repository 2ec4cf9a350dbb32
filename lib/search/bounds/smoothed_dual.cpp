#include "lib/search/bounds/smoothed_dual.hpp"

#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

constexpr double largest_exponent = 480;

}  // namespace

SmoothedDual::SmoothedDual(const PathModel& paths, const std::vector<double>& multipliers)
    : paths_(&paths),
      beta_(tuning::first_inverse_temperature),
      velocities_(multipliers.size()),
      weights_(velocities_),
      coverage_(velocities_),
      hired_(paths.shifts()),
      cost_biases_(hired_) {
  for (const double cost : paths.costs) unit_ = std::max(unit_, cost);
  for (const PathModel::Item& item : paths.items) unit_ = std::max(unit_, item.value);
  for (const double multiplier : multipliers) {
    slopes_.push_back(multiplier / unit_);
    exponents_.push_back((beta_ * slopes_.back()) - tuning::smoothing_start_offset);
  }
}

void SmoothedDual::pass() {
  const FlushToZero flush_to_zero;
  const Problem problem = paths_->model->problem;
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const PathModel::Item& item = paths_->items[i];
    const double ahead = std::clamp(exponents_[i] + (tuning::smoothing_momentum * velocities_[i]),
                                    -largest_exponent, largest_exponent);
    weights_[i] = std::exp(ahead);
    const double dropped = std::exp(std::min(ahead - (beta_ * item.value / unit_), 10.0));
    coverage_[i] = problem == Problem::mscs ? item.tasks.size() * dropped : 0;
  }
  for (int z = 0; z < paths_->shifts(); ++z) {
    const std::span<const PathModel::Arc> arcs = paths_->arcs_of(z);
    const double earned =
        sums_.log_partition(arcs, [&](std::size_t k) { return weights_[arcs[k].item]; });
    double& hired = hired_[z] = paths_->machines[z];
    if (paths_->costs[z] > 0)
      hired = paths_->model->shifts[z].machines /
              (1 + std::exp(std::min((beta_ * paths_->costs[z] / unit_) - cost_biases_[z] - earned,
                                     600.0)));
    if (hired < 1e-9) continue;
    sums_.marginals(arcs, [&](std::size_t k, double probability) {
      coverage_[arcs[k].item] += hired * probability;
    });
  }
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const double excess = std::log((coverage_[i] / paths_->items[i].tasks.size()) + 1e-9);
    velocities_[i] =
        (tuning::smoothing_momentum * velocities_[i]) -
        (tuning::smoothing_step_size *
         std::clamp(excess, -tuning::smoothing_gradient_clip, tuning::smoothing_gradient_clip));
    exponents_[i] = std::clamp(exponents_[i] + velocities_[i], -largest_exponent, largest_exponent);
    SHIFTCLASS_INVARIANT(std::isfinite(exponents_[i]));
  }
}

bool SmoothedDual::next_stage(const std::function<bool()>& goes_on) {
  if (stages_ == tuning::smoothing_stages) return false;
  const std::vector<double> before = exponents_;
  const double rise = stages_++ == 0 ? 0 : beta_;
  beta_ += rise;
  // SCS has no objective for beta to scale. Its exponents drift without end if it has no solution.
  for (std::size_t i = 0; i < before.size() && paths_->model->problem != Problem::scs; ++i)
    exponents_[i] += rise * slopes_[i];
  std::ranges::fill(velocities_, 0);
  for (int k = 0; k < tuning::passes_per_stage; ++k) {
    pass();
    if (!goes_on()) return false;
  }
  for (std::size_t i = 0; i < before.size(); ++i) {
    slopes_[i] = rise > 0 && paths_->model->problem != Problem::scs
                     ? (exponents_[i] - before[i]) / rise
                     : std::max(0.0, exponents_[i]) / beta_;
  }
  return true;
}

std::vector<int> SmoothedDual::dive_step(double force, std::mt19937_64& random) {
  pass();
  std::vector<int> machines;
  for (std::size_t z = 0; z < hired_.size(); ++z) {
    machines.push_back(std::min(static_cast<int>(std::lround(hired_[z])), paths_->machines[z]));
    const double fraction = machines[z] - hired_[z];
    cost_biases_[z] += force * fraction * static_cast<double>(random() >> 11) * 0x1p-52;
  }
  return machines;
}

std::vector<double> SmoothedDual::multipliers() const {
  std::vector<double> steps = slopes_;
  for (double& multiplier : steps) multiplier *= unit_;
  return steps;
}

}  // namespace shiftclass::search
