#include <lemon/circulation.h>
#include <lemon/smart_graph.h>

#include "lib/solve/flow.hpp"

namespace shiftclass {

Feasibility feasible_flow(const Network& network) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  for (std::size_t v = 0; v < network.supply.size(); ++v) graph.addNode();
  for (const auto& arc : network.arcs)
    graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
  Graph::ArcMap<std::int64_t> lower(graph, 0), upper(graph);
  Graph::NodeMap<std::int64_t> supply(graph);
  for (int a = 0; a < graph.arcNum(); ++a) upper[Graph::arcFromId(a)] = network.arcs[a].capacity;
  for (int v = 0; v < graph.nodeNum(); ++v) supply[Graph::nodeFromId(v)] = network.supply[v];
  lemon::Circulation<Graph, Graph::ArcMap<std::int64_t>> circulation(graph, lower, upper, supply);
  Feasibility found;
  if (circulation.run()) {
    Flow& flow = found.flow.emplace();
    for (int a = 0; a < graph.arcNum(); ++a) flow.push_back(circulation.flow(Graph::arcFromId(a)));
  } else {
    for (int v = 0; v < graph.nodeNum(); ++v)
      found.barrier.push_back(circulation.barrier(Graph::nodeFromId(v)));
  }
  return found;
}

}  // namespace shiftclass
