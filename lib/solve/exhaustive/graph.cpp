// Clique, independent set and colouring by backtracking. Vertices count from 0 here.
#include "lib/model/sorted.hpp"
#include "lib/solve/exhaustive/exhaustive.hpp"

namespace shiftclass {
namespace {

using Neighbours = std::vector<std::vector<std::size_t>>;

Neighbours neighbours_in(const Graph& graph) {
  Neighbours neighbours(graph.vertices);
  for (const auto& [u, v] : graph.edges) {
    neighbours[u - 1].push_back(v - 1);
    neighbours[v - 1].push_back(u - 1);
  }
  for (auto& list : neighbours) list = sorted_unique(std::move(list));
  return neighbours;
}

// The chosen vertices ascend. A vertex may join them if it is joined to all, or to none.
Result choose_vertices(const Graph& graph, const Neighbours& neighbours, const Budget& budget) {
  std::vector<std::int64_t> chosen;
  std::vector<std::int64_t> joined_to(graph.vertices);  // So many of the chosen.
  const auto may_join = [&](std::int64_t count) {
    return count == (graph.problem == Problem::clique ? std::ssize(chosen) : 0);
  };
  for (auto next = joined_to.begin(); std::ssize(chosen) < graph.k;) {
    if (budget.spent()) return {};
    const bool goes_on =
        std::count_if(next, joined_to.end(), may_join) >= graph.k - std::ssize(chosen);
    if (!goes_on && chosen.empty()) return {.status = Status::infeasible};
    if (goes_on)
      chosen.push_back(std::find_if(next, joined_to.end(), may_join) - joined_to.begin());
    for (const std::size_t v : neighbours[chosen.back()]) joined_to[v] += goes_on ? 1 : -1;
    next = joined_to.begin() + chosen.back() + 1;
    if (!goes_on) chosen.pop_back();
  }
  for (std::int64_t& v : chosen) ++v;
  return {.status = Status::feasible, .vertices = std::move(chosen)};
}

// The vertices come in order of falling degree, and only one colour that is not yet in use is
// tried.
Result colour_vertices(const Graph& graph, const Neighbours& neighbours, const Budget& budget) {
  const auto order =
      indices_by(neighbours.size(), [&](std::size_t v) { return -std::ssize(neighbours[v]); });
  std::vector<std::int64_t> colours(order.size());
  std::vector<std::int64_t> used_before(order.size() + 1);
  for (std::size_t depth = 0; depth < order.size();) {
    if (budget.spent()) return {};
    std::int64_t& colour = colours[order[depth]];
    if (++colour > std::min(graph.k, used_before[depth] + 1)) {
      if (depth == 0) return {.status = Status::infeasible};
      colour = 0;
      --depth;
    } else if (std::ranges::none_of(neighbours[order[depth]],
                                    [&](std::size_t v) { return colours[v] == colour; })) {
      used_before[depth + 1] = std::max(used_before[depth], colour);
      ++depth;
    }
  }
  return {.status = Status::feasible, .colouring = std::move(colours)};
}

}  // namespace

Result solve_graph(const Graph& graph, const Budget& budget) {
  const auto method = graph.problem == Problem::colouring ? colour_vertices : choose_vertices;
  return method(graph, neighbours_in(graph), budget);
}

}  // namespace shiftclass
