#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::verify {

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
  encoding.solution = [chosen = encoding.choices](const z3::model& model) {
    std::vector<std::int64_t> colours;
    colours.reserve(chosen.size());
    for (const z3::expr& colour : chosen)
      colours.push_back(model.eval(colour, true).get_numeral_int64());
    return Result{.status = Status::feasible, .colouring = std::move(colours)};
  };
  return encoding;
}

}  // namespace shiftclass::verify
