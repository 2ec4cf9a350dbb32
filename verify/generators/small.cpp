#include "lib/model/sorted.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::size_t most_small_jobs = 14;

// The endpoints, a time between each two and one outside at each side. Sometimes that time is a
// hair from its endpoint.
std::vector<Rational> grid_near_endpoints(Draw& draw, const ShiftSet& shifts) {
  const std::vector<Rational> endpoints = endpoints_of(shifts);
  const Rational part = draw.percent(10) ? Rational::parse("1e-30") : Rational(1, 2);
  std::vector<Rational> grid = {endpoints.front() - 1};
  for (std::size_t k = 0; k < endpoints.size(); ++k) {
    grid.push_back(endpoints[k]);
    grid.push_back(endpoints[k] +
                   (part * (k + 1 < endpoints.size() ? endpoints[k + 1] - endpoints[k] : 2)));
  }
  return grid;
}

Job random_job(Draw& draw, const Instance& instance, std::vector<Rational> grid) {
  if (draw.percent(85)) {
    const Shift& shift = draw.among(instance.shifts);
    std::erase_if(grid,
                  [&](const Rational& time) { return time < shift.begin || shift.end < time; });
  }
  const std::size_t start = draw.below(grid.size() - 1);
  return {"", grid[start], grid[start + 1 + draw.below(grid.size() - start - 1)]};
}

void change_one_thing(Draw& draw, Instance& instance, const std::vector<Rational>& grid) {
  if (instance.jobs.empty()) return;
  Job& job = draw.among(instance.jobs);
  Shift& shift = draw.among(instance.shifts);
  switch (draw.below(6)) {
    case 0:
      instance.jobs.push_back(job);
      break;
    case 1:
      instance.jobs.push_back(random_job(draw, instance, grid));
      break;
    case 2:
      job.finish = *std::ranges::upper_bound(grid, job.finish);
      break;
    case 3:
      job.start = *(std::ranges::lower_bound(grid, job.start) - 1);
      break;
    case 4:
      shift.machines = std::max<std::int64_t>(0, shift.machines - 1);
      break;
    default:
      shift.machines += draw.one_of({1, 1'000'000'000});
      break;
  }
}

Rational random_amount(Draw& draw, std::size_t style) {
  switch (style) {
    case 0:
      return 1;
    case 1:
      return draw.between(0, 5);
    case 2:
      return {draw.between(1, 9), draw.between(1, 4)};
    case 3:
      return 1 + (Rational::parse("1e-30") * draw.between(0, 3));
    case 4:
      return (Rational::parse("1e40") * draw.between(0, 2)) + draw.between(0, 3);
    case 5:
      return draw.between(-2, 4);
    default:
      return draw.between(-6, 2);
  }
}

void add_objective(Draw& draw, Instance& instance) {
  if (instance.problem == Problem::mscs) {
    const std::size_t style = draw.below(8);
    for (Job& job : instance.jobs) job.value = random_amount(draw, style);
  }
  if (instance.problem != Problem::scd) return;
  const std::size_t style = draw.below(5);
  const int open_share = draw.one_of({0, 50, 100, 100});
  for (Shift& shift : instance.shifts) {
    shift.cost = random_amount(draw, style);
    if (draw.percent(open_share)) shift.machines = unlimited;
  }
}

void add_licences(Draw& draw, Instance& instance) {
  for (Shift& shift : instance.shifts) {
    for (const char* licence : {"x", "y"}) {
      if (draw.percent(65)) shift.licences.emplace_back(licence);
    }
  }
  for (Job& job : instance.jobs) job.licence = draw.one_of({"", "", "", "x", "y"});
}

}  // namespace

Instance small_instance(Draw& draw, const SmallShape& shape) {
  TightShape tight{shape.shifts};
  if (tight.shifts.empty()) {
    tight.shifts = random_shifts(draw, draw.between(1, 5));
    const Rational factor = draw.percent(10) ? Rational::parse("-1e25") / 7 : 0;
    for (Interval& shift : tight.shifts) {
      if (factor != 0) shift = {(shift.end - 2) * factor, (shift.begin - 2) * factor};
    }
  }
  if (draw.percent(8)) tight.shifts.push_back(draw.among(tight.shifts));
  for (std::size_t z = 0; z < tight.shifts.size(); ++z) {
    tight.machines.push_back(draw.one_of({0, 1, 1, 1, 1, 1, tight.shifts.size() > 4 ? 1 : 2, 2}));
  }
  tight.jobs_per_machine = draw.between(1, 4);
  tight.swaps = draw.between(0, 3);
  tight.grid = draw.between(1, 3);
  tight.inside = draw.percent(60);
  Instance instance = tight_instance(draw, tight);
  instance.problem = shape.problem;

  const std::vector<Rational> grid = grid_near_endpoints(draw, tight.shifts);
  if (draw.percent(25)) {
    instance.jobs.resize(draw.one_of({0, 0, 1, 1, 1, 2, 3, 4, 5, 6}));
    for (Job& job : instance.jobs) job = random_job(draw, instance, grid);
  } else if (draw.percent(50)) {
    change_one_thing(draw, instance, grid);
  }
  // The jobs are in random order, so that this leaves idle time at random.
  const std::size_t idle = draw.percent(25) ? draw.below(instance.jobs.size() + 1) : 0;
  instance.jobs.resize(std::min(instance.jobs.size() - idle, most_small_jobs));
  add_objective(draw, instance);
  if (shape.licences && draw.percent(50)) add_licences(draw, instance);
  return instance;
}

// Single machines, and short jobs that two of them may take: odd cycles of choices are common.
Instance knotted_instance(Draw& draw, Problem problem) {
  Instance instance{problem};
  const int shifts = draw.between(3, 4);
  for (int z = 0; z < shifts; ++z) instance.shifts.push_back({"", 0, 8, draw.percent(85) ? 1 : 2});
  for (int j = draw.between(5, 11); j > 0; --j) {
    const int start = draw.between(0, 6);
    const Job job{"", start, std::min(8, start + draw.between(1, 3)), 1, std::to_string(j)};
    instance.jobs.insert(instance.jobs.end(), draw.percent(10) ? 2 : 1, job);
    const int first = draw.between(0, shifts - 1);
    for (const int z : {first, (first + draw.between(1, shifts - 1)) % shifts})
      instance.shifts[z].licences.push_back(job.licence);
  }
  add_objective(draw, instance);
  return instance;
}

}  // namespace shiftclass::verify
