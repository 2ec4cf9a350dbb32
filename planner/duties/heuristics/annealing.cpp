// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, Science 220, 1983), in two kinds of phase.
//
// To repair is to keep every required job in some lane, and to bring the excess over the rules down
// to 0. That finds a first plan, and in SCD a cheaper one: a machine is dismissed, and its jobs are
// forced on the others. To improve is to move among valid plans, for more value or less travel.
// Each phase that runs to its end makes the next of its kind longer.
#include "planner/duties/heuristics/annealing.hpp"

#include <cmath>

#include "lib/model/sorted.hpp"
#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

Annealing::Annealing(const Model& model, Incumbent& incumbent, const Budget& budget)
    : model_(&model),
      incumbent_(&incumbent),
      budget_(&budget),
      roster_(model),
      moves_(roster_),
      repair_length_(tuning::first_repair_moves_a_seat * std::ssize(model.seats)),
      improve_length_(tuning::first_improve_moves_a_seat * std::ssize(model.seats)) {
  double values = 0;
  double optional_jobs = 0;
  for (const ModelJob& job : model.jobs) {
    if (job.is_required) continue;
    values += std::abs(static_cast<double>(job.value));
    ++optional_jobs;
  }
  const bool has_wishes =
      std::ranges::any_of(model.seats, [](const Seat& seat) { return seat.wish >= 0; });
  typical_gain_ =
      values > 0 ? values / optional_jobs : static_cast<double>(model.worst_way.cost) / 2;
  if (has_wishes) typical_gain_ = 1;
  place_required(never);
  if (!roster_.broken().empty()) return;
  place_optional();
  incumbent.offer(roster_.plan());
}

void Annealing::complete(const Plan& partial) {
  Roster kept = std::exchange(roster_, Roster(*model_, partial));
  place_required(never);
  if (roster_.broken().empty()) place_optional();
  incumbent_->offer(roster_.plan());
  roster_ = std::move(kept);
}

void Annealing::place_required(std::int64_t most_hire) {
  const std::vector<Seat>& seats = model_->seats;
  for (const std::size_t s : indices_by(seats.size(), [&](auto k) { return seats[k].start; })) {
    const int seat = static_cast<int>(s);
    if (!model_->jobs[seats[s].job].is_required || roster_.lane_of(seat) != Roster::nowhere ||
        budget_->spent())
      continue;
    moves_.put(seat, false, most_hire);
  }
}

void Annealing::place_optional() {
  const std::vector<ModelJob>& jobs = model_->jobs;
  const auto cost_of_value = [&](std::size_t j) {
    return -static_cast<double>(jobs[j].value) /
           static_cast<double>(model_->seats[jobs[j].seats[0]].length()) /
           static_cast<double>(jobs[j].seats.size());
  };
  for (const std::size_t j : indices_by(jobs.size(), cost_of_value)) {
    const auto is_out = [&](int s) { return roster_.lane_of(s) == Roster::nowhere; };
    if (jobs[j].value > 0 && std::ranges::all_of(jobs[j].seats, is_out) && !budget_->spent())
      moves_.put_job(static_cast<int>(j));
  }
}

// Of a few lanes that are drawn, the one that costs most for its work.
bool Annealing::dismiss_one() {
  int dismissed = Roster::nowhere;
  double most = 0;
  for (int draws = 0; draws < tuning::lanes_drawn_for_dismissal; ++draws) {
    const int id = moves_.random().below(roster_.lanes());
    double work = 0;
    for (const int s : roster_.lane(id).seats)
      work += static_cast<double>(model_->seats[s].length());
    const double price =
        work == 0 ? 0 : static_cast<double>(model_->workers[roster_.lane(id).worker].cost) / work;
    if (price > most) std::tie(most, dismissed) = std::pair(price, id);
  }
  if (dismissed == Roster::nowhere) return false;
  most_hire_ = roster_.hire() - 1;
  roster_.set(dismissed, {}, {});
  place_required(most_hire_);
  return true;
}

void Annealing::begin_next_phase() {
  const bool has_failed = phase_ == Phase::repair && !roster_.broken().empty();
  const bool was_improving = phase_ == Phase::improve;
  if (has_failed) repair_length_ += repair_length_ / 2;
  if (was_improving) improve_length_ += improve_length_ / 2;
  if (phase_ == Phase::repair && !has_failed) place_optional();
  const bool is_better = !has_failed && incumbent_->offer(roster_.plan());
  done_ = 0;
  if (!incumbent_->objective()) return;
  roster_ = Roster(*model_, incumbent_->plan());
  const bool repairs = (is_better || was_improving || typical_gain_ == 0) && dismiss_one();
  phase_ = repairs ? Phase::repair : Phase::improve;
}

void Annealing::repair_step() {
  Random& random = moves_.random();
  const int seat = random.below(100) < tuning::percent_of_moves_at_broken_lanes
                       ? random.one_of(roster_.lane(random.one_of(roster_.broken())).seats)
                       : random.below(model_->seats.size());
  if (roster_.lane_of(seat) != Roster::nowhere)
    moves_.exchange_for_less_excess(seat, -temperature_ * std::log(random.fraction()), most_hire_);
}

void Annealing::improve_step() {
  Random& random = moves_.random();
  int seat = random.below(model_->seats.size());
  for (int draws = 1;
       draws < tuning::draws_for_a_dropped_job && roster_.lane_of(seat) != Roster::nowhere; ++draws)
    seat = random.below(model_->seats.size());
  const double allowed = -temperature_ * std::log(random.fraction());
  const std::int64_t before = roster_.objective();
  if (roster_.lane_of(seat) != Roster::nowhere &&
      random.below(100) < tuning::percent_of_exchanges) {
    moves_.exchange_for_more_gain(seat, allowed);
  } else {
    moves_.insert_with_ejections(model_->seats[seat].job, allowed);
  }
  // While it is hot, better plans come too often to copy each.
  if (roster_.objective() > before && roster_.objective() > incumbent_->objective() &&
      2 * done_ > improve_length_)
    incumbent_->offer(roster_.plan());
}

void Annealing::run(std::int64_t moves, std::int64_t enough) {
  constexpr std::int64_t moves_at_a_time = 256;
  for (;
       moves > 0 && !model_->seats.empty() && incumbent_->objective() < enough && !budget_->spent();
       moves -= moves_at_a_time) {
    const bool repairs = phase_ == Phase::repair;
    const std::int64_t length = repairs ? repair_length_ : improve_length_;
    if (done_ >= length || (repairs && roster_.broken().empty())) {
      begin_next_phase();
      continue;
    }
    const tuning::Cooling cooling = repairs ? tuning::repair_cooling : tuning::improve_cooling;
    temperature_ = (repairs ? moves_.meter().typical_length() : typical_gain_) * cooling.first *
                   std::pow(cooling.last / cooling.first,
                            static_cast<double>(done_) / static_cast<double>(length));
    for (std::int64_t k = 0; k < moves_at_a_time && (!repairs || !roster_.broken().empty());
         ++k, ++done_)
      repairs ? repair_step() : improve_step();
  }
  if (roster_.broken().empty() && roster_.objective() > incumbent_->objective())
    incumbent_->offer(roster_.plan());
}

}  // namespace shiftclass::duties
