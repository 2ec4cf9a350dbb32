// Threshold accepting (Dueck and Scheuer, Journal of Computational Physics 90, 1990) on the sum of
// the squares of the loads. A move is a Kempe chain swap: the seats of two lanes fall into
// connected blocks of overlapping ones, and the lanes exchange their sides of one block, which
// keeps both free of overlaps. In MSCS a dropped job may also replace jobs of the same value in
// all.
#include <random>
#include <span>

#include "planner/refine/loads.hpp"

namespace shiftclass::refining {
namespace {

class Annealer {
 public:
  explicit Annealer(Loads& loads)
      : loads_(&loads), totals_(loads.totals()), lanes_(totals_.size()) {
    for (std::uint32_t k = 0; k < loads.seats.size(); ++k) {
      if (loads.lane_of[k] != Loads::dropped) lanes_[loads.lane_of[k]].push_back(k);
    }
  }

  // `threshold` is the rise in the sum of squares that is accepted at most.
  void move(double threshold) {
    threshold_ = threshold * static_cast<double>(random_() >> 11) * 0x1p-53;
    const auto k = static_cast<std::uint32_t>(random_() % loads_->seats.size());
    const Loads::Seat& seat = loads_->seats[k];
    if (seat.teams.empty()) return;
    const Loads::Team& team = loads_->teams[seat.teams[random_() % seat.teams.size()]];
    const int lane = team.first + static_cast<int>(random_() % team.size);
    if (loads_->lane_of[k] == Loads::dropped) {
      replace(k, lane);
    } else if (loads_->lane_of[k] != lane) {
      swap_block(seat.span, loads_->lane_of[k], lane);
    }
  }

  // The spread, and then the sum of squares.
  [[nodiscard]] std::pair<std::int64_t, double> score() const {
    const auto [least, most] = std::ranges::minmax(totals_);
    double squares = 0;
    for (const std::int64_t total : totals_) squares += square(total);
    return {most - least, squares};
  }

 private:
  using Stretch = std::span<std::uint32_t>;

  static double square(std::int64_t x) { return static_cast<double>(x) * static_cast<double>(x); }

  Stretch overlapping(int lane, Span span) {
    std::vector<std::uint32_t>& own = lanes_[lane];
    const auto first = std::ranges::partition_point(
        own, [&](std::uint32_t k) { return loads_->seats[k].span.to <= span.from; });
    auto last = first;
    while (last != own.end() && loads_->seats[*last].span.from < span.to) ++last;
    return {first, last};
  }

  [[nodiscard]] std::int64_t length_of(Stretch stretch) const {
    std::int64_t length = 0;
    for (const std::uint32_t k : stretch) length += loads_->seats[k].length;
    return length;
  }

  void put(int lane, Stretch old, const std::vector<std::uint32_t>& seats) {
    std::vector<std::uint32_t>& own = lanes_[lane];
    totals_[lane] -= length_of(old);
    const auto first = own.begin() + (old.data() - own.data());
    own.insert(own.erase(first, first + std::ssize(old)), seats.begin(), seats.end());
    for (const std::uint32_t k : seats) {
      loads_->lane_of[k] = lane;
      totals_[lane] += loads_->seats[k].length;
    }
  }

  void swap_block(Span block, int x, int y) {
    Stretch of_x;
    Stretch of_y;
    for (Span before{}; before != block;) {
      before = block;
      of_x = overlapping(x, block);
      of_y = overlapping(y, block);
      for (const Stretch side : {of_x, of_y}) {
        if (side.empty()) continue;
        block = {std::min(block.from, loads_->seats[side.front()].span.from),
                 std::max(block.to, loads_->seats[side.back()].span.to)};
      }
    }
    const std::int64_t moved = length_of(of_x) - length_of(of_y);
    const double rise =
        2 * static_cast<double>(moved) * static_cast<double>(moved + totals_[y] - totals_[x]);
    const auto may_go = [&](Stretch side, int lane) {
      return std::ranges::all_of(side, [&](std::uint32_t k) {
        return !loads_->seats[k].is_pinned && loads_->can_do(lane, k);
      });
    };
    if (rise > threshold_ || !may_go(of_x, y) || !may_go(of_y, x)) return;
    to_y_.assign(of_x.begin(), of_x.end());
    to_x_.assign(of_y.begin(), of_y.end());
    put(x, of_x, to_x_);
    put(y, of_y, to_y_);
  }

  // The total changes, so that the rise is measured about the mean.
  void replace(std::uint32_t k, int lane) {
    const Loads::Seat& seat = loads_->seats[k];
    const Stretch old = overlapping(lane, seat.span);
    Rational lost;
    for (const std::uint32_t other : old) {
      const Loads::Seat& own = loads_->seats[other];
      if (!own.may_drop || !own.is_single || own.is_pinned) return;
      lost += own.value;
    }
    if (!seat.is_single || lost != seat.value) return;
    double mean = 0;
    for (const std::int64_t total : totals_) mean += static_cast<double>(total);
    const double above =
        static_cast<double>(totals_[lane]) - (mean / static_cast<double>(totals_.size()));
    const auto added = static_cast<double>(seat.length - length_of(old));
    if (added * ((2 * above) + added) > threshold_) return;
    for (const std::uint32_t other : old) loads_->lane_of[other] = Loads::dropped;
    put(lane, old, {k});
  }

  Loads* loads_;
  std::vector<std::int64_t> totals_;
  std::vector<std::vector<std::uint32_t>> lanes_;  // The seats of each, in order.
  std::vector<std::uint32_t> to_x_;
  std::vector<std::uint32_t> to_y_;
  std::mt19937_64 random_{1};
  double threshold_ = 0;
};

}  // namespace

void anneal(Loads& loads, std::int64_t enough, const Budget& budget) {
  if (loads.seats.empty() || loads.team_of.size() < 2) return;
  constexpr int rounds = 400;
  constexpr int coolings = 4;
  const std::size_t moves = std::clamp<std::size_t>(5 * loads.seats.size(), 500, 20'000);
  double typical = 0;
  for (const Loads::Seat& seat : loads.seats)
    typical += static_cast<double>(seat.length) / static_cast<double>(loads.seats.size());
  Annealer annealer(loads);
  auto best = annealer.score();
  std::vector<int> best_lanes = loads.lane_of;
  for (int round = 0; round < rounds && best.first > enough && !budget.spent(); ++round) {
    constexpr int period = rounds / coolings;
    const double temperature = std::max(0.0, 1 - (1.25 * (round % period) / period));
    // The first cooling starts cold, since an easy plan needs no heat.
    const double threshold =
        round < period / 4 ? 0 : 2 * typical * typical * temperature * temperature * temperature;
    for (std::size_t k = 0; k < moves; ++k) annealer.move(threshold);
    if (const auto score = annealer.score(); score < best) {
      best = score;
      best_lanes = loads.lane_of;
    }
  }
  loads.lane_of = std::move(best_lanes);
}

}  // namespace shiftclass::refining
