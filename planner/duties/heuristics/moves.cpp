// The exchange is the cross exchange of vehicle routing (Taillard and others, Transportation
// Science 31, 1997). It includes moving one seat, and swapping the tails of two duties.
#include "planner/duties/heuristics/moves.hpp"

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

using Seats = std::span<const int>;

// Where the seat would stand in a duty.
std::size_t position_for(const Model& model, Seats duty, int seat) {
  const auto key = [&](int s) { return std::pair(model.seats[s].start, s); };
  return std::ranges::lower_bound(duty, key(seat), {}, key) - duty.begin();
}

void join(std::vector<int>& into, Seats head, Seats middle, Seats tail) {
  into.assign(head.begin(), head.end());
  into.insert(into.end(), middle.begin(), middle.end());
  into.insert(into.end(), tail.begin(), tail.end());
}

}  // namespace

int Moves::draw_lane(int seat) {
  const std::vector<int>& workers = roster_->model().seats[seat].workers;
  return workers.empty() ? Roster::nowhere
                         : random_.one_of(roster_->choices(random_.one_of(workers)));
}

std::int64_t Moves::added_hire(int lane, const std::vector<int>& seats) const {
  const Lane& own = roster_->lane(lane);
  return roster_->model().workers[own.worker].cost *
         ((seats.empty() ? 0 : 1) - (own.seats.empty() ? 0 : 1));
}

int Moves::draw_exchange(int seat, double allowed_clash) {
  const Model& model = roster_->model();
  const int to = draw_lane(seat);
  if (to == roster_->lane_of(seat)) return Roster::nowhere;
  const Lane& giver = roster_->lane(roster_->lane_of(seat));
  const Lane& taker = roster_->lane(to);
  const Seats x = giver.seats;
  const Seats y = taker.seats;
  allowed_clash += giver.measure.excess + taker.measure.excess;

  // The lanes exchange x[i, j) for y[k, l). Each end is drawn out until it lies where both are
  // free.
  std::size_t i = position_for(model, x, seat);
  std::size_t k = position_for(model, y, seat);
  const int kind = random_.below(8);
  std::size_t j =
      kind == 0 ? x.size()
                : std::min<std::size_t>(
                      x.size(), i + 1 + (kind < 5 ? 0 : random_.below(tuning::longest_exchange)));
  std::size_t l = kind == 0 ? y.size() : position_for(model, y, x[j - 1]);
  if (kind == 1) i = k = 0;
  if (kind == 2 && k > 0) --k;
  if (kind == 3 && l < y.size()) ++l;
  const auto clashes = [&](int first, int next) { return meter_.clash(first, next) > 0; };
  for (int steps = random_.below(tuning::longest_exchange) + 1; steps > 0; --steps) {
    const std::size_t before = (j - i) + (l - k);
    if (k > 0 && clashes(y[k - 1], x[i])) --k;
    if (l < y.size() && clashes(x[j - 1], y[l])) ++l;
    if (k < l && i > 0 && clashes(x[i - 1], y[k])) --i;
    if (k < l && j < x.size() && clashes(y[l - 1], x[j])) ++j;
    if ((j - i) + (l - k) == before) break;
  }
  const auto clash_at_ends = [&](Seats head, Seats middle, Seats tail) {
    if (middle.empty()) return 0.0;
    return (head.empty() ? 0 : meter_.clash(head.back(), middle.front())) +
           (tail.empty() ? 0 : meter_.clash(middle.back(), tail.front()));
  };
  const Seats given = x.subspan(i, j - i);
  const Seats taken = y.subspan(k, l - k);
  if (clash_at_ends(x.first(i), taken, x.subspan(j)) +
          clash_at_ends(y.first(k), given, y.subspan(l)) >
      allowed_clash)
    return Roster::nowhere;
  const auto may_take = [&](const Lane& lane, Seats seats) {
    return giver.worker == taker.worker || std::ranges::all_of(seats, [&](int s) {
             return std::ranges::binary_search(model.seats[s].workers, lane.worker);
           });
  };
  if (!may_take(taker, given) || !may_take(giver, taken)) return Roster::nowhere;
  join(one_, x.first(i), taken, x.subspan(j));
  join(other_, y.first(k), given, y.subspan(l));
  const auto key = [&](int s) { return std::pair(model.seats[s].start, s); };
  return std::ranges::is_sorted(one_, {}, key) && std::ranges::is_sorted(other_, {}, key)
             ? to
             : Roster::nowhere;
}

void Moves::exchange_for_less_excess(int seat, double allowed, std::int64_t most_hire) {
  const int from = roster_->lane_of(seat);
  const int to = draw_exchange(seat, allowed);
  if (to == Roster::nowhere ||
      roster_->hire() + added_hire(from, one_) + added_hire(to, other_) > most_hire)
    return;
  allowed += roster_->lane(from).measure.excess + roster_->lane(to).measure.excess;
  const Measure of_other = meter_(roster_->lane(to).worker, other_);
  if (of_other.excess > allowed) return;
  const Measure of_one = meter_(roster_->lane(from).worker, one_);
  if (of_one.excess + of_other.excess > allowed) return;
  roster_->set(from, one_, of_one);
  roster_->set(to, other_, of_other);
}

void Moves::exchange_for_more_gain(int seat, double allowed) {
  const int from = roster_->lane_of(seat);
  const int to = draw_exchange(seat, 0);
  if (to == Roster::nowhere) return;
  const Measure of_other = meter_(roster_->lane(to).worker, other_);
  if (of_other.excess > 0) return;
  const Measure of_one = meter_(roster_->lane(from).worker, one_);
  const std::int64_t loss = of_one.cost + of_other.cost - roster_->lane(from).measure.cost -
                            roster_->lane(to).measure.cost + added_hire(from, one_) +
                            added_hire(to, other_);
  if (of_one.excess > 0 || static_cast<double>(loss) > allowed) return;
  roster_->set(from, one_, of_one);
  roster_->set(to, other_, of_other);
}

void Moves::exchange_for_even_work(int seat, double allowed) {
  const int from = roster_->lane_of(seat);
  const int to = draw_exchange(seat, 0);
  if (to == Roster::nowhere) return;
  double rise = 0;
  std::int64_t loss = 0;
  std::array<Measure, 2> measures;
  for (const auto& [id, seats, measure] :
       {std::tuple(from, &one_, &measures.front()), {to, &other_, &measures.back()}}) {
    const Lane& lane = roster_->lane(id);
    double before = 0;
    double after = 0;
    int wishes = 0;
    for (const int s : lane.seats) {
      const Seat& own = roster_->model().seats[s];
      if (own.wish == lane.worker && std::ranges::count(*seats, s) == 0) return;
      before += static_cast<double>(own.length());
      wishes -= own.wish == lane.worker ? 1 : 0;
    }
    for (const int s : *seats) {
      after += static_cast<double>(roster_->model().seats[s].length());
      wishes += roster_->model().seats[s].wish == lane.worker ? 1 : 0;
    }
    *measure = meter_(lane.worker, *seats);
    if (measure->excess > 0) return;
    rise += (after * after) - (before * before);
    loss += measure->cost + wishes - lane.measure.cost + added_hire(id, *seats);
  }
  if (loss != 0 || rise > allowed) return;
  roster_->set(from, one_, measures.front());
  roster_->set(to, other_, measures.back());
}

bool Moves::try_between(int seat, int lane, double allowed_clash) {
  const Seats duty = roster_->lane(lane).seats;
  const std::size_t at = position_for(roster_->model(), duty, seat);
  if ((at > 0 ? meter_.clash(duty[at - 1], seat) : 0) +
          (at < duty.size() ? meter_.clash(seat, duty[at]) : 0) >
      allowed_clash)
    return false;
  join(one_, duty.first(at), {&seat, 1}, duty.subspan(at));
  return true;
}

bool Moves::put(int seat, bool only_valid, std::int64_t most_hire) {
  const Model& model = roster_->model();
  // The added excess, the added cost, and the time that the lane waits.
  std::tuple<double, std::int64_t, Time> least = {
      only_valid ? 0 : std::numeric_limits<double>::max(), never, never};
  int best = Roster::nowhere;
  for (const int w : model.seats[seat].workers) {
    for (const int id : roster_->choices(w)) {
      const Lane& lane = roster_->lane(id);
      if (!try_between(seat, id, std::get<0>(least) + lane.measure.excess) ||
          roster_->hire() + added_hire(id, one_) > most_hire)
        continue;
      const Measure measure = meter_(w, one_);
      const std::size_t at = position_for(model, lane.seats, seat);
      const std::tuple score(
          measure.excess - lane.measure.excess,
          measure.cost - lane.measure.cost + added_hire(id, one_),
          at == 0 ? never - 1 : model.seats[seat].start - model.seats[lane.seats[at - 1]].finish);
      if (score < least) std::tie(least, best) = std::pair(score, id);
    }
  }
  if (best == Roster::nowhere) return false;
  try_between(seat, best, std::numeric_limits<double>::max());
  change(best, one_, meter_(roster_->lane(best).worker, one_));
  return true;
}

void Moves::put_job(int job) {
  changed_ = 0;
  const std::int64_t before = roster_->objective();
  const auto is_put = [&](int seat) { return put(seat, true, never); };
  if (!std::ranges::all_of(roster_->model().jobs[job].seats, is_put) ||
      roster_->objective() < before)
    undo();
}

void Moves::change(int lane, const std::vector<int>& seats, Measure measure) {
  const auto in_use = std::span(saved_).first(changed_);
  if (std::ranges::find(in_use, lane, &Saved::lane) == in_use.end()) {
    if (changed_ == saved_.size()) saved_.emplace_back();
    Saved& saved = saved_[changed_++];
    saved.lane = lane;
    saved.seats = roster_->lane(lane).seats;
    saved.measure = roster_->lane(lane).measure;
  }
  roster_->set(lane, seats, measure);
}

void Moves::undo() {
  for (; changed_ > 0; --changed_) {
    const Saved& saved = saved_[changed_ - 1];
    roster_->set(saved.lane, saved.seats, saved.measure);
  }
}

void Moves::take_out(int job) {
  for (const int seat : roster_->model().jobs[job].seats) {
    const int lane = roster_->lane_of(seat);
    if (lane == Roster::nowhere) continue;
    one_ = roster_->lane(lane).seats;
    std::erase(one_, seat);
    change(lane, one_, meter_(roster_->lane(lane).worker, one_));
  }
}

// It ejects what clashes with the seat, and then other seats at random while a limit is broken.
bool Moves::force_in(int seat, int lane) {
  const Seats duty = roster_->lane(lane).seats;
  std::size_t from = position_for(roster_->model(), duty, seat);
  std::size_t to = from;
  while (from > 0 && meter_.clash(duty[from - 1], seat) > 0) ejected_.push_back(duty[--from]);
  while (to < duty.size() && meter_.clash(seat, duty[to]) > 0) ejected_.push_back(duty[to++]);
  join(one_, duty.first(from), {&seat, 1}, duty.subspan(to));
  const int worker = roster_->lane(lane).worker;
  Measure measure = meter_(worker, one_);
  for (int tries = tuning::ejections_for_limits; measure.excess > 0 && tries > 0; --tries) {
    other_ = one_;
    const int at = random_.below(other_.size());
    const int victim = other_[at];
    other_.erase(other_.begin() + at);
    const Measure without = victim == seat ? measure : meter_(worker, other_);
    if (without.excess >= measure.excess) continue;
    ejected_.push_back(victim);
    one_.swap(other_);
    measure = without;
  }
  if (measure.excess == 0) change(lane, one_, measure);
  return measure.excess == 0;
}

bool Moves::fit_in(int seat, int first_choice) {
  const std::vector<int>& workers = roster_->model().seats[seat].workers;
  for (int tries = 0; tries < tuning::lanes_tried_for_an_ejected_seat; ++tries) {
    const bool is_first = tries == 0 && first_choice != Roster::nowhere &&
                          std::ranges::binary_search(workers, roster_->lane(first_choice).worker);
    const int lane = is_first ? first_choice : draw_lane(seat);
    if (!try_between(seat, lane, 0)) continue;
    const Measure measure = meter_(roster_->lane(lane).worker, one_);
    if (measure.excess > 0) continue;
    change(lane, one_, measure);
    return true;
  }
  return false;
}

void Moves::insert_with_ejections(int job, double allowed) {
  const Model& model = roster_->model();
  const ModelJob& own = model.jobs[job];
  const std::int64_t before = roster_->objective();
  const int left = roster_->lane_of(own.seats.front());
  changed_ = 0;
  ejected_.clear();
  take_out(job);
  const bool stays_out = left != Roster::nowhere && !own.is_required &&
                         random_.below(tuning::insertions_for_a_drop) == 0;
  bool is_valid = stays_out || std::ranges::all_of(own.seats, [&](int seat) {
                    const int lane = draw_lane(seat);
                    return lane != Roster::nowhere && force_in(seat, lane);
                  });
  for (std::size_t k = 0; is_valid && k < ejected_.size(); ++k) {
    const int seat = ejected_[k];
    const int other = model.seats[seat].job;
    if (other != job && fit_in(seat, left)) continue;
    is_valid = other != job && !model.jobs[other].is_required;
    take_out(other);
    const auto is_its_own = [&](int s) { return model.seats[s].job == other; };
    ejected_.erase(std::remove_if(ejected_.begin() + static_cast<std::ptrdiff_t>(k) + 1,
                                  ejected_.end(), is_its_own),
                   ejected_.end());
  }
  if (!is_valid || !roster_->broken().empty() ||
      static_cast<double>(before - roster_->objective()) > allowed)
    undo();
}

}  // namespace shiftclass::duties
