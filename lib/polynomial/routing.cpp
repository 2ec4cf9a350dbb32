#include "lib/polynomial/routing.hpp"

#include <map>
#include <stdexcept>

namespace shiftclass {

Routing::Routing(const RankedInstance& ranked, const std::vector<std::size_t>& jobs)
    : ranked_(&ranked),
      starting_(ranked.axis.nodes(), jobs, [&](std::size_t j) { return ranked.axis.jobs[j].from; }),
      finishing_(ranked.axis.nodes(), jobs, [&](std::size_t j) { return ranked.axis.jobs[j].to; }),
      beginning_(ranked.axis.nodes(), ranked.staffed,
                 [&](std::size_t z) { return ranked.axis.shifts[z].from; }),
      ending_(ranked.axis.nodes(), ranked.staffed,
              [&](std::size_t z) { return ranked.axis.shifts[z].to; }),
      job_colour_(ranked.axis.jobs.size()),
      shift_colour_(ranked.axis.shifts.size()),
      lane_of_(ranked.axis.jobs.size(), -1) {}

void Routing::move_machines(Pool& from, Pool& to, std::int64_t count) {
  while (count > 0) {
    if (from.empty()) throw std::logic_error("a colour has run out of machines");
    Machines taken = from.back();
    taken.count = std::min(taken.count, count);
    count -= taken.count;
    from.back().count -= taken.count;
    if (from.back().count == 0) from.pop_back();
    to.push_back(taken);
  }
}

void Routing::pour(Pool& from, Pool& to) {
  to.insert(to.end(), from.begin(), from.end());
  from.clear();
}

const Routing::Pool& Routing::take(int colour, std::int64_t count) {
  taken_.clear();
  move_machines(pools_[colour], taken_, count);
  return taken_;
}

void Routing::sweep_to(int node) {
  for (; node_ < node; ++node_) {
    for (const std::size_t j : finishing_[node_])
      pools_[job_colour_[j]].push_back({lanes_[lane_of_[j]].from, lane_of_[j]});
    for (const std::size_t z : ending_[node_]) {
      for (const Machines& leaving : take(shift_colour_[z], ranked_->machines[z])) {
        if (leaving.lane >= 0) lanes_[leaving.lane].to = node_;
      }
    }
    for (const std::size_t z : beginning_[node_])
      pools_[shift_colour_[z]].push_back({node_, -1, ranked_->machines[z]});
    for (const std::size_t j : starting_[node_]) {
      const Machines machine = take(job_colour_[j], 1).front();
      lane_of_[j] = machine.lane >= 0 ? machine.lane : static_cast<int>(lanes_.size());
      if (machine.lane < 0) lanes_.push_back({machine.begin, 0});
    }
  }
}

void Routing::enter(Stage stage) {
  sweep_to(stage.first_node);
  for (const Coloured& job : stage_.jobs) job_colour_[job.index] = blue;
  for (const Coloured& shift : stage_.shifts) shift_colour_[shift.index] = blue;
  stage_ = std::move(stage);
  std::vector<std::int64_t> idle(pools_.size());
  for (const auto& [z, colour] : stage_.shifts) {
    shift_colour_[z] = colour;
    idle.resize(std::max<std::size_t>(idle.size(), colour + 1));
    if (ranked_->axis.shifts[z].crosses(node_ - 1)) idle[colour] += ranked_->machines[z];
  }
  for (const auto& [j, colour] : stage_.jobs) {
    job_colour_[j] = colour;
    if (ranked_->axis.jobs[j].crosses(node_ - 1)) --idle[colour];
  }
  pools_.resize(idle.size());
  if (stage_.idle_changes) {
    Pool turning_blue;
    move_machines(pools_[red], turning_blue, stage_.idle_changes->first);
    move_machines(pools_[blue], pools_[red], stage_.idle_changes->second);
    pour(turning_blue, pools_[blue]);
    return;
  }
  for (std::size_t colour = 1; colour < pools_.size(); ++colour) pour(pools_[colour], pools_[blue]);
  for (std::size_t colour = 1; colour < pools_.size(); ++colour)
    move_machines(pools_[blue], pools_[colour], idle[colour]);
}

ShiftChoice Routing::finish() {
  sweep_to(ranked_->axis.nodes());
  std::map<Span, std::vector<std::size_t>> with_room;
  for (const std::size_t z : ranked_->staffed) with_room[ranked_->axis.shifts[z]].push_back(z);
  std::vector<std::int64_t> room = ranked_->machines;
  std::vector<int> shift_of_lane;
  for (const Span lane : lanes_) {
    std::vector<std::size_t>& shifts = with_room[lane];
    if (shifts.empty()) throw std::logic_error("a machine's begin and end are those of no shift");
    shift_of_lane.push_back(static_cast<int>(shifts.back()));
    if (--room[shifts.back()] == 0) shifts.pop_back();
  }
  ShiftChoice shift_of_job;
  shift_of_job.reserve(lane_of_.size());
  for (const int lane : lane_of_) shift_of_job.push_back(lane < 0 ? nowhere : shift_of_lane[lane]);
  return shift_of_job;
}

}  // namespace shiftclass
