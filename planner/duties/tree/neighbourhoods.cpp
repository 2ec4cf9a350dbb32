// Large neighbourhood search (Shaw, Principles and Practice of Constraint Programming, 1998). Most
// columns of the incumbent are fixed, and a dive fills in the rest. What is freed is all the work
// of a few people, or all the work around one time.
//
// The gap between a plan and the Lagrangian bound is a sum of losses, one for each machine and each
// dropped job. Those with a loss are freed first. The neighbourhood grows while its linear
// programme shows no room for a better plan, and shrinks when the dive fails to use that room.
#include "planner/duties/tree/neighbourhoods.hpp"

#include "lib/model/sorted.hpp"
#include "planner/duties/tree/diving.hpp"
#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

// For each column, how much less its machine gains than the best duty would.
std::vector<double> Neighbourhoods::losses(const std::vector<Column>& columns) const {
  const Network& network = relaxation_->network();
  std::vector<double> of_team(network.teams.size());
  std::vector<double> own;
  for (const Column& column : columns) {
    double gain = -static_cast<double>(column.cost);
    for (const int s : column.seats) gain += prices_[s];
    own.push_back(gain);
    of_team[network.segments[column.segment].team] += gain;
  }
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const int t = network.segments[columns[c].segment].team;
    own[c] = best_gains_[t] - (network.teams[t].machines == 1 ? of_team[t] : own[c]);
  }
  return own;
}

std::vector<bool> Neighbourhoods::draw_free(const std::vector<Column>& columns) {
  const Model& model = relaxation_->model();
  const Network& network = relaxation_->network();
  const std::vector<double> loss = losses(columns);
  const bool is_by_time = random_.below(100) < tuning::percent_of_neighbourhoods_by_time;
  const Time centre = model.seats[random_.below(model.seats.size())].start;
  std::vector<double> draws(network.teams.size() + columns.size());
  for (double& draw : draws) draw = random_.fraction();
  std::vector<double> distance;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    const int t = network.segments[columns[c].segment].team;
    const double draw = draws[network.teams[t].machines == 1 ? t : network.teams.size() + c];
    const Time from = model.seats[columns[c].seats.front()].start;
    const Time to = model.seats[columns[c].seats.back()].finish;
    distance.push_back(is_by_time
                           ? static_cast<double>(std::max(from - centre, centre - to))
                           : draw / (loss[c] > tuning::least_loss ? tuning::weight_of_a_loss : 1));
  }
  std::vector<bool> is_free(columns.size());
  double left = seats_to_free_;
  for (const std::size_t c : indices_by(columns.size(), [&](auto k) { return distance[k]; })) {
    is_free[c] = left > 0;
    left -= static_cast<double>(columns[c].seats.size());
  }
  return is_free;
}

void Neighbourhoods::set_prices(const Relaxation& at_root, const Multipliers& multipliers) {
  prices_ = multipliers.of_seat;
  best_gains_.clear();
  for (int t = 0; t < std::ssize(at_root.network().teams); ++t)
    best_gains_.push_back(
        at_root.gain_of_hiring(t, multipliers) +
        static_cast<double>(at_root.network().worker_of(at_root.model(), t).cost));
}

void Neighbourhoods::search_one() {
  const auto all_seats = static_cast<double>(relaxation_->model().seats.size());
  seats_to_free_ =
      std::min(all_seats, seats_to_free_ == 0 ? tuning::first_seats_to_free : seats_to_free_);
  const auto objective = static_cast<double>(incumbent_->objective().value_or(0));
  const std::vector<Column> columns = relaxation_->columns_of(incumbent_->plan());
  const std::vector<bool> is_free = draw_free(columns);
  const std::vector<std::size_t> indices = master_->find_or_add(columns);
  std::vector<std::size_t> fixed;
  for (std::size_t c = 0; c < columns.size(); ++c) {
    if (!is_free[c]) fixed.push_back(indices[c]);
  }
  master_->fix(fixed);
  if (!generation_->improve_master(-forbidden)) return;

  const bool has_room = !generation_->prunes(master_->objective());
  const Plan plan =
      has_room ? dive_for_plan(*master_, *generation_, fixed, objective, random_) : Plan{};
  const bool is_better = has_room && incumbent_->offer(plan, true);
  if (!is_better)
    seats_to_free_ *=
        has_room ? 1 / tuning::growth_of_neighbourhoods : tuning::growth_of_neighbourhoods;
}

}  // namespace shiftclass::duties
