// Each lane is busy without a pause, and carries two halves of machines. Where two lanes meet,
// which is where each finishes a job, they share their four halves out anew. In the end each lane
// has two halves of one shift again, and runs to that shift's end. That is a solution of the linear
// relaxation. Whole machines can only swap lanes where those meet.
#include <algorithm>
#include <array>
#include <optional>

#include "verify/generators/climb.hpp"
#include "verify/generators/climbs.hpp"

namespace shiftclass::verify {
namespace {

struct Weave {
  std::vector<std::size_t> first_shifts{};  // Of each lane.
  std::vector<std::array<std::size_t, 2>> halves{};
  std::vector<std::pair<std::size_t, std::size_t>> meetings{};

  [[nodiscard]] bool is_mixed(std::size_t lane) const { return halves[lane][0] != halves[lane][1]; }

  void trade(std::size_t x, std::size_t half_of_x, std::size_t y, std::size_t half_of_y) {
    std::swap(halves[x].at(half_of_x), halves[y].at(half_of_y));
    meetings.emplace_back(x, y);
  }
};

// First some trades that make a lane more mixed or leave it so, and then those that sort the
// halves.
Weave random_weave(Draw& draw, std::size_t lanes, int trades) {
  Weave weave;
  for (std::size_t lane = 0; lane < lanes; ++lane) {
    weave.first_shifts.push_back(lane % 3);
    weave.halves.push_back({lane % 3, lane % 3});
  }
  using Half = std::pair<std::size_t, std::size_t>;
  const auto pick = [&](auto suits) {
    std::vector<Half> all;
    for (std::size_t k = 0; k < 2 * lanes; ++k) {
      if (suits(k / 2, weave.halves[k / 2].at(k % 2), weave.halves[k / 2].at(1 - (k % 2))))
        all.emplace_back(k / 2, k % 2);
    }
    return all.empty() ? std::nullopt : std::optional(draw.among(all));
  };
  for (int k = 0; k < trades; ++k) {
    const Half x{draw.below(lanes), draw.below(2)};
    const std::size_t given = weave.halves[x.first].at(x.second);
    const std::size_t kept = weave.halves[x.first].at(1 - x.second);
    const auto y = pick([&](std::size_t lane, std::size_t own, std::size_t other) {
      return lane != x.first && own != given && own != kept && other != given;
    });
    if (y) weave.trade(x.first, x.second, y->first, y->second);
  }
  while (const auto x = pick([&](std::size_t lane, auto, auto) { return weave.is_mixed(lane); })) {
    const std::size_t kept = weave.halves[x->first].at(1 - x->second);
    const Half y = *pick([&](std::size_t lane, std::size_t own, auto) {
      return lane != x->first && weave.is_mixed(lane) && own == kept;
    });
    weave.trade(x->first, x->second, y.first, y.second);
  }
  return weave;
}

// The ways for whole machines, which are on these lanes before the meeting, to end where they must.
int whole_ways(const Weave& weave, std::vector<std::size_t>& shifts, std::size_t meeting,
               const std::vector<std::size_t>& last_meeting) {
  if (meeting == weave.meetings.size()) return 1;
  const auto [x, y] = weave.meetings[meeting];
  const auto may_go_on = [&](std::size_t lane) {
    return meeting < last_meeting[lane] || shifts[lane] == weave.halves[lane][0];
  };
  int ways = 0;
  for (int k = shifts[x] == shifts[y] ? 1 : 2; k > 0; --k) {
    if (may_go_on(x) && may_go_on(y)) ways += whole_ways(weave, shifts, meeting + 1, last_meeting);
    std::swap(shifts[x], shifts[y]);
  }
  return ways;
}

int nearness(const Weave& weave) {
  std::vector<std::size_t> last_meeting(weave.halves.size());
  for (std::size_t k = 0; k < weave.meetings.size(); ++k)
    last_meeting[weave.meetings[k].first] = last_meeting[weave.meetings[k].second] = k;
  std::vector<std::size_t> shifts = weave.first_shifts;
  const int ways = whole_ways(weave, shifts, 0, last_meeting);
  return ways == 0 ? arrived : -ways;
}

}  // namespace

Instance half_machine_instance(Draw& draw, const ShiftSet& triangle) {
  const std::size_t lanes = draw.between(6, 10);
  const int trades = draw.between(4, 7);
  const Weave weave =
      climb(draw, 1'500, [&](Draw& own) { return random_weave(own, lanes, trades); }, nearness);

  Instance instance;
  for (const Interval& shift : triangle) instance.shifts.push_back({"", shift.begin, shift.end, 0});
  std::vector<Rational> since;
  for (const std::size_t z : weave.first_shifts) {
    ++instance.shifts[z].machines;
    since.push_back(triangle[z].begin);
  }
  Rational time = std::ranges::max(triangle, {}, &Interval::begin).begin;
  const Rational step =
      (std::ranges::min(triangle, {}, &Interval::end).end - time) / (weave.meetings.size() + 1);
  for (const auto& [x, y] : weave.meetings) {
    time += step;
    for (const std::size_t lane : {x, y})
      instance.jobs.push_back({"", std::exchange(since[lane], time), time});
  }
  for (std::size_t lane = 0; lane < lanes; ++lane)
    instance.jobs.push_back({"", since[lane], triangle[weave.halves[lane][0]].end});
  draw.shuffle(instance.jobs);
  return instance;
}

}  // namespace shiftclass::verify
