#include "lib/search/bounds/cooling.hpp"

namespace shiftclass::engine {
namespace {

constexpr double first_sharpness = 12;
constexpr int most_stages = 6;  // Each doubles it.
constexpr int passes = 150;
constexpr double momentum = 0.9;
constexpr double stride = 0.4;
constexpr double largest_exponent = 480;

}  // namespace

Cooling::Cooling(const LaneModel& lanes, const std::vector<double>& worths)
    : lanes_(&lanes),
      sharpness_(first_sharpness),
      speeds_(worths.size()),
      weights_(speeds_),
      picked_(speeds_),
      hired_(lanes.shifts()),
      leanings_(hired_) {
  for (const double cost : lanes.costs) unit_ = std::max(unit_, cost);
  for (const LaneModel::Item& item : lanes.items) unit_ = std::max(unit_, item.value);
  for (const double worth : worths) {
    slopes_.push_back(worth / unit_);
    exponents_.push_back((sharpness_ * slopes_.back()) - 3);
  }
}

void Cooling::pass() {
  const NoTinyNumbers quick;
  const Problem problem = lanes_->model->problem;
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const LaneModel::Item& item = lanes_->items[i];
    const double ahead =
        std::clamp(exponents_[i] + (momentum * speeds_[i]), -largest_exponent, largest_exponent);
    weights_[i] = std::exp(ahead);
    const double dropped = std::exp(std::min(ahead - (sharpness_ * item.value / unit_), 10.0));
    picked_[i] = problem == Problem::mscs ? item.tasks.size() * dropped : 0;
  }
  for (int z = 0; z < lanes_->shifts(); ++z) {
    const std::span<const LaneModel::Link> links = lanes_->links_of(z);
    const double earned =
        chain_.weigh(links, [&](std::size_t k) { return weights_[links[k].item]; });
    double& hired = hired_[z] = lanes_->machines[z];
    if (lanes_->costs[z] > 0)
      hired = lanes_->model->shifts[z].machines /
              (1 + std::exp(std::min(
                       (sharpness_ * lanes_->costs[z] / unit_) - leanings_[z] - earned, 600.0)));
    if (hired < 1e-9) continue;
    chain_.chances(links,
                   [&](std::size_t k, double chance) { picked_[links[k].item] += hired * chance; });
  }
  for (std::size_t i = 0; i < weights_.size(); ++i) {
    const double excess = std::log((picked_[i] / lanes_->items[i].tasks.size()) + 1e-9);
    speeds_[i] = (momentum * speeds_[i]) - (stride * std::clamp(excess, -2.0, 2.0));
    exponents_[i] = std::clamp(exponents_[i] + speeds_[i], -largest_exponent, largest_exponent);
  }
}

bool Cooling::next_stage(const std::function<bool()>& goes_on) {
  if (stages_ == most_stages) return false;
  const std::vector<double> before = exponents_;
  const double rise = stages_++ == 0 ? 0 : sharpness_;
  sharpness_ += rise;
  // SCS has no objective to sharpen. Its exponents drift without end if it has no solution.
  for (std::size_t i = 0; i < before.size() && lanes_->model->problem != Problem::scs; ++i)
    exponents_[i] += rise * slopes_[i];
  std::ranges::fill(speeds_, 0);
  for (int k = 0; k < passes; ++k) {
    pass();
    if (!goes_on()) return false;
  }
  for (std::size_t i = 0; i < before.size(); ++i) {
    slopes_[i] = rise > 0 && lanes_->model->problem != Problem::scs
                     ? (exponents_[i] - before[i]) / rise
                     : std::max(0.0, exponents_[i]) / sharpness_;
  }
  return true;
}

std::vector<int> Cooling::lean(double force, std::mt19937_64& random) {
  pass();
  std::vector<int> machines;
  for (std::size_t z = 0; z < hired_.size(); ++z) {
    machines.push_back(std::min(static_cast<int>(std::lround(hired_[z])), lanes_->machines[z]));
    const double doubt = machines[z] - hired_[z];
    leanings_[z] += force * doubt * static_cast<double>(random() >> 11) * 0x1p-52;
  }
  return machines;
}

std::vector<double> Cooling::worths() const {
  std::vector<double> steps = slopes_;
  for (double& worth : steps) worth *= unit_;
  return steps;
}

}  // namespace shiftclass::engine
