// A bound on the spread. The busiest lane has the longest seat at least, and enough that the lanes
// can hold the total between them. The idlest has no more than it could do alone, nor more than an
// even share of what the busiest leaves.
#include "planner/refine/loads.hpp"

#include <numeric>

namespace shiftclass::refining {
namespace {

// The most that one lane of each team could work: a longest path through its seats.
std::vector<std::int64_t> capacities(const Loads& loads, std::vector<std::size_t> placed) {
  std::ranges::stable_sort(placed, {}, [&](std::size_t k) { return loads.seats[k].span.to; });
  std::vector<std::vector<std::pair<int, std::int64_t>>> best_by(loads.teams.size(), {{0, 0}});
  for (const std::size_t k : placed) {
    const Loads::Seat& seat = loads.seats[k];
    for (const std::uint32_t team : seat.teams) {
      auto& steps = best_by[team];
      const auto after =
          std::ranges::upper_bound(steps, seat.span.from, {}, &std::pair<int, std::int64_t>::first);
      const std::int64_t with = (after - 1)->second + seat.length;
      if (with > steps.back().second) steps.emplace_back(seat.span.to, with);
    }
  }
  std::vector<std::int64_t> most;
  most.reserve(loads.team_of.size());
  for (const std::uint32_t team : loads.team_of) most.push_back(best_by[team].back().second);
  return most;
}

}  // namespace

std::vector<std::int64_t> Loads::totals() const {
  std::vector<std::int64_t> sums(team_of.size());
  for (std::size_t k = 0; k < seats.size(); ++k) {
    if (lane_of[k] != dropped) sums[lane_of[k]] += seats[k].length;
  }
  return sums;
}

std::int64_t Loads::spread() const {
  if (team_of.empty()) return 0;
  const auto [least, most] = std::ranges::minmax(totals());
  return most - least;
}

std::int64_t least_spread(const Loads& loads, bool same_lanes) {
  const std::int64_t lanes = std::ssize(loads.team_of);
  if (lanes < 2) return 0;
  std::vector<std::size_t> placed;
  std::int64_t total = 0;
  std::int64_t busiest = 0;
  for (std::size_t k = 0; k < loads.seats.size(); ++k) {
    if (loads.lane_of[k] == Loads::dropped) continue;
    placed.push_back(k);
    total += loads.seats[k].length;
    busiest = std::max(busiest, loads.seats[k].length);
  }
  std::vector<std::int64_t> most =
      same_lanes ? capacities(loads, placed) : std::vector<std::int64_t>(lanes, total);
  std::ranges::sort(most);
  std::int64_t left = total;
  for (std::int64_t k = 0; k < lanes; left -= most[k++]) {
    const std::int64_t share = (left + (lanes - k) - 1) / (lanes - k);
    busiest = std::max(busiest, share);
  }
  const std::int64_t idlest =
      std::ssize(placed) < lanes ? 0 : std::min(most.front(), (total - busiest) / (lanes - 1));
  return std::max<std::int64_t>(busiest - idlest, 0);
}

}  // namespace shiftclass::refining
