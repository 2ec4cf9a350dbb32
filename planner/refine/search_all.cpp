// The least spread of a small plan, by giving each seat each lane in turn. A branch ends once its
// busiest lane is too far above what its idlest could still reach.
#include "planner/refine/loads.hpp"

namespace shiftclass::refining {
namespace {

constexpr std::size_t most_seats = 48;
constexpr std::int64_t most_work = 40'000'000;

class Search {
 public:
  Search(Loads& loads, std::int64_t enough)
      : loads_(&loads),
        enough_(enough),
        best_(loads.spread()),
        start_(loads.lane_of),
        lane_of_(start_.size()),
        totals_(loads.team_of.size()),
        busy_until_(totals_.size()),
        still_open_(start_.size() + 1, std::vector<std::int64_t>(loads.teams.size())) {
    for (std::size_t k = start_.size(); k-- > 0;) {
      const Loads::Seat& seat = loads.seats[k];
      still_open_[k] = still_open_[k + 1];
      for (const std::uint32_t team : seat.teams) still_open_[k][team] += seat.length;
      if (is_first(k) && seat.may_drop && start_[k] == Loads::dropped) to_lose_ += seat.value;
      has_losses_ |= seat.may_drop && seat.value < 0;
      has_pins_ |= seat.is_pinned;
    }
  }

  bool run() {
    place(0);
    return work_ <= most_work;
  }

 private:
  [[nodiscard]] bool is_first(std::size_t k) const {
    return k == 0 || loads_->seats[k - 1].job != loads_->seats[k].job;
  }

  [[nodiscard]] std::int64_t least_possible(std::size_t k) const {
    std::int64_t idlest = totals_[0] + still_open_[k][loads_->team_of[0]];
    for (std::size_t lane = 1; lane < totals_.size(); ++lane)
      idlest = std::min(idlest, totals_[lane] + still_open_[k][loads_->team_of[lane]]);
    return std::ranges::max(totals_) - idlest;
  }

  void place(std::size_t k) {
    work_ += std::ssize(totals_);
    if (work_ > most_work || best_ <= enough_ || least_possible(k) >= best_) return;
    if (k == lane_of_.size()) {
      if (to_lose_ != 0) return;
      best_ = least_possible(k);
      loads_->lane_of = lane_of_;
      return;
    }
    const Loads::Seat& seat = loads_->seats[k];
    if (is_first(k) || lane_of_[k - 1] != Loads::dropped) try_lanes(k);
    if (is_first(k) ? !seat.may_drop || seat.is_pinned
                    : lane_of_[k - 1] != Loads::dropped || seat.is_pinned)
      return;
    const Rational lost = is_first(k) ? seat.value : 0;
    lane_of_[k] = Loads::dropped;
    to_lose_ -= lost;
    if (has_losses_ || to_lose_ >= 0) place(k + 1);
    to_lose_ += lost;
  }

  void try_lanes(std::size_t k) {
    const Loads::Seat& seat = loads_->seats[k];
    for (const std::uint32_t own : seat.teams) {
      const Loads::Team& team = loads_->teams[own];
      for (int lane = team.first; lane < team.first + team.size; ++lane) {
        const bool is_like_the_last = !has_pins_ && lane > team.first && totals_[lane - 1] == 0;
        if (is_like_the_last) break;
        if (busy_until_[lane] > seat.span.from || (seat.is_pinned && lane != start_[k])) continue;
        const int before = std::exchange(busy_until_[lane], seat.span.to);
        totals_[lane] += seat.length;
        lane_of_[k] = lane;
        place(k + 1);
        totals_[lane] -= seat.length;
        busy_until_[lane] = before;
      }
    }
  }

  Loads* loads_;
  std::int64_t enough_;
  std::int64_t best_;
  std::vector<int> start_;
  std::vector<int> lane_of_;
  std::vector<std::int64_t> totals_;
  std::vector<int> busy_until_;
  std::vector<std::vector<std::int64_t>> still_open_;  // From each seat on, to each team.
  Rational to_lose_;                                   // The value that must yet be dropped.
  bool has_losses_ = false;
  bool has_pins_ = false;
  std::int64_t work_ = 0;
};

}  // namespace

bool search_all(Loads& loads, std::int64_t enough) {
  return loads.seats.size() <= most_seats && !loads.team_of.empty() && Search(loads, enough).run();
}

}  // namespace shiftclass::refining
