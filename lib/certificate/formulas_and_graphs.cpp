// Is this a solution of SAT, or of clique, independent set or colouring?
#include <algorithm>

#include <fmt/core.h>

#include "lib/certificate/checker.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::checker {
namespace {

void check_vertex_colours(const Graph& graph, const Result& result) {
  if (!result.colouring) throw Rejection("the result has no colouring");
  const std::vector<std::int64_t>& colours = *result.colouring;
  require(std::ssize(colours) == graph.vertices, "there is not one colour for each vertex");
  for (const std::int64_t colour : colours)
    require(colour >= 1 && colour <= graph.k, "a vertex has a colour that does not exist");
  for (const auto& [u, v] : graph.edges) {
    if (colours[u - 1] == colours[v - 1])
      throw Rejection(fmt::format("the vertices {} and {} are joined, and have one colour", u, v));
  }
}

void check_chosen_vertices(const Graph& graph, const Result& result) {
  if (!result.vertices) throw Rejection("the result has no vertices");
  std::vector<bool> is_chosen(graph.vertices + 1);
  for (const std::int64_t v : *result.vertices) {
    require(v >= 1 && v <= graph.vertices,
            "the result names a vertex that the graph does not have");
    require(!is_chosen[v], "the result names a vertex twice");
    is_chosen[v] = true;
  }
  const auto count = std::ssize(*result.vertices);
  require(count >= graph.k, "the result has fewer than k vertices");
  std::vector<std::pair<std::int64_t, std::int64_t>> inside;
  for (const auto& [u, v] : graph.edges) {
    if (is_chosen[u] && is_chosen[v]) inside.emplace_back(std::min(u, v), std::max(u, v));
  }
  if (graph.problem == Problem::independent_set) {
    require(inside.empty(), "two of the vertices are joined");
  } else {
    require(2 * std::ssize(sorted_unique(std::move(inside))) == count * (count - 1),
            "two of the vertices are not joined");
  }
}

}  // namespace

void check_model(const Formula& formula, const Result& result) {
  if (!result.model) throw Rejection("the result has no model");
  require(!result.value, "SAT has no value");
  std::vector<std::int64_t> true_literal(formula.variables + 1);
  for (const std::int64_t literal : *result.model) {
    require(literal != 0 && literal >= -formula.variables && literal <= formula.variables,
            "the model names a variable that the formula does not have");
    require(std::exchange(true_literal[std::abs(literal)], literal) != -literal,
            "the model makes a variable both true and false");
  }
  const auto is_true = [&](std::int64_t literal) {
    return true_literal[std::abs(literal)] == literal;
  };
  for (std::size_t c = 0; c < formula.clauses.size(); ++c) {
    if (std::ranges::none_of(formula.clauses[c], is_true))
      throw Rejection(fmt::format("clause {} has no true literal", c + 1));
  }
}

void check_graph(const Graph& graph, const Result& result) {
  require(!result.value, "the problem has no value");
  graph.problem == Problem::colouring ? check_vertex_colours(graph, result)
                                      : check_chosen_vertices(graph, result);
}

}  // namespace shiftclass::checker
