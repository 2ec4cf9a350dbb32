#include "verify/generators/small_sources.hpp"

namespace shiftclass::verify {

Formula FormulasOfSize::at(std::uint64_t number) const {
  Formula formula{variables, std::vector<std::vector<std::int64_t>>(clauses)};
  for (auto& clause : formula.clauses) {
    for (int bit = 0; bit < 2 * variables; ++bit, number /= 2) {
      if (number % 2 == 1) clause.push_back(bit % 2 == 0 ? (bit / 2) + 1 : -(bit / 2) - 1);
    }
  }
  return formula;
}

Graph GraphsOfSize::at(std::uint64_t number) const {
  Graph graph{problem, vertices, {}, static_cast<std::int64_t>(number % (vertices + 2))};
  number /= vertices + 2;
  for (std::int64_t v = 1; v <= vertices; ++v) {
    for (std::int64_t u = 1; u < v; ++u, number /= 2) {
      if (number % 2 == 1) graph.edges.push_back({u, v});
    }
  }
  return graph;
}

}  // namespace shiftclass::verify
