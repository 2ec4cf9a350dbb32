// The model as column generation sees it. A column is a path through one segment.
//
// A person's week is cut into segments, such as days, since short columns combine in far more ways
// than long ones. What links the segments, a weekly cap or the rest between days, becomes rows of
// the linear programme. Alike machines whose time is not cut form one team, and share their
// columns.
#pragma once

#include "planner/duties/check/model.hpp"

namespace shiftclass::duties {

/// A cap on work or jobs that spans several segments.
struct SharedCap {
  int team = 0;
  std::size_t limit = 0;  ///< Among those of the team's workers.
  bool counts_jobs = false;
};

struct Team {
  std::vector<int> workers{};
  std::int64_t machines = 0;
  std::vector<int> segments{};  ///< In order of time. Several only where there is one machine.
  std::vector<int> caps{};
};

struct Arc {
  int from = 0;
  Time idle = 0;
  std::int64_t cost = 0;
};

struct Node {
  int seat = 0;
  std::vector<Arc> arcs{};  ///< From the earlier nodes for which this one is not yet far.
  /// From this node of the segment on, each can follow it after a pause and at no cost.
  int first_far = 0;
  Time release = 0;  ///< If it ends the segment's duty, no later segment has a job before this.
};

struct Segment {
  int team = 0;
  std::vector<Node> nodes{};    ///< In order of start.
  std::vector<Limit> limits{};  ///< Those that touch it, without the shared caps.
};

struct Network {
  std::vector<Team> teams{};
  std::vector<Segment> segments{};
  std::vector<SharedCap> caps{};
  std::vector<int> team_of{};  ///< For each worker; -1 if it has no seat.

  [[nodiscard]] const std::vector<int>& caps_of(int segment) const {
    return teams[segments[segment].team].caps;
  }
  [[nodiscard]] const Worker& worker_of(const Model& model, int team) const {
    return model.workers[teams[team].workers[0]];
  }
};

/// Nothing if it would be too large to be of use.
std::optional<Network> network_of(const Model& model);

}  // namespace shiftclass::duties
