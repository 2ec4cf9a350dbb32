#include "lib/model/sorted.hpp"
#include "shiftclass/reduction.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

bool has_any_solution(const AnyProblem& instance) {
  return solve_any(instance, {.method = "backtracking"}).status == Status::feasible;
}

std::vector<std::int64_t> random_clause(Draw& draw, int variables, int width) {
  std::vector<std::size_t> order = indices(variables);
  draw.shuffle(order);
  order.resize(std::min(width, variables));
  std::vector<std::int64_t> clause;
  clause.reserve(order.size());
  for (const std::size_t v : order)
    clause.push_back(draw.one_of({1, -1}) * static_cast<std::int64_t>(v + 1));
  return clause;
}

Formula minimally_unsatisfiable(Draw& draw, int variables) {
  Formula formula{variables};
  // Wide clauses alone give many clauses, and so large targets.
  const auto [least, most] =
      draw.one_of<std::pair<int, int>>({{1, 2}, {1, 3}, {1, 4}, {2, 2}, {2, 2}, {2, 3}});
  while (has_any_solution(formula)) {
    const int width = draw.between(draw.percent(60) ? std::max(least, 2) : least, most);
    formula.clauses.push_back(random_clause(draw, variables, width));
  }
  for (std::size_t tried = formula.clauses.size(); tried > 0; --tried) {
    std::vector<std::int64_t> last = std::move(formula.clauses.back());
    formula.clauses.pop_back();
    if (has_any_solution(formula)) formula.clauses.insert(formula.clauses.begin(), std::move(last));
  }
  draw.shuffle(formula.clauses);
  return formula;
}

// Since no clause is to spare, it is always enough to remove one.
void make_satisfiable(Draw& draw, Formula& formula) {
  std::vector<std::int64_t>& last = formula.clauses.back();
  if (!last.empty() && draw.percent(50)) draw.among(last) *= -1;
  if (!has_any_solution(formula)) formula.clauses.pop_back();
}

void add_idle_parts(Draw& draw, Formula& formula) {
  auto& clauses = formula.clauses;
  if (clauses.empty()) return;
  if (draw.percent(10))
    clauses.insert(clauses.begin() + draw.between(0, static_cast<int>(clauses.size())),
                   draw.among(clauses));
  // It stands just before a clause that has the same variable, where it has the most to do with the
  // others.
  const auto before = clauses.begin() + draw.between(clauses.size() > 1 ? 1 : 0,
                                                     static_cast<int>(clauses.size()) - 1);
  if (!before->empty() && draw.percent(35)) {
    const std::int64_t literal = draw.among(*before);
    std::vector<std::int64_t> clause =
        random_clause(draw, static_cast<int>(formula.variables), draw.percent(25) ? 1 : 0);
    clause.insert(clause.end(), {literal, -literal});
    clauses.insert(before, std::move(clause));
  }
  for (auto& clause : clauses) {
    if (!clause.empty() && draw.percent(3)) clause.push_back(draw.among(clause));
  }
}

}  // namespace

Formula near_miss_formula(Draw& draw, int variables, bool is_satisfiable) {
  Formula formula = minimally_unsatisfiable(draw, variables);
  if (is_satisfiable) make_satisfiable(draw, formula);
  add_idle_parts(draw, formula);
  return formula;
}

Graph near_miss_graph(Draw& draw, Problem problem, int vertices, bool is_yes) {
  Graph graph{problem, vertices};
  const int density = draw.one_of({25, 40, 50, 60, 75});
  for (std::int64_t v = 1; v <= vertices; ++v) {
    for (std::int64_t u = 1; u < v; ++u) {
      if (draw.percent(density))
        graph.edges.push_back(draw.percent(50) ? std::array{u, v} : std::array{v, u});
    }
  }
  if (!graph.edges.empty() && draw.percent(10)) {
    const auto [u, v] = draw.among(graph.edges);
    graph.edges.push_back({v, u});
  }
  draw.shuffle(graph.edges);
  const bool is_yes_when_large = problem == Problem::colouring;
  while (has_any_solution(graph) != is_yes_when_large) ++graph.k;
  if (is_yes != is_yes_when_large && graph.k > 0) --graph.k;
  return graph;
}

AnyProblem near_miss_source(Draw& draw, Problem problem, int size) {
  const bool is_yes = draw.percent(50);
  if (problem == Problem::sat) return near_miss_formula(draw, size, is_yes);
  return near_miss_graph(draw, problem, size, is_yes);
}

}  // namespace shiftclass::verify
