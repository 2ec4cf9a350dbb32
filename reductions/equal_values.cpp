#include "reductions/equal_values.hpp"

#include "lib/model/sorted.hpp"

namespace shiftclass::reduction {
namespace {

// The reduction whose lanes `encode` gives. `choose` and `decode` go between a solution of the
// source and the values of the blocks.
template <class Source, class Encode, class Choose, class Decode>
Reduction with_lanes(Reduction reduction, EdgeShape shape, Encode encode, Choose choose,
                     Decode decode) {
  reduction.name += shape == EdgeShape::s1 ? "" : "-s2";
  reduction.map = from<Source>([=](const Source& source) { return instance_of(encode(source)); });
  reduction.relation = from<Source>([=](const Source& source) {
    return Relation{Relation::Kind::threshold, threshold_of(encode(source))};
  });
  reduction.forward =
      from<Source>([=](const Source& source, const Instance&, const Result& solution) {
        return schedule_for(encode(source), choose(source, solution));
      });
  reduction.back =
      from<Source>([=](const Source& source, const Instance&, const Schedule& schedule) {
        return std::optional(decode(values_in(encode(source), schedule)));
      });
  reduction.facts = [shape, relation = reduction.relation](const AnyProblem& source,
                                                           const Instance& target) {
    const Size size = size_of(source);
    const std::uint64_t dropped = problem_of(source) == Problem::sat ? size.jobs : size.machines;
    return std::vector<Fact>{
        is_of(Problem::mscs, target),
        is_exactly_on(set_of_shape(shape), target),
        has_equal_values(target),
        {"the threshold leaves out a job for each variable, or for each of the k vertices",
         relation(source).amount + dropped == target.jobs.size()}};
  };
  return reduction;
}

const char* set_name(EdgeShape shape) { return shape == EdgeShape::s1 ? "S1" : "S2"; }

Reduction from_sat(EdgeShape shape) {
  const auto choose = [](const Formula& formula, const Result& solution) {
    std::vector<std::int64_t> values(formula.variables, 1);
    for (const std::int64_t literal : solution.model.value_or(std::vector<std::int64_t>()))
      values.at(std::abs(literal) - 1) = literal > 0 ? 1 : 2;
    return values;
  };
  const auto decode = [](std::vector<std::int64_t> values) {
    for (std::int64_t v = 0; v < std::ssize(values); ++v)
      values[v] = values[v] == 1 ? v + 1 : -v - 1;
    return Result{.status = Status::feasible, .model = std::move(values)};
  };
  const auto size_bound = [](Size size) {
    const auto [n, m, unused] = size;
    return Size{(2 * m * ((2 * n) + 1)) + (2 * n) + 2, 2, (2 * m) + 1};
  };
  return with_lanes<Formula>(
      {.name = "sat-equal-values",
       .summary = std::string("SAT to MSCS(") + set_name(shape) +
                  ") with equal values: yes exactly when only one job a variable is dropped",
       .sources = {Problem::sat},
       .size_bound = size_bound},
      shape,
      [shape](const Formula& formula) { return lanes_of(without_tautologies(formula), shape); },
      choose, decode);
}

// N: the ith smallest of k vertices has k - i above it, and i - 1 below.
std::int64_t range_for(std::int64_t vertices, std::int64_t k) {
  return k == 0 ? 2 : std::max<std::int64_t>(2, vertices - k + 1);
}

Size clique_size_bound(Size size) {
  const auto capped = [](std::uint64_t x) { return std::min(x, std::uint64_t{1} << 30); };
  const std::uint64_t k = size.machines;
  const std::uint64_t n =
      range_for(static_cast<std::int64_t>(size.jobs), static_cast<std::int64_t>(k));
  const std::uint64_t m = capped(capped(k * (k - 1) / 2) * capped(n * n)) + (2 * k);
  return {(2 * m * ((2 * k) + 5)) + (k * n) + ((k + 2) * (n - 1)), 2, (2 * m) + n - 1};
}

Reduction from_clique(EdgeShape shape) {
  const auto choose = [](const Graph& graph, const Result& solution) {
    std::vector<std::int64_t> values =
        sorted_unique(solution.vertices.value_or(std::vector<std::int64_t>()));
    values.resize(graph.k);
    for (std::int64_t i = 0; i < graph.k; ++i) values[i] -= i;
    return values;
  };
  const auto decode = [](std::vector<std::int64_t> values) {
    for (std::int64_t i = 0; i < std::ssize(values); ++i) values[i] += i;
    return Result{.status = Status::feasible, .vertices = std::move(values)};
  };
  return with_lanes<Graph>(
      {.name = "clique-equal-values",
       .summary = std::string("clique or independent set to MSCS(") + set_name(shape) +
                  ") with equal values: yes exactly when only k jobs are dropped",
       .sources = {Problem::clique, Problem::independent_set},
       .size_bound = clique_size_bound},
      shape, [shape](const Graph& graph) { return lanes_of(graph, shape); }, choose, decode);
}

// The clause "not all of these variables have these values", as the literals "at most j - 1" and
// "at least j + 1". Its lanes are cut in both sectors of each middle too, so that none of their
// jobs can be dropped in place of a spare one.
void rule_out(Lanes& lanes, std::initializer_list<std::pair<std::int64_t, std::int64_t>> choices) {
  std::vector<std::int64_t>& sectors = lanes.cuts.emplace_back();
  const std::int64_t n = lanes.range;
  for (std::int64_t v = 0; v < lanes.blocks; ++v)
    sectors.insert(sectors.end(), {lanes.sector(v, n - 1), lanes.sector(v, n)});
  for (const auto& [v, j] : choices) {
    if (j > 1) sectors.push_back(lanes.sector(v, j - 2));
    if (j < n) sectors.push_back(lanes.sector(v, n + j));
  }
  std::ranges::sort(sectors);
}

}  // namespace

Formula without_tautologies(Formula formula) {
  std::erase_if(formula.clauses, [](const std::vector<std::int64_t>& clause) {
    const std::vector<std::int64_t> literals = sorted_unique(clause);
    return std::ranges::any_of(literals, [&](std::int64_t literal) {
      return std::ranges::binary_search(literals, -literal);
    });
  });
  return formula;
}

Lanes lanes_of(const Formula& formula, EdgeShape shape) {
  Lanes lanes{shape, formula.variables};
  for (const auto& clause : formula.clauses) {
    std::vector<std::int64_t>& sectors = lanes.cuts.emplace_back();
    for (std::int64_t v = 0; v < formula.variables; ++v)
      sectors.insert(sectors.end(), {lanes.sector(v, 1), lanes.sector(v, 2)});
    for (const std::int64_t literal : clause) {
      const std::int64_t v = std::abs(literal) - 1;
      sectors[(2 * v) + (literal > 0 ? 0 : 1)] = lanes.sector(v, literal > 0 ? 0 : 3);
    }
  }
  return lanes;
}

Lanes lanes_of(const Graph& graph, EdgeShape shape) {
  const std::int64_t k = std::min(graph.k, graph.vertices + 1);
  Lanes lanes{shape, k, range_for(graph.vertices, k)};
  std::vector<std::array<std::int64_t, 2>> edges = graph.edges;
  for (auto& edge : edges) std::ranges::sort(edge);
  std::ranges::sort(edges);
  const auto go_together = [&](std::int64_t g, std::int64_t h) {
    return g < h && std::ranges::binary_search(edges, std::array{g, h}) ==
                        (graph.problem == Problem::clique);
  };
  // The value j of variable v stands for the vertex v + j.
  for (std::int64_t v = 0; v < k; ++v) {
    for (std::int64_t j = 1; j <= lanes.range; ++j) {
      if (v + j > graph.vertices) {
        rule_out(lanes, {{v, j}});
        continue;
      }
      for (std::int64_t u = 0; u < v; ++u) {
        for (std::int64_t i = 1; i <= lanes.range; ++i) {
          if (!go_together(u + i, v + j)) rule_out(lanes, {{u, i}, {v, j}});
        }
      }
    }
  }
  return lanes;
}

Reduction equal_values(Problem source, EdgeShape shape) {
  return source == Problem::sat ? from_sat(shape) : from_clique(shape);
}

}  // namespace shiftclass::reduction
