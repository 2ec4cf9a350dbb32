#include "verify/generators/climbs.hpp"

#include <cmath>

#include "lib/model/sorted.hpp"
#include "shiftclass/solve.hpp"
#include "verify/generators/climb.hpp"
#include "verify/oracles/linear.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::int64_t quick_steps = 20'000;

// Only where shifts overlap is there a choice, so that only there the order of the jobs matters.
std::vector<Rational> even_grid(const ShiftSet& shifts, int parts) {
  const std::vector<Rational> endpoints = endpoints_of(shifts);
  std::vector<Rational> grid = {endpoints.front()};
  for (std::size_t k = 1; k < endpoints.size(); ++k) {
    const auto is_on_duty = [&](const Interval& shift) {
      return shift.begin < endpoints[k] && endpoints[k] <= shift.end;
    };
    const int own = std::ranges::count_if(shifts, is_on_duty) > 1 ? parts : 1;
    for (int part = 1; part <= own; ++part)
      grid.push_back(endpoints[k - 1] + ((endpoints[k] - endpoints[k - 1]) * Rational(part, own)));
  }
  return grid;
}

// Each job takes the same number of choices, so that a changed choice changes one job. A third of
// the jobs reach an end of their shift, which binds them to it.
Instance few_jobs(Draw& draw, Instance instance, std::size_t jobs,
                  const std::vector<Rational>& grid, bool equal) {
  for (Shift& shift : instance.shifts) {
    if (instance.problem == Problem::mscs)
      shift.machines = instance.shifts.size() > 2 ? draw.one_of({0, 1, 1, 1, 1, 2}) : 1;
    if (instance.problem == Problem::scd && !equal) shift.cost = draw.between(1, 3);
  }
  while (instance.jobs.size() < jobs) {
    const Shift& shift = draw.among(instance.shifts);
    const auto first = std::ranges::lower_bound(grid, shift.begin);
    const int steps = static_cast<int>(std::ranges::lower_bound(grid, shift.end) - first);
    const int x = draw.between(0, steps);
    const int y = (x + draw.between(1, steps)) % (steps + 1);
    const std::size_t reach = draw.below(6);
    const int start = reach == 0 ? 0 : std::min(x, y);
    const int finish = reach == 1 ? steps : std::max(x, y);
    const bool is_valued = instance.problem == Problem::mscs && !equal;
    instance.jobs.push_back(
        {"", first[start], first[finish], is_valued ? finish - start + draw.between(1, 3) : 1});
  }
  return instance;
}

bool is_a_no(const AnyProblem& instance) {
  return ask_exhaustive(instance, quick_steps).status == Status::infeasible;
}

}  // namespace

Instance fractional_instance(Draw& draw, Problem problem, const ShiftSet& shifts, bool equal) {
  Instance empty{problem};
  for (const Interval& shift : shifts) empty.shifts.push_back({"", shift.begin, shift.end});
  equal = equal || (problem == Problem::mscs && draw.percent(50));
  const int jobs =
      problem == Problem::scd ? draw.between(10, 16) : draw.between(6, equal ? 10 : 14);
  const std::vector<Rational> grid =
      even_grid(shifts, std::max(2, jobs / std::max(1, static_cast<int>(shifts.size()) - 1)));
  const auto nearness = [&](const Instance& instance) {
    // The gains are tilted a little, so that of several optima a fractional one has its chance.
    const LinearOptimum best =
        linear_optimum(linear_model(instance, false), [&] { return draw.between(0, 100) * 1e-4; });
    const auto fractions = std::ranges::count_if(
        best.values, [](double x) { return std::abs(std::remainder(x, 1)) > 1e-6; });
    if (fractions == 0) return 0;
    const std::optional<Rational> optimum = solve(instance).value;
    return optimum &&
                   best.gain - (problem == Problem::scd ? -*optimum : *optimum).to_double() > 0.05
               ? arrived
               : static_cast<int>(fractions);
  };
  return climb(
      draw, 300, [&](Draw& own) { return few_jobs(own, empty, jobs, grid, equal); }, nearness);
}

Instance critical_instance(Draw& draw, const ShiftSet& shifts) {
  TightShape shape{shifts, {}, 3, draw.between(1, 4), draw.between(1, 3)};
  for (std::size_t z = 0; z < shifts.size(); ++z)
    shape.machines.push_back(shifts.size() > 6 && draw.percent(50) ? 0 : draw.one_of({1, 1, 2}));
  const auto nearness = [](const Instance& instance) {
    int needed = -1;
    if (!is_a_no(instance)) return needed;
    for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
      Instance fewer = instance;
      fewer.jobs.erase(fewer.jobs.begin() + static_cast<std::ptrdiff_t>(j));
      needed += is_a_no(fewer) ? 0 : 1;
    }
    return needed + 1;
  };
  return climb(draw, 20, [&](Draw& own) { return tight_instance(own, shape); }, nearness);
}

N3dm tangled_n3dm(Draw& draw, int t) {
  const auto nearness = [=](const N3dm& numbers) {
    std::vector<int> triples(3 * static_cast<std::size_t>(t));
    for (int n = 0; n < t * t * t; ++n) {
      if (numbers.a[n % t] + numbers.b[n / t % t] + numbers.c[n / t / t] != 1) continue;
      for (const int number : {n % t, t + (n / t % t), (2 * t) + (n / t / t)}) ++triples[number];
    }
    int covered = 0;
    for (const int count : triples) covered += std::min(count, 1) + std::min(count, 2);
    return is_a_no(numbers) ? covered : 0;
  };
  return climb(draw, 100, [=](Draw& own) { return random_n3dm(own, t, true); }, nearness);
}

}  // namespace shiftclass::verify
