// Formulas and graphs, straight from their definitions: each variable or vertex gets each value in
// turn, for as long as nothing that has all its values is violated.
#include <algorithm>

#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {
namespace {

using Values = std::vector<std::int64_t>;

// A variable is 1 if it is true, and a vertex is 1 if it is chosen, or else has its colour from 0.
struct Puzzle {
  std::int64_t places = 0;
  std::int64_t choices = 2;
  std::function<bool(const Values&)> allows{};  // The values of the first so many places.
  std::function<Result(const Values&)> solution{};
};

Puzzle puzzle_of(const Formula& formula) {
  const auto allows = [&formula](const Values& values) {
    const auto may_be_true = [&](std::int64_t literal) {
      return std::abs(literal) > std::ssize(values) ||
             (values[std::abs(literal) - 1] == 1) == (literal > 0);
    };
    return std::ranges::all_of(formula.clauses, [&](const Values& clause) {
      return std::ranges::any_of(clause, may_be_true);
    });
  };
  const auto solution = [](Values values) {
    for (std::int64_t v = 1; v <= std::ssize(values); ++v)
      values[v - 1] = values[v - 1] == 1 ? v : -v;
    return Result{.status = Status::feasible, .model = std::move(values)};
  };
  return {formula.variables, 2, allows, solution};
}

Puzzle puzzle_of(const Graph& graph) {
  const bool colours = graph.problem == Problem::colouring;
  const auto allows = [&graph, colours](const Values& values) {
    const auto last = std::ssize(values);
    const auto chosen = std::ranges::count(values, 1);
    if (!colours && (chosen > graph.k || chosen + graph.vertices - last < graph.k)) return false;
    for (std::int64_t v = 1; v < last; ++v) {
      if (values[v - 1] != values.back() || (!colours && values.back() == 0)) continue;
      const bool joined = std::ranges::count(graph.edges, std::array{v, last}) +
                              std::ranges::count(graph.edges, std::array{last, v}) >
                          0;
      if (joined != (graph.problem == Problem::clique)) return false;
    }
    return true;
  };
  const auto solution = [colours](const Values& values) {
    Result result{.status = Status::feasible};
    Values& listed = (colours ? result.colouring : result.vertices).emplace();
    for (std::int64_t v = 1; v <= std::ssize(values); ++v) {
      if (colours || values[v - 1] == 1) listed.push_back(colours ? values[v - 1] + 1 : v);
    }
    return result;
  };
  return {graph.vertices, colours ? std::min(graph.k, graph.vertices) : 2, allows, solution};
}

// Each round tries the choices in another order, and so may find another solution.
bool can_complete(const Puzzle& puzzle, Values& values, int round, std::int64_t& steps) {
  if (--steps < 0 || !puzzle.allows(values)) return false;
  if (std::ssize(values) == puzzle.places) return true;
  const std::int64_t first = round < 2 ? round : std::ssize(values);
  for (std::int64_t choice = 0; choice < puzzle.choices; ++choice) {
    values.push_back((first + choice) % puzzle.choices);
    if (can_complete(puzzle, values, round, steps)) return true;
    values.pop_back();
  }
  return false;
}

}  // namespace

Answer ask_enumeration(const AnyProblem& instance, std::int64_t steps, int solutions) {
  constexpr std::int64_t deepest = 200;
  if (std::holds_alternative<OwnInstance>(instance)) return {};
  const auto* formula = std::get_if<Formula>(&instance);
  const Puzzle puzzle =
      formula != nullptr ? puzzle_of(*formula) : puzzle_of(std::get<Graph>(instance));
  if (puzzle.places > deepest) return {};
  std::vector<Values> found;
  for (int round = 0; round < std::clamp(solutions, 1, 3); ++round) {
    Values values;
    if (!can_complete(puzzle, values, round, steps)) break;
    if (std::ranges::count(found, values) == 0) found.push_back(values);
  }
  if (found.empty()) return {steps < 0 ? Status::unknown : Status::infeasible};
  Answer answer{Status::feasible};
  if (solutions > 0)
    std::ranges::transform(found, std::back_inserter(answer.solutions), puzzle.solution);
  return answer;
}

}  // namespace shiftclass::verify
