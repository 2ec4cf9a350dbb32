// Goldberg and Tarjan's push and relabel method, with a queue, and with exact distances found
// afresh from time to time. LEMON's Circulation lacks that last step, and on our long, thin
// networks its time grows with the square of their length.
#include <algorithm>
#include <queue>

#include "lib/flow/residual_graph.hpp"

namespace shiftclass {
namespace {

class PushRelabel {
 public:
  explicit PushRelabel(const Network& network)
      : graph_(network),
        excess_(network.supply),
        nodes_(static_cast<int>(excess_.size())),
        distance_(nodes_),
        next_(nodes_) {
    push_forwards(network);
  }

  Feasibility run() {
    while (find_distances()) {
      if (active_.empty()) return {graph_.flow()};
      for (relabelled_ = 0; !active_.empty() && relabelled_ <= std::ssize(graph_.steps) / 4;
           active_.pop())
        discharge(active_.front());
    }
    Feasibility none;
    for (const int distance : distance_) none.barrier.push_back(distance == nodes_);
    return none;
  }

 private:
  // A first guess. Shortest paths would scatter many idle machines over the jobs, a unit at a time;
  // this keeps them together, by taking the widest arc first. The nodes come in topological order.
  void push_forwards(const Network& network) {
    std::vector<int> waiting_for(nodes_);
    for (const Network::Arc& arc : network.arcs) ++waiting_for[arc.to];
    std::vector<bool> is_forward(graph_.steps.size());
    for (const int step : graph_.forward) is_forward[step] = true;
    std::vector<int> ready;
    for (int node = 0; node < nodes_; ++node) {
      if (waiting_for[node] == 0) ready.push_back(node);
    }
    std::vector<int> out;
    while (!ready.empty()) {
      const int node = ready.back();
      ready.pop_back();
      out.clear();
      for (int step = graph_.first[node]; step < graph_.first[node + 1]; ++step) {
        if (is_forward[step]) out.push_back(step);
      }
      std::ranges::sort(out, {},
                        [&](int step) { return std::pair(-graph_.steps[step].room, step); });
      for (const int step : out) {
        const auto [to, reverse, room] = graph_.steps[step];
        const std::int64_t amount = std::clamp<std::int64_t>(excess_[node], 0, room);
        graph_.push(step, amount);
        excess_[node] -= amount;
        excess_[to] += amount;
        if (--waiting_for[to] == 0) ready.push_back(to);
      }
    }
  }

  // To the nearest node with a demand. False if some excess can reach none.
  bool find_distances() {
    std::vector<int> reached;
    for (int node = 0; node < nodes_; ++node) {
      distance_[node] = excess_[node] < 0 ? 0 : nodes_;
      next_[node] = graph_.first[node];
      if (excess_[node] < 0) reached.push_back(node);
    }
    for (std::size_t k = 0; k < reached.size(); ++k) {
      const int node = reached[k];
      for (int step = graph_.first[node]; step < graph_.first[node + 1]; ++step) {
        const auto& [before, reverse, room] = graph_.steps[step];
        if (distance_[before] < nodes_ || graph_.steps[reverse].room == 0) continue;
        distance_[before] = distance_[node] + 1;
        reached.push_back(before);
      }
    }
    active_ = {};
    for (int node = 0; node < nodes_; ++node) {
      if (excess_[node] > 0 && distance_[node] == nodes_) return false;
      if (excess_[node] > 0) active_.push(node);
    }
    return true;
  }

  void discharge(int node) {
    while (excess_[node] > 0 && distance_[node] < nodes_) {
      if (next_[node] == graph_.first[node + 1]) {
        relabel(node);
        continue;
      }
      const auto [to, reverse, room] = graph_.steps[next_[node]];
      if (room == 0 || distance_[to] >= distance_[node]) {
        ++next_[node];
        continue;
      }
      const std::int64_t amount = std::min(room, excess_[node]);
      graph_.push(next_[node], amount);
      excess_[node] -= amount;
      if (excess_[to] <= 0 && excess_[to] + amount > 0) active_.push(to);
      excess_[to] += amount;
    }
  }

  void relabel(int node) {
    distance_[node] = nodes_;
    next_[node] = graph_.first[node];
    for (int step = graph_.first[node]; step < graph_.first[node + 1]; ++step) {
      if (graph_.steps[step].room > 0)
        distance_[node] = std::min(distance_[node], distance_[graph_.steps[step].to] + 1);
    }
    relabelled_ += 4 + graph_.first[node + 1] - graph_.first[node];
  }

  ResidualGraph graph_;
  std::vector<std::int64_t> excess_;
  int nodes_;
  std::vector<int> distance_;
  std::vector<int> next_;  // The step out of each node to try next.
  std::queue<int> active_;
  std::int64_t relabelled_ = 0;  // Work since the distances were exact.
};

}  // namespace

Feasibility feasible_flow(const Network& network) { return PushRelabel(network).run(); }

}  // namespace shiftclass
