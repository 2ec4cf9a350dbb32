// Minimum-cost flow by the primal-dual method. Each round finds the distances from all nodes with
// an excess at once, and then sends what it can along shortest paths. An overload is mended near
// where it is, so that the rounds do not grow with the length of the time axis.
//
// The costs come in a few bits at a time, from the top, which keeps the rounds few when all differ.
// Costs that do not scale to machine integers are approached in the same way, and finished exactly.
//
// LEMON's network simplex needs a largest number, and on 100,000 jobs it is many times slower.
#include <bit>
#include <queue>
#include <stdexcept>

#include "lib/flow/residual_graph.hpp"

namespace shiftclass {
namespace {

template <class Cost>
class PrimalDual {
 public:
  // Each arc that the potentials find too cheap is filled, and each that they find too dear
  // emptied.
  PrimalDual(const Network& network, const std::vector<Cost>& costs, const Flow& start,
             std::vector<Cost> potential)
      : graph_(network),
        excess_(network.supply),
        nodes_(static_cast<int>(excess_.size())),
        cost_(graph_.steps.size()),
        potential_(std::move(potential)),
        distance_(nodes_),
        mark_(nodes_) {
    for (std::size_t a = 0; a < costs.size(); ++a) {
      const int step = graph_.forward[a];
      cost_[step] = costs[a];
      cost_[graph_.steps[step].reverse] = -costs[a];
      const auto& [from, to, capacity] = network.arcs[a];
      const Cost reduced = costs[a] + potential_[from] - potential_[to];
      if (reduced <= 0) push(step, reduced < 0 ? capacity : start[a]);
    }
  }

  // False if it was stopped.
  bool run(const std::function<bool()>& stop) {
    while (raise_potentials()) {
      do {
        if (stop()) return false;
      } while (send_along_shortest_paths());
    }
    return true;
  }

  [[nodiscard]] Flow flow() const { return graph_.flow(); }
  [[nodiscard]] const std::vector<Cost>& potential() const { return potential_; }

 private:
  enum Mark : std::uint8_t { unseen, open, closed };

  void push(int step, std::int64_t amount) {
    graph_.push(step, amount);
    excess_[graph_.tail(step)] -= amount;
    excess_[graph_.steps[step].to] += amount;
  }

  // Dijkstra's search on the reduced costs, until every demand is reached. False if none is left.
  bool raise_potentials() {
    using Entry = std::pair<Cost, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> farther;
    std::vector<int>
        nearest;  // At the distance reached. Most nodes come by here, and not by the heap.
    int demands = 0;
    for (int node = 0; node < nodes_; ++node) {
      demands += excess_[node] < 0 ? 1 : 0;
      mark_[node] = unseen;
      if (excess_[node] > 0) nearest.push_back(node);
    }
    if (demands == 0) return false;
    Cost reached = 0;
    while (demands > 0) {
      if (nearest.empty()) {
        if (farther.empty()) throw std::logic_error("the network has no flow");
        std::tie(reached, nearest.emplace_back()) = farther.top();
        farther.pop();
      }
      const int node = nearest.back();
      nearest.pop_back();
      if (std::exchange(mark_[node], closed) == closed) continue;
      demands -= excess_[node] < 0 ? 1 : 0;
      distance_[node] = reached;
      const Cost base = reached + potential_[node];
      for (int step = graph_.first[node]; step < graph_.first[node + 1]; ++step) {
        const int to = graph_.steps[step].to;
        if (graph_.steps[step].room == 0 || mark_[to] == closed) continue;
        const Cost through = base + cost_[step] - potential_[to];
        if (mark_[to] == open && distance_[to] <= through) continue;
        mark_[to] = open;
        distance_[to] = through;
        if (through == reached) {
          nearest.push_back(to);
        } else {
          farther.emplace(through, to);
        }
      }
    }
    for (int node = 0; node < nodes_; ++node) {
      if (mark_[node] == closed) potential_[node] += distance_[node] - reached;
    }
    return true;
  }

  // Depth first from each excess, along steps of reduced cost 0. False if nothing was sent.
  bool send_along_shortest_paths() {
    std::ranges::fill(mark_, unseen);
    std::vector<int> next = graph_.first;
    std::vector<int> path;
    bool sent = false;
    for (int source = 0; source < nodes_; ++source) {
      for (int node = source; excess_[source] > 0 && mark_[source] != closed;) {
        mark_[node] = open;
        if (excess_[node] < 0) {
          send(source, node, path);
          node = source;
          sent = true;
        } else if (next[node] == graph_.first[node + 1]) {
          mark_[node] = closed;
          if (path.empty()) break;
          node = graph_.tail(path.back());
          path.pop_back();
        } else if (const auto [to, reverse, room] = graph_.steps[next[node]];
                   room > 0 && mark_[to] == unseen &&
                   cost_[next[node]] + potential_[node] == potential_[to]) {
          path.push_back(next[node]);
          node = to;
        } else {
          ++next[node];
        }
      }
    }
    return sent;
  }

  void send(int source, int sink, std::vector<int>& path) {
    std::int64_t amount = std::min(excess_[source], -excess_[sink]);
    for (const int step : path) amount = std::min(amount, graph_.steps[step].room);
    mark_[source] = unseen;
    for (const int step : path) {
      push(step, amount);
      mark_[graph_.steps[step].to] = unseen;
    }
    path.clear();
  }

  ResidualGraph graph_;
  std::vector<std::int64_t> excess_;
  int nodes_;
  std::vector<Cost> cost_;  // Of each step.
  std::vector<Cost> potential_;
  std::vector<Cost> distance_;
  std::vector<Mark> mark_;
};

}  // namespace

std::optional<CheapestFlow> cheapest_flow(const Network& network,
                                          const std::vector<Rational>& costs, Flow start,
                                          const std::function<bool()>& stop) {
  // A potential stays below the cost of a path, times the rounds that one scale can take.
  const std::int64_t room =
      std::max<std::int64_t>(8, 58 - (2 * std::bit_width(network.supply.size() + costs.size())));
  Rational largest;
  for (const Rational& cost : costs) largest = std::max(largest, abs(cost));
  Rational unit = largest == 0 ? 1 : gcd(costs);
  const bool scales = (largest / unit).numerator_bits() <= room;
  if (!scales)
    unit = Rational::power_of_two(largest.numerator_bits() -
                                  largest.denominator().numerator_bits() + 1 - room);
  std::vector<std::int64_t> whole;
  whole.reserve(costs.size());
  for (const Rational& cost : costs)
    whole.push_back((cost / unit).floor().to_integer().value_or(0));

  constexpr int bits_at_a_time = 3;
  std::vector<std::int64_t> potential(network.supply.size());
  const std::int64_t scalings =
      std::max<std::int64_t>(0, (largest / unit).floor().numerator_bits() - 7) / bits_at_a_time;
  for (std::int64_t hidden = scalings * bits_at_a_time; hidden >= 0; hidden -= bits_at_a_time) {
    std::vector<std::int64_t> rough = whole;
    for (std::int64_t& cost : rough) cost >>= hidden;
    for (std::int64_t& level : potential) level *= 1 << bits_at_a_time;
    PrimalDual method(network, rough, start, potential);
    if (!method.run(stop)) return std::nullopt;
    start = method.flow();
    potential = method.potential();
  }
  CheapestFlow best{std::move(start)};
  for (const std::int64_t level : potential) best.potential.push_back(unit * level);
  if (scales) return best;
  PrimalDual exact(network, costs, best.flow, best.potential);
  return exact.run(stop) ? std::optional(CheapestFlow{exact.flow(), exact.potential()})
                         : std::nullopt;
}

}  // namespace shiftclass
