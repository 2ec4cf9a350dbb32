#include "verify/generators/number_edges.hpp"

#include <map>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "verify/generators/retiming.hpp"

namespace shiftclass::verify {
namespace {

// Where integers of 8, 16 and 32 bits end, with a sign and without, and where a float and a double
// stop counting; and the most that the format allows.
std::int64_t count_at_an_edge(Draw& draw, std::int64_t small) {
  if (draw.percent(25)) return limits::machines - draw.one_of({0, 0, 1});
  const std::int64_t edge = std::int64_t{1} << draw.one_of({7, 8, 15, 16, 24, 31, 31, 32, 32, 53});
  return edge + draw.one_of<std::int64_t>({-1, 0, 0, 1, std::min<std::int64_t>(small, 3)});
}

// The same, and past them the ends of 64 and 128 bits, and of a float and a double. The last is
// just past where its reciprocal rounds to 0, and short enough to be cubed within the limit on
// digits.
Rational number_at_an_edge(Draw& draw) {
  return Rational::power_of_two(
      draw.one_of({15, 16, 24, 31, 31, 32, 53, 53, 62, 63, 63, 64, 127, 128, 1024, 1076}));
}

void move_counts(Draw& draw, Instance& instance) {
  const Shift* surely = &draw.among(instance.shifts);
  const int share = draw.one_of({0, 0, 50, 100});
  for (Shift& shift : instance.shifts) {
    if (&shift == surely || draw.percent(share))
      shift.machines = count_at_an_edge(draw, shift.machines);
  }
}

// Huge, huge and nearly equal on both sides of an edge, tiny, or nearly 1. No cost becomes
// negative.
void move_amounts(Draw& draw, Instance& instance) {
  const Rational edge = number_at_an_edge(draw);
  const auto [factor, base] = draw.one_of<std::pair<Rational, Rational>>(
      {{edge, 0}, {1, edge - 2}, {1 / edge, 0}, {1 / edge, 1}});
  for (Job& job : instance.jobs) {
    if (instance.problem == Problem::mscs)
      job.value = (job.value * factor) + (job.value < 0 ? -base : base);
  }
  for (Shift& shift : instance.shifts) {
    if (instance.problem == Problem::scd) shift.cost = (shift.cost * factor) + base;
  }
}

// The times between two endpoints of shifts crowd against one of them, and those outside go far
// out.
Instance crowded(Draw& draw, const Instance& instance) {
  const std::vector<Rational> fixed = endpoints_of(shift_set_of(instance));
  const std::vector<Rational> times = times_of(instance);
  const Rational edge = number_at_an_edge(draw);
  const bool to_the_left = draw.percent(50);
  std::map<Rational, Rational> table;
  for (const Rational& time : times) {
    const auto after = std::ranges::lower_bound(fixed, time);
    if (after != fixed.end() && *after == time) continue;
    if (after == fixed.begin() || after == fixed.end()) {
      table[time] = after == fixed.end() ? time + edge : time - edge;
    } else {
      const Rational& near = to_the_left ? *(after - 1) : *after;
      table[time] = near + ((time - near) / edge);
    }
  }
  return retimed(instance, table, false);
}

// All the times lie around an edge, or are that far apart, or that close together.
Instance moved_along(Draw& draw, const Instance& instance) {
  const std::vector<Rational> times = times_of(instance);
  const Rational edge = number_at_an_edge(draw);
  const Rational& middle = times[times.size() / 2];
  const auto [factor, base] =
      draw.one_of<std::pair<Rational, Rational>>({{1, edge}, {1, -edge}, {edge, 0}, {1 / edge, 0}});
  std::map<Rational, Rational> table;
  for (const Rational& time : times) table[time] = ((time - middle) * factor) + base;
  return retimed(instance, table, true);
}

Instance scheduling_at_edges(Draw& draw, Instance instance, bool free_shifts) {
  if (instance.shifts.empty()) return instance;
  if (draw.percent(40)) {
    move_counts(draw, instance);
  } else if (has_objective(instance.problem) && draw.percent(60)) {
    move_amounts(draw, instance);
  } else {
    return free_shifts && draw.percent(50) ? moved_along(draw, instance) : crowded(draw, instance);
  }
  return instance;
}

}  // namespace

AnyProblem at_number_edges(Draw& draw, AnyProblem instance, bool free_shifts) {
  if (auto* scheduling = std::get_if<Instance>(&instance))
    return scheduling_at_edges(draw, std::move(*scheduling), free_shifts);
  const Rational edge = number_at_an_edge(draw);
  if (auto* numbers = std::get_if<N3dm>(&instance)) {
    // The numbers crowd around three that add up to 1, which keeps each triple's answer.
    const Rational around = draw.one_of({Rational(1, 3), Rational(0)});
    for (auto* list : {&numbers->a, &numbers->b, &numbers->c}) {
      const Rational centre = list == &numbers->c ? 1 - (2 * around) : around;
      for (Rational& x : *list) x = centre + ((x - centre) / edge);
    }
  }
  if (auto* circle = std::get_if<ArcColouring>(&instance)) {
    const Rational factor = draw.one_of({edge, 1 / edge});
    circle->circumference *= factor;
    for (auto& arc : circle->arcs) arc = {arc.start * factor, arc.finish * factor};
    if (draw.percent(30)) circle->colours = count_at_an_edge(draw, circle->colours);
  }
  return instance;
}

}  // namespace shiftclass::verify
