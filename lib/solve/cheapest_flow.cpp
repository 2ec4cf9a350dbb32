// Minimum-cost flow: LEMON's network simplex where the costs scale to machine integers, and
// successive shortest paths in rationals otherwise, since LEMON needs a largest number.
#include <queue>
#include <stdexcept>

#include <lemon/network_simplex.h>
#include <lemon/smart_graph.h>

#include "lib/model/sorted.hpp"
#include "lib/solve/residual_graph.hpp"

namespace shiftclass {
namespace {

CheapestFlow by_network_simplex(const Network& network, const std::vector<Rational>& costs,
                                const Rational& unit) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  for (std::size_t v = 0; v < network.supply.size(); ++v) graph.addNode();
  for (const auto& arc : network.arcs)
    graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
  Graph::ArcMap<std::int64_t> capacity(graph);
  Graph::ArcMap<std::int64_t> cost(graph);
  Graph::NodeMap<std::int64_t> supply(graph);
  for (int a = 0; a < graph.arcNum(); ++a) {
    capacity[Graph::arcFromId(a)] = network.arcs[a].capacity;
    cost[Graph::arcFromId(a)] = (costs[a] / unit).to_integer().value_or(0);
  }
  for (int v = 0; v < graph.nodeNum(); ++v) supply[Graph::nodeFromId(v)] = network.supply[v];
  lemon::NetworkSimplex<Graph, std::int64_t> simplex(graph);
  if (simplex.upperMap(capacity).costMap(cost).supplyMap(supply).run() !=
      decltype(simplex)::OPTIMAL) {
    throw std::logic_error("the network has no flow");
  }
  CheapestFlow best;
  for (int a = 0; a < graph.arcNum(); ++a) best.flow.push_back(simplex.flow(Graph::arcFromId(a)));
  for (int v = 0; v < graph.nodeNum(); ++v)
    best.potential.push_back(unit * simplex.potential(Graph::nodeFromId(v)));
  return best;
}

class ShortestPaths {
 public:
  ShortestPaths(const Network& network, const std::vector<Rational>& costs)
      : graph_(network),
        excess_(network.supply),
        cost_(graph_.steps.size()),
        potential_(excess_.size()),
        distance_(excess_.size()),
        reached_by_(excess_.size()) {
    for (const std::size_t a :
         indices_by(costs.size(), [&](auto i) { return network.arcs[i].from; })) {
      const Network::Arc& arc = network.arcs[a];
      cost_[graph_.forward[a]] = costs[a];
      cost_[graph_.steps[graph_.forward[a]].reverse] = -costs[a];
      potential_[arc.to] = std::min(potential_[arc.to], potential_[arc.from] + costs[a]);
    }
  }

  CheapestFlow run() {
    for (int source = 0; std::cmp_less(source, excess_.size()); ++source) {
      while (excess_[source] > 0) augment(source, nearest_sink(source));
    }
    return {graph_.flow(), potential_};
  }

 private:
  // Dijkstra's search on the reduced costs, which it then makes 0 along the path.
  int nearest_sink(int source) {
    using Entry = std::pair<Rational, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    std::vector<int> touched = {source};
    distance_[source] = 0;
    for (queue.emplace(0, source); !queue.empty();) {
      const auto [distance, node] = queue.top();
      queue.pop();
      if (distance != distance_[node]) continue;
      if (excess_[node] < 0) {
        for (const int v : touched) {
          potential_[v] += std::min(distance_[v].value_or(distance), distance) - distance;
          distance_[v].reset();
        }
        return node;
      }
      const Rational base = distance + potential_[node];
      for (int step = graph_.first[node]; step < graph_.first[node + 1]; ++step) {
        const int next = graph_.steps[step].to;
        if (graph_.steps[step].room == 0) continue;
        const Rational through = base + cost_[step] - potential_[next];
        if (distance_[next] && distance_[next] <= through) continue;
        if (!distance_[next]) touched.push_back(next);
        distance_[next] = through;
        reached_by_[next] = step;
        queue.emplace(through, next);
      }
    }
    throw std::logic_error("the network has no flow");
  }

  void augment(int source, int sink) {
    std::int64_t amount = std::min(excess_[source], -excess_[sink]);
    for (int v = sink; v != source; v = graph_.tail(reached_by_[v]))
      amount = std::min(amount, graph_.steps[reached_by_[v]].room);
    for (int v = sink; v != source; v = graph_.tail(reached_by_[v]))
      graph_.push(reached_by_[v], amount);
    excess_[source] -= amount;
    excess_[sink] += amount;
  }

  ResidualGraph graph_;
  std::vector<std::int64_t> excess_;
  std::vector<Rational> cost_;
  std::vector<Rational> potential_;
  std::vector<std::optional<Rational>> distance_;
  std::vector<int> reached_by_;
};

}  // namespace

CheapestFlow cheapest_flow(const Network& network, const std::vector<Rational>& costs) {
  if (network.supply.empty()) return {};
  Rational unit = gcd(costs);
  if (unit == 0) unit = 1;
  Rational largest;
  for (const Rational& cost : costs) largest = std::max(largest, abs(cost));
  // LEMON's artificial arcs cost 2^62. Each potential is that, or not, plus the cost of a path.
  const bool scales = largest / unit * network.supply.size() < Rational::power_of_two(59);
  return scales ? by_network_simplex(network, costs, unit) : ShortestPaths(network, costs).run();
}

}  // namespace shiftclass
