#include "shiftclass/instance.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

constexpr std::array<std::string_view, 11> problem_names = {"scs",
                                                            "mscs",
                                                            "scd",
                                                            "preemptive-scs",
                                                            "n3dm",
                                                            "arc-colouring",
                                                            "sat",
                                                            "clique",
                                                            "independent-set",
                                                            "colouring",
                                                            "own"};

void require_at_most(const char* place, std::size_t count, std::size_t limit) {
  if (count > limit)
    throw InputError(place, fmt::format("{} are past the limit of {}", count, limit));
}

void validate_n3dm(const N3dm& numbers) {
  const std::size_t t = numbers.a.size();
  if (t == 0 || numbers.b.size() != t || numbers.c.size() != t) {
    throw InputError("a, b, c", fmt::format("need the same number of entries, at least 1, and have "
                                            "{}, {} and {}",
                                            t, numbers.b.size(), numbers.c.size()));
  }
  require_at_most("a", t, limits::jobs);
  std::vector<Rational> all;
  for (const auto& [name, list] :
       {std::pair{"a", &numbers.a}, {"b", &numbers.b}, {"c", &numbers.c}}) {
    for (std::size_t i = 0; i < t; ++i) {
      const Rational& x = all.emplace_back((*list)[i]);
      if (x <= 0 || x >= 1) {
        throw InputError(place_of(name, i, ""), x.str() + " is not strictly between 0 and 1");
      }
    }
  }
  if (const Rational total = sum(std::move(all)); total != t) {
    throw InputError("a, b, c", fmt::format("add up to {}, not to t = {}", quote(total.str()), t));
  }
}

void validate_arcs(const ArcColouring& circle) {
  if (circle.circumference <= 0) throw InputError("circumference", "must be positive");
  if (circle.colours < 0) throw InputError("colours", "must not be negative");
  require_at_most("arcs", circle.arcs.size(), limits::shifts - 1);
  for (std::size_t i = 0; i < circle.arcs.size(); ++i) {
    const auto& [start, finish] = circle.arcs[i];
    if (start < 0 || start >= circle.circumference || finish <= 0 ||
        finish > circle.circumference || start == finish) {
      throw InputError(place_of("arcs", i, ""),
                       "needs 0 <= start < circumference, 0 < finish <= circumference, and a "
                       "finish other than its start");
    }
  }
}

void require_count(const char* place, std::int64_t count) {
  if (count < 0) throw InputError(place, "must not be negative");
  if (count > limits::variables)
    throw InputError(place, fmt::format("{} is past the limit of {}", count, limits::variables));
}

void validate_formula(const Formula& formula) {
  require_count("variables", formula.variables);
  require_at_most("clauses", formula.clauses.size(), limits::clauses);
  std::size_t literals = 0;
  for (std::size_t c = 0; c < formula.clauses.size(); ++c) {
    literals += formula.clauses[c].size();
    for (const std::int64_t literal : formula.clauses[c]) {
      if (literal != 0 && literal >= -formula.variables && literal <= formula.variables) continue;
      throw InputError(place_of("clauses", c, ""),
                       fmt::format("{} is no literal: there are {}, which count from 1", literal,
                                   counted(formula.variables, "variable")));
    }
  }
  require_at_most("the literals of all the clauses", literals, limits::literals);
}

void validate_graph(const Graph& graph) {
  if (!is_about_a_graph(graph.problem))
    throw InputError("problem", std::string(name_of(graph.problem)) + " has no graph");
  require_count("vertices", graph.vertices);
  require_count("k", graph.k);
  require_at_most("edges", graph.edges.size(), limits::edges);
  for (std::size_t e = 0; e < graph.edges.size(); ++e) {
    for (const std::int64_t end : graph.edges[e]) {
      if (end >= 1 && end <= graph.vertices) continue;
      throw InputError(
          place_of("edges", e, ""),
          fmt::format("{} is no vertex: there are {}, which count from 1", end, graph.vertices));
    }
    if (graph.edges[e][0] == graph.edges[e][1])
      throw InputError(place_of("edges", e, ""), "joins a vertex to itself");
  }
}

template <class Item>
void name_by_position(std::vector<Item>& items) {
  const auto unnamed = [](const Item& item) { return item.id.empty(); };
  if (std::ranges::none_of(items, unnamed)) return;
  std::unordered_set<std::string_view> taken;
  for (const Item& item : items) {
    if (!unnamed(item)) taken.insert(item.id);
  }
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (!unnamed(items[i])) continue;
    items[i].id = std::to_string(i + 1);
    while (taken.contains(items[i].id)) items[i].id += '\'';
  }
}

}  // namespace

AnyProblem::AnyProblem(AnyInstance instance) {
  std::visit([this]<class Own>(Own& own) { emplace<Own>(std::move(own)); }, instance);
}

AnyProblem::operator AnyInstance() const {
  if (const auto* scheduling = std::get_if<Instance>(this)) return *scheduling;
  if (const auto* numbers = std::get_if<N3dm>(this)) return *numbers;
  if (const auto* circle = std::get_if<ArcColouring>(this)) return *circle;
  throw InputError("problem",
                   fmt::format("an instance of {} needs the type AnyProblem, and not AnyInstance",
                               name_of(problem_of(*this))));
}

std::string_view name_of(Problem problem) {
  return problem_names.at(static_cast<std::size_t>(problem));
}

Problem problem_named(std::string_view name) {
  const auto* found = std::ranges::find(problem_names, name == "coloring" ? "colouring" : name);
  if (found == problem_names.end()) {
    throw InputError(quote(name) +
                     " is not one of scs, mscs, scd, preemptive-scs, n3dm, arc-colouring, sat, "
                     "clique, independent-set, colouring");
  }
  return static_cast<Problem>(found - problem_names.begin());
}

Problem problem_of(const AnyProblem& instance) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) return scheduling->problem;
  if (const auto* graph = std::get_if<Graph>(&instance)) return graph->problem;
  if (std::holds_alternative<Formula>(instance)) return Problem::sat;
  if (std::holds_alternative<OwnInstance>(instance)) return Problem::own;
  return std::holds_alternative<N3dm>(instance) ? Problem::n3dm : Problem::arc_colouring;
}

void validate(const Instance& instance) {
  if (!is_about_shifts(instance.problem)) {
    throw InputError("problem", std::string(name_of(instance.problem)) + " has no jobs and shifts");
  }
  require_at_most("jobs", instance.jobs.size(), limits::jobs);
  require_at_most("shifts", instance.shifts.size(), limits::shifts);
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const Shift& shift = instance.shifts[z];
    const auto refuse = [&](const std::string& cause) {
      return InputError(place_of("shifts", z, shift.id), cause);
    };
    if (shift.end <= shift.begin) {
      throw refuse(fmt::format("end {} is not after begin {}", shift.end.str(), shift.begin.str()));
    }
    if (shift.machines < 0) throw refuse("machines must not be negative");
    if (shift.machines > limits::machines && shift.machines != unlimited) {
      throw refuse(fmt::format("machines is past the limit of {}", limits::machines));
    }
    if (instance.problem == Problem::scd && shift.cost < 0)
      throw refuse("cost must not be negative");
  }
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    const Job& job = instance.jobs[j];
    if (job.finish <= job.start) {
      throw InputError(place_of("jobs", j, job.id), fmt::format("finish {} is not after start {}",
                                                                job.finish.str(), job.start.str()));
    }
  }
}

void validate(const AnyProblem& instance) {
  if (const auto* scheduling = std::get_if<Instance>(&instance)) validate(*scheduling);
  if (const auto* numbers = std::get_if<N3dm>(&instance)) validate_n3dm(*numbers);
  if (const auto* circle = std::get_if<ArcColouring>(&instance)) validate_arcs(*circle);
  if (const auto* formula = std::get_if<Formula>(&instance)) validate_formula(*formula);
  if (const auto* graph = std::get_if<Graph>(&instance)) validate_graph(*graph);
}

void name_the_unnamed(Instance& instance) {
  name_by_position(instance.shifts);
  name_by_position(instance.jobs);
}

}  // namespace shiftclass
