// SCS with preemption at the ends of shifts, after Kolen, Lenstra and Papadimitriou. A job takes
// any free machine, and moves to any other when that one's shift ends. That fails only at a time
// with more jobs than machines.
#include <queue>

#include "lib/model/limits.hpp"
#include "lib/polynomial/algorithms.hpp"

namespace shiftclass {

Result solve_preemptive(const RankedInstance& ranked) {
  const auto& jobs = ranked.instance->jobs;
  const auto& shifts = ranked.instance->shifts;
  using Timed = std::pair<Rational, std::size_t>;
  using Queue = std::priority_queue<Timed, std::vector<Timed>, std::greater<>>;
  Queue waiting;  // Jobs, by the time from which they need a machine.
  Queue running;  // Stints, by finish.
  Queue coming;   // Shifts, by begin.
  for (std::size_t j = 0; j < jobs.size(); ++j) waiting.emplace(jobs[j].start, j);
  for (const std::size_t z : ranked.staffed) coming.emplace(shifts[z].begin, z);

  std::vector<Stint> stints;
  std::priority_queue<Timed> with_room;  // The latest end first, for the fewest moves.
  std::vector<std::int64_t> opened(shifts.size());
  std::vector<std::vector<std::int64_t>> free(shifts.size());
  const auto has_room = [&](std::size_t z) {
    return !free[z].empty() || opened[z] < ranked.machines[z];
  };
  while (!waiting.empty()) {
    if (stints.size() == limits::stints) return {};
    const auto [now, j] = waiting.top();
    waiting.pop();
    for (; !coming.empty() && coming.top().first <= now; coming.pop()) {
      with_room.emplace(shifts[coming.top().second].end, coming.top().second);
    }
    for (; !running.empty() && running.top().first <= now; running.pop()) {
      const Placement& done = stints[running.top().second].placement;
      if (!has_room(done.shift)) with_room.emplace(shifts[done.shift].end, done.shift);
      free[done.shift].push_back(done.machine);
    }
    if (with_room.empty() || with_room.top().first <= now) {
      return {.status = Status::infeasible,
              .certificate = std::make_shared<const Certificate>(Certificate{.overload = now})};
    }
    const std::size_t z = with_room.top().second;
    if (free[z].empty()) free[z].push_back(++opened[z]);
    stints.push_back({{j, z, free[z].back()}, now, std::min(jobs[j].finish, shifts[z].end)});
    free[z].pop_back();
    if (!has_room(z)) with_room.pop();
    running.emplace(stints.back().finish, stints.size() - 1);
    if (shifts[z].end < jobs[j].finish) waiting.emplace(shifts[z].end, j);
  }
  return {.status = Status::feasible, .stints = std::move(stints)};
}

}  // namespace shiftclass
