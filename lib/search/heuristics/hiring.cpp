// Which machines the eviction search has, in SCD. The bound's profits guide it: a solution is worse
// than the bound by the loss on each machine that it hires, and the profit on each that it does
// not.
#include "lib/search/heuristics/eviction.hpp"

namespace shiftclass::engine {
namespace {

constexpr std::int64_t tenure = 10;  // Moves for which a shift that was traded is left alone.
constexpr double bound_tolerance = 1e-6;

}  // namespace

bool Eviction::may_open(int shift) const {
  return std::ssize(board_.lanes_of(shift)) < lanes_->machines[shift] &&
         brief_->unrounded + std::min(0.0, brief_->profits[shift]) > best_ + 1 - bound_tolerance;
}

int Eviction::lane_to_open(int task) {
  const double spare = budget() - board_.cost();
  if (spare < 1) return nowhere;
  std::optional<std::pair<double, double>> best;
  int chosen = nowhere;
  for (const int z : lanes_->shifts_of(board_.item(task))) {
    ++work_;
    if (lanes_->costs[z] > spare || !may_open(z)) continue;
    const std::pair appeal(brief_->profits[z],
                           static_cast<double>(lanes_->links_of(z).size()) * (1 + uniform()));
    if (appeal <= best) continue;
    best = appeal;
    chosen = z;
  }
  return chosen == nowhere ? nowhere : board_.open(chosen);
}

void Eviction::replace(int lane, int shift) {
  block_ = board_.lane(lane).slots;
  traded_at_[board_.lane(lane).shift] = traded_at_[shift] = moves_;
  board_.close(lane);
  const int opened = board_.open(shift);
  for (const Board::Slot& slot : block_) {
    if (lanes_->fits(board_.item(slot.task), shift)) board_.place(slot.task, opened);
  }
  work_ += 20 * std::ssize(block_);
}

// A machine that can do the task takes the place of the lane that loses least by it.
bool Eviction::trade(int task, double most_loss) {
  const std::span<const int> shifts = lanes_->shifts_of(board_.item(task));
  int shift = nowhere;
  for (int tries = 0; tries < 20 && shift == nowhere; ++tries, ++work_) {
    const int own = shifts[below(shifts.size())];
    if (may_open(own) && moves_ - traded_at_[own] > tenure) shift = own;
  }
  if (shift == nowhere) return false;
  const double excess = board_.cost() + lanes_->costs[shift] - budget();
  Choice best{nowhere, most_loss};
  for (int seen = 0, lane = static_cast<int>(below(board_.lanes()));
       seen < std::min(board_.lanes(), 60); ++seen, ++work_, lane = (lane + 1) % board_.lanes()) {
    const Board::Lane& own = board_.lane(lane);
    if (own.shift == nowhere || own.shift == shift ||
        lanes_->costs[own.shift] < std::max(excess, 1.0) ||
        moves_ - traded_at_[own.shift] <= tenure ||
        brief_->unrounded - brief_->profits[own.shift] < best_ + 1 - bound_tolerance)
      continue;
    double loss = 0;
    for (std::size_t k = 0; k < own.slots.size() && loss < best.weight; ++k, work_ += 6) {
      const Board::Slot& slot = own.slots[k];
      const bool is_clear = slot.span.to <= board_.item(task).span.from ||
                            board_.item(task).span.to <= slot.span.from;
      if (!is_clear || !lanes_->fits(board_.item(slot.task), shift)) loss += weights_[slot.task];
    }
    if (loss < best.weight) best = {lane, loss};
  }
  if (best.lane == nowhere) return false;
  replace(best.lane, shift);
  board_.place(task, board_.lanes_of(shift).back());
  return true;
}

// A cheaper machine takes over a lane, if it can do all of it, or nearly. That frees some budget.
void Eviction::bargain(double most_loss) {
  const auto task = static_cast<int>(below(weights_.size()));
  const std::span<const int> shifts = lanes_->shifts_of(board_.item(task));
  const int shift = shifts[below(shifts.size())];
  const int lane = board_.lane_of(task);
  work_ += 10;
  if (lane == nowhere || !may_open(shift)) return;
  const double saving =
      1 - (lanes_->costs[shift] / std::max(lanes_->costs[board_.lane(lane).shift], 1.0));
  if (saving <= 0 || lanes_->costs[board_.lane(lane).shift] == 0) return;
  double spare = saving * most_loss;
  for (const Board::Slot& slot : board_.lane(lane).slots) {
    work_ += 6;
    if (!lanes_->fits(board_.item(slot.task), shift) && (spare -= weights_[slot.task]) < 0) return;
  }
  replace(lane, shift);
}

// The lane with the least profit goes, and of equal ones that with the fewest tasks. A cheaper
// machine with a profit comes in its place, if there is one.
void Eviction::cut_cost() {
  const auto profit = [&](int shift) { return std::round(brief_->profits[shift] * 8); };
  while (board_.cost() > std::max(budget(), 0.0)) {
    int worst = nowhere;
    std::pair<double, double> least;
    for (int lane = 0; lane < board_.lanes(); ++lane, ++work_) {
      const Board::Lane& own = board_.lane(lane);
      if (own.shift == nowhere || lanes_->costs[own.shift] == 0) continue;
      const std::pair use(profit(own.shift),
                          static_cast<double>(own.slots.size()) / lanes_->costs[own.shift]);
      if (worst != nowhere && use >= least) continue;
      worst = lane;
      least = use;
    }
    int cheaper = nowhere;
    for (int z = 0; z < lanes_->shifts(); ++z, ++work_) {
      if (profit(z) >= 0 && profit(z) > least.first &&
          lanes_->costs[z] < lanes_->costs[board_.lane(worst).shift] && may_open(z) &&
          (cheaper == nowhere || profit(z) > profit(cheaper)))
        cheaper = z;
    }
    cheaper == nowhere ? board_.close(worst) : replace(worst, cheaper);
  }
}

}  // namespace shiftclass::engine
