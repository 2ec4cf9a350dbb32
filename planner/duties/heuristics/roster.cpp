#include "planner/duties/heuristics/roster.hpp"

namespace shiftclass::duties {

Roster::Roster(const Model& model, const Plan& plan)
    : model_(&model),
      lanes_of_(model.workers.size()),
      used_(model.workers.size()),
      lane_of_(model.seats.size(), nowhere),
      value_(model.seats.size()) {
  for (const ModelJob& job : model.jobs) value_[job.seats.front()] = job.value;
  for (int w = 0; w < std::ssize(model.workers); ++w) keep_one_spare(w);
  const Meter meter(model);
  for (const auto& [worker, seats] : plan) set(choices(worker).back(), seats, meter(worker, seats));
}

std::span<const int> Roster::choices(int worker) const {
  return std::span(lanes_of_[worker])
      .first(std::min<std::size_t>(used_[worker] + 1, lanes_of_[worker].size()));
}

Plan Roster::plan() const {
  Plan plan;
  for (const Lane& lane : lanes_) {
    if (!lane.seats.empty()) plan.push_back({lane.worker, lane.seats});
  }
  return plan;
}

void Roster::set(int lane, std::span<const int> seats, Measure measure) {
  Lane& own = lanes_[lane];
  const int w = own.worker;
  for (const int s : own.seats) {
    earned_ -= value_[s];
    if (lane_of_[s] == lane) lane_of_[s] = nowhere;
  }
  for (const int s : seats) {
    earned_ += value_[s];
    lane_of_[s] = lane;
  }
  earned_ += own.measure.cost - measure.cost;
  if (own.measure.excess > 0 && measure.excess == 0) std::erase(broken_, lane);
  if (own.measure.excess == 0 && measure.excess > 0) broken_.push_back(lane);
  if (own.seats.empty() != seats.empty()) {
    hire_ += seats.empty() ? -model_->workers[w].cost : model_->workers[w].cost;
    move_to_rank(lane, seats.empty() ? --used_[w] : used_[w]++);
    keep_one_spare(w);
  }
  own.seats.assign(seats.begin(), seats.end());
  own.measure = measure;
}

void Roster::move_to_rank(int lane, int rank) {
  std::vector<int>& own = lanes_of_[lanes_[lane].worker];
  const int other = own[rank];
  std::swap(own[lanes_[lane].rank], own[rank]);
  std::swap(lanes_[lane].rank, lanes_[other].rank);
}

void Roster::keep_one_spare(int worker) {
  if (std::ssize(lanes_of_[worker]) > used_[worker] ||
      used_[worker] == model_->workers[worker].machines)
    return;
  lanes_of_[worker].push_back(lanes());
  lanes_.push_back({.worker = worker, .rank = used_[worker]});
}

}  // namespace shiftclass::duties
