#include "lib/model/sorted.hpp"
#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::verify {
namespace {

std::vector<z3::expr> constants(std::int64_t count, const z3::sort& sort) {
  std::vector<z3::expr> all;
  all.reserve(count);
  for (int k = 0; k < count; ++k)
    all.push_back(sort.ctx().constant(sort.ctx().int_symbol(k), sort));
  return all;
}

std::function<Result(const z3::model&)> colouring_by(const std::vector<z3::expr>& chosen) {
  return [chosen](const z3::model& model) {
    std::vector<std::int64_t> colours;
    colours.reserve(chosen.size());
    for (const z3::expr& colour : chosen)
      colours.push_back(model.eval(colour, true).get_numeral_int64());
    return Result{.status = Status::feasible, .colouring = std::move(colours)};
  };
}

// From 1, and with a minus sign if it is false.
std::vector<std::int64_t> literals_in(const z3::model& model,
                                      const std::vector<z3::expr>& variables) {
  std::vector<std::int64_t> literals;
  literals.reserve(variables.size());
  for (std::int64_t v = 1; v <= std::ssize(variables); ++v)
    literals.push_back(model.eval(variables[v - 1], true).is_true() ? v : -v);
  return literals;
}

}  // namespace

Encoding encode(z3::solver& solver, const N3dm& numbers) {
  z3::context& context = solver.ctx();
  const std::size_t t = numbers.a.size();
  std::vector<z3::expr_vector> using_number;
  for (std::size_t n = 0; n < 3 * t; ++n) using_number.emplace_back(context);
  Encoding encoding;
  std::vector<Triple> triples;
  for (std::size_t n = 0; n < t * t * t; ++n) {
    const Triple triple = {n / (t * t), n / t % t, n % t};
    const z3::expr total = real_of(context, numbers.a[triple[0]]) +
                           real_of(context, numbers.b[triple[1]]) +
                           real_of(context, numbers.c[triple[2]]);
    if (!(total == 1).simplify().is_true()) continue;
    triples.push_back(triple);
    encoding.choices.push_back(
        context.constant(context.int_symbol(static_cast<int>(n)), context.bool_sort()));
    for (std::size_t list = 0; list < 3; ++list)
      using_number[(list * t) + triple[list]].push_back(encoding.choices.back());
  }
  for (const z3::expr_vector& users : using_number)
    solver.add(users.empty() ? context.bool_val(false) : z3::mk_or(users) && z3::atmost(users, 1));
  encoding.solution = [triples, chosen = encoding.choices](const z3::model& model) {
    std::vector<Triple> matching;
    for (std::size_t n = 0; n < triples.size(); ++n) {
      if (model.eval(chosen[n], true).is_true()) matching.push_back(triples[n]);
    }
    return Result{.status = Status::feasible, .matching = std::move(matching)};
  };
  return encoding;
}

// Two arcs overlap when, unrolled onto the line, one meets the other or a copy a turn away.
Encoding encode(z3::solver& solver, const ArcColouring& circle) {
  z3::context& context = solver.ctx();
  const z3::expr turn = real_of(context, circle.circumference);
  Encoding encoding;
  std::vector<std::pair<z3::expr, z3::expr>> unrolled;
  for (const auto& arc : circle.arcs) {
    const z3::expr start = real_of(context, arc.start);
    const z3::expr finish =
        real_of(context, arc.finish) +
        z3::ite(real_of(context, arc.finish) < start, turn, context.real_val(0));
    const z3::expr colour =
        context.constant(context.int_symbol(static_cast<int>(unrolled.size())), context.int_sort());
    solver.add(colour >= 1 && colour <= context.int_val(circle.colours));
    for (std::size_t i = 0; i < unrolled.size(); ++i) {
      for (const int turns : {-1, 0, 1}) {
        const z3::expr meet = start < unrolled[i].second + (turns * turn) &&
                              unrolled[i].first + (turns * turn) < finish;
        solver.add(z3::implies(meet, colour != encoding.choices[i]));
      }
    }
    unrolled.emplace_back(start, finish);
    encoding.choices.push_back(colour);
  }
  encoding.solution = colouring_by(encoding.choices);
  return encoding;
}

Encoding encode(z3::solver& solver, const Formula& formula) {
  const std::vector<z3::expr> variables = constants(formula.variables, solver.ctx().bool_sort());
  for (const auto& clause : formula.clauses) {
    z3::expr_vector literals(solver.ctx());
    literals.push_back(solver.ctx().bool_val(false));
    for (const std::int64_t literal : clause)
      literals.push_back(literal > 0 ? variables[literal - 1] : !variables[-literal - 1]);
    solver.add(z3::mk_or(literals));
  }
  return {.choices = variables, .solution = [variables](const z3::model& model) {
            return Result{.status = Status::feasible, .model = literals_in(model, variables)};
          }};
}

Encoding encode(z3::solver& solver, const Graph& graph) {
  z3::context& context = solver.ctx();
  if (graph.problem == Problem::colouring) {
    const std::vector<z3::expr> colours = constants(graph.vertices, context.int_sort());
    for (const z3::expr& colour : colours)
      solver.add(colour >= 1 && colour <= context.int_val(graph.k));
    for (const auto& [u, v] : graph.edges) solver.add(colours[u - 1] != colours[v - 1]);
    return {.choices = colours, .solution = colouring_by(colours)};
  }
  // A vertex that is chosen has all k - 1 others among its neighbours, or none.
  const std::vector<z3::expr> chosen = constants(graph.vertices, context.bool_sort());
  const auto exactly = [&](const std::vector<std::size_t>& vertices, std::int64_t count) {
    if (count < 0 || vertices.empty()) return context.bool_val(count == 0);
    z3::expr_vector terms(context);
    for (const std::size_t v : vertices) terms.push_back(chosen[v]);
    return z3::atleast(terms, static_cast<unsigned>(count)) &&
           z3::atmost(terms, static_cast<unsigned>(count));
  };
  std::vector<std::vector<std::size_t>> neighbours(chosen.size());
  for (const auto& [u, v] : graph.edges) {
    neighbours[u - 1].push_back(v - 1);
    neighbours[v - 1].push_back(u - 1);
  }
  solver.add(exactly(indices(chosen.size()), graph.k));
  for (std::size_t v = 0; v < chosen.size(); ++v)
    solver.add(z3::implies(chosen[v], exactly(sorted_unique(neighbours[v]),
                                              graph.problem == Problem::clique ? graph.k - 1 : 0)));
  return {.choices = chosen, .solution = [chosen](const z3::model& model) {
            std::vector<std::int64_t> vertices = literals_in(model, chosen);
            std::erase_if(vertices, [](std::int64_t v) { return v < 0; });
            return Result{.status = Status::feasible, .vertices = std::move(vertices)};
          }};
}

Encoding encode(z3::solver& /*solver*/, const OwnInstance& /*own*/) {
  throw std::logic_error("Z3 was asked about a problem of the user's own");
}

}  // namespace shiftclass::verify
