// A plan as balancing sees it. A seat is one person's place in a job, so that a job for two has
// two. A lane is one person, or one machine of a shift. Its load is the total length of its seats,
// which are scaled to whole numbers.
#pragma once

#include <cstdint>
#include <vector>

#include "lib/runtime/budget.hpp"
#include "lib/structure/axis.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::refining {

struct Loads {
  static constexpr int dropped = -1;

  /// The seats of one job follow one another, and jobs are in order of start.
  struct Seat {
    std::size_t job = 0;
    Span span{};  ///< With the gap.
    std::int64_t length = 0;
    std::vector<std::uint32_t> teams{};  ///< That can do it, in order.
    Rational value{};
    bool may_drop = false;
    bool is_single = true;  ///< Its job has no other.
    bool is_pinned = false;
  };

  /// The lanes of one worker, which follow one another and are all alike.
  struct Team {
    int first = 0;
    int size = 0;
  };

  std::vector<Seat> seats{};
  std::vector<Team> teams{};
  std::vector<std::uint32_t> team_of{};  ///< For each lane.
  std::vector<int> lane_of{};            ///< For each seat. The searches change only this.

  [[nodiscard]] bool can_do(int lane, std::size_t seat) const {
    return std::ranges::binary_search(seats[seat].teams, team_of[lane]);
  }
  [[nodiscard]] std::vector<std::int64_t> totals() const;
  [[nodiscard]] std::int64_t spread() const;
};

/// No plan that places the same seats on as many lanes has a smaller spread. With `same_lanes`
/// the bound is for these very lanes, and so is higher.
std::int64_t least_spread(const Loads& loads, bool same_lanes);

/// Local search, which stops early at a spread of `enough`.
void anneal(Loads& loads, std::int64_t enough, const Budget& budget);

/// Tries every plan of the same value, if they are few. Returns whether it came to the end.
bool search_all(Loads& loads, std::int64_t enough);

}  // namespace shiftclass::refining
