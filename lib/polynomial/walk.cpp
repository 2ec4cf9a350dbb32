// The walk. On one side of the seam, the difference between two red flows splits into cycles, and
// paths that each trade one crossing bundle for another. Any of them can be applied by itself, and
// one unit of a path moves the least overlap by at most 1.

#include "lib/flow/residual_graph.hpp"
#include "lib/polynomial/seam.hpp"

namespace shiftclass {
namespace {

// The difference on one side as a circulation, in which node 0 stands for the whole seam.
class Difference {
 public:
  Difference(const Stretch& stretch, int gap, bool left_side, const Flow& from, const Flow& to)
      : graph_(network(stretch, gap, left_side, from, to)),
        next_(graph_.first),
        bundle_of_(graph_.steps.size()),
        depth_of_(next_.size(), -1) {
    for (std::size_t arc = 0; arc < bundles_.size(); ++arc)
      bundle_of_[graph_.forward[arc]] = bundles_[arc];
  }

  // Takes the next path out of the seam and back into it: its bundles, and the units it carries.
  // It carries none when there are no more.
  std::pair<std::vector<std::size_t>, std::int64_t> take_path() {
    std::vector<int> path;
    for (int node = 0;;) {
      while (next_[node] < graph_.first[node + 1] && graph_.steps[next_[node]].room == 0)
        ++next_[node];
      if (next_[node] == graph_.first[node + 1]) return {};
      depth_of_[node] = static_cast<int>(path.size());
      path.push_back(next_[node]);
      node = graph_.steps[path.back()].to;
      if (depth_of_[node] < 0) continue;
      const std::vector<int> cycle(path.begin() + depth_of_[node], path.end());
      path.resize(depth_of_[node]);
      std::int64_t units = graph_.steps[cycle.front()].room;
      for (const int step : cycle) units = std::min(units, graph_.steps[step].room);
      std::vector<std::size_t> bundles;
      for (const int step : cycle) {
        graph_.steps[step].room -= units;
        depth_of_[graph_.tail(step)] = -1;
        bundles.push_back(bundle_of_[step]);
      }
      if (node == 0) return {bundles, units};  // Any other cycle changes nothing at the seam.
    }
  }

 private:
  Network network(const Stretch& stretch, int gap, bool left_side, const Flow& from,
                  const Flow& to) {
    Network net{.supply = std::vector<std::int64_t>(stretch.window.to - stretch.window.from + 2)};
    const auto node = [&](int v) {
      return (v <= gap) == left_side ? v - stretch.window.from + 1 : 0;
    };
    for (std::size_t i = 0; i < stretch.bundles.size(); ++i) {
      const int tail = node(stretch.bundles[i].span.from);
      const int head = node(stretch.bundles[i].span.to);
      if (tail == head || from[i] == to[i]) continue;
      net.arcs.push_back(from[i] < to[i] ? Network::Arc{tail, head, to[i] - from[i]}
                                         : Network::Arc{head, tail, from[i] - to[i]});
      bundles_.push_back(i);
    }
    return net;
  }

  std::vector<std::size_t> bundles_;  // Of each arc. It is filled while graph_ is built.
  ResidualGraph graph_;
  std::vector<int> next_;
  std::vector<std::size_t> bundle_of_;  // Of each step.
  std::vector<int> depth_of_;           // Of each node on the path so far, and otherwise -1.
};

}  // namespace

std::int64_t Seam::step_size(std::int64_t whole,
                             const std::function<std::int64_t(std::int64_t)>& least_after) const {
  if (least_after(whole) >= both_red_) return whole;
  std::int64_t above = 0;  // So many units leave the least overlap above n_RR, and `whole` do not.
  while (whole - above > 1) {
    const std::int64_t middle = std::midpoint(above, whole);
    (least_after(middle) > both_red_ ? above : whole) = middle;
  }
  return whole;
}

RedFlows Seam::walk(RedFlows from, const RedFlows& to, const StepRule& step) const {
  std::int64_t least = least_overlap(from);
  for (const bool left_side : {true, false}) {
    Flow& moving = left_side ? from.left : from.right;
    Flow& other = left_side ? from.right : from.left;
    const Flow& goal = left_side ? to.left : to.right;
    Difference difference(*stretch_, gap_, left_side, moving, goal);
    while (least > both_red_) {
      const auto path = difference.take_path();
      if (path.second == 0) break;
      const auto moved = [&](std::size_t i, std::int64_t units) {
        return moving[i] + (moving[i] < goal[i] ? units : -units);
      };
      const auto least_after = [&](std::int64_t units) {
        std::int64_t overlap = least;
        for (const std::size_t i : {path.first.front(), path.first.back()}) {
          const Bundle& bundle = stretch_->bundles[i];
          overlap += forced_overlap(moved(i, units), other[i], bundle) -
                     forced_overlap(moving[i], other[i], bundle);
        }
        return overlap;
      };
      const std::int64_t units = step(path.second, least_after);
      least = least_after(units);
      for (const std::size_t i : path.first) {
        moving[i] = moved(i, units);
        if (!stretch_->bundles[i].span.crosses(gap_)) other[i] = moving[i];
      }
    }
  }
  return from;
}

}  // namespace shiftclass
