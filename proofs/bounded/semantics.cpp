#include "proofs/bounded/semantics.hpp"

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::proofs {
namespace {

using Jobs = BasicInstance<Symbolic>;
using Numbers = BasicN3dm<Symbolic>;
using Arcs = BasicArcColouring<Symbolic>;

// A counter in plain Booleans, which every SMT solver reads: entry k says that k or more hold.
std::vector<Condition> at_least(const std::vector<Condition>& items, std::int64_t up_to) {
  std::vector<Condition> reached(up_to + 1, false);
  reached[0] = true;
  for (const Condition& item : items) {
    for (std::int64_t k = up_to; k > 0; --k) reached[k] = reached[k] || (reached[k - 1] && item);
  }
  return reached;
}

Condition between(const std::vector<Condition>& items, std::int64_t least, std::int64_t most) {
  const std::vector<Condition> reached = at_least(items, most + 1);
  return reached[least] && !reached[most + 1];
}

// The jobs that are in progress on the shift just after the time.
std::vector<Condition> in_progress(const Jobs& instance, const Choices& choices, std::size_t z,
                                   const Symbolic& time) {
  std::vector<Condition> jobs;
  for (std::size_t j = 0; j < choices.size(); ++j) {
    if (!choices[j][z].is(false))
      jobs.push_back(choices[j][z] && instance.jobs[j].start <= time &&
                     time < instance.jobs[j].finish);
  }
  return jobs;
}

Condition obeys(const Jobs& instance, const Choices& choices) {
  Condition all = true;
  for (std::size_t j = 0; j < choices.size(); ++j) {
    const auto& job = instance.jobs[j];
    all = all && between(choices[j], instance.problem == Problem::mscs ? 0 : 1, 1);
    for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
      const auto& shift = instance.shifts[z];
      if (choices[j][z].is(false)) continue;
      const Condition has_room =
          shift.machines == unlimited
              ? true
              : between(in_progress(instance, choices, z, job.start), 0, shift.machines);
      const Condition fits =
          Condition(is_licensed(job, shift)) && shift.begin <= job.start && job.finish <= shift.end;
      all = all && (!choices[j][z] || (fits && has_room));
    }
  }
  return all;
}

Condition obeys(const Numbers& numbers, const Choices& choices) {
  const std::size_t t = choices.size();
  std::vector<std::vector<Condition>> uses(3 * t);
  Condition all = true;
  for (std::size_t n = 0; n < t * t * t; ++n) {
    const std::size_t i = n / (t * t);
    const std::size_t j = n / t % t;
    const Condition& chosen = choices[i][n % (t * t)];
    all = all && (!chosen || numbers.a[i] + numbers.b[j] + numbers.c[n % t] == 1);
    for (const std::size_t number : {i, t + j, (2 * t) + (n % t)}) uses[number].push_back(chosen);
  }
  for (const auto& users : uses) all = all && between(users, 1, 1);
  return all;
}

Condition obeys(const Arcs& circle, const Choices& choices) {
  const auto holds = [](const BasicArc<Symbolic>& arc, const Symbolic& time) {
    return (arc.start <= time && time < arc.finish) ||
           (arc.finish < arc.start && (arc.start <= time || time < arc.finish));
  };
  Condition all = true;
  for (std::size_t i = 0; i < choices.size(); ++i) {
    all = all && between(choices[i], 1, 1);
    for (std::size_t k = 0; k < i; ++k) {
      const Condition apart = !holds(circle.arcs[i], circle.arcs[k].start) &&
                              !holds(circle.arcs[k], circle.arcs[i].start);
      for (std::int64_t colour = 0; colour < circle.colours; ++colour)
        all = all && (!choices[i][colour] || !choices[k][colour] || apart);
    }
  }
  return all;
}

// A shift needs as many machines as it ever has jobs at once, which is when one starts.
Symbolic cost_of(const Jobs& instance, const Choices& choices) {
  const auto most = std::ssize(choices);
  Symbolic total;
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    std::vector<Condition> is_hired(most + 1, false);
    for (const auto& job : instance.jobs) {
      const std::vector<Condition> reached =
          at_least(in_progress(instance, choices, z, job.start), most);
      for (std::int64_t m = 1; m <= most; ++m) is_hired[m] = is_hired[m] || reached[m];
    }
    for (const Condition& machine : is_hired)
      total = total +
              choose(machine, [&] { return instance.shifts[z].cost; }, [] { return Symbolic(); });
  }
  return total;
}

Choices no_choices(const SymbolicInstance& instance) {
  const auto of_size = [](std::size_t items, std::size_t options) {
    return Choices(items, std::vector<Condition>(options, false));
  };
  if (const auto* jobs = std::get_if<Jobs>(&instance))
    return of_size(jobs->jobs.size(), jobs->shifts.size());
  if (const auto* circle = std::get_if<Arcs>(&instance))
    return of_size(circle->arcs.size(), circle->colours);
  const std::size_t t = std::get<Numbers>(instance).a.size();
  return of_size(t, t * t);
}

}  // namespace

Choices free_choices(const SymbolicInstance& instance) {
  Choices choices = no_choices(instance);
  for (std::size_t i = 0; i < choices.size(); ++i) {
    for (std::size_t k = 0; k < choices[i].size(); ++k)
      choices[i][k] = Explorer::current().boolean(fmt::format("x{}_{}", i + 1, k + 1));
  }
  return choices;
}

Choices choices_in(const SymbolicInstance& instance, const Result& solution) {
  Choices choices = no_choices(instance);
  for (const Placement& placement : solution.schedule.value_or(Schedule{}))
    choices[placement.job][placement.shift] = true;
  for (const auto& [i, j, k] : solution.matching.value_or(std::vector<Triple>{}))
    choices[i][(j * choices.size()) + k] = true;
  for (std::size_t i = 0; solution.colouring && i < choices.size(); ++i)
    choices[i][(*solution.colouring)[i] - 1] = true;
  return choices;
}

Condition solves(const SymbolicInstance& instance, const Choices& choices) {
  return std::visit([&](const auto& problem) { return obeys(problem, choices); }, instance);
}

Symbolic value_of(const SymbolicInstance& instance, const Choices& choices) {
  const auto* jobs = std::get_if<Jobs>(&instance);
  if (jobs != nullptr && jobs->problem == Problem::scd) return 0 - cost_of(*jobs, choices);
  Symbolic total;
  for (std::size_t j = 0; jobs != nullptr && jobs->problem == Problem::mscs && j < choices.size();
       ++j) {
    total = total + choose(
                        at_least(choices[j], 1)[1], [&] { return jobs->jobs[j].value; },
                        [] { return Symbolic(); });
  }
  return total;
}

// A machine can fall idle only at its begin, or when a job finishes.
Condition never_idle(const Jobs& instance, const Choices& choices) {
  Condition all = true;
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const auto& shift = instance.shifts[z];
    const auto is_full = [&](const Symbolic& time) {
      return at_least(in_progress(instance, choices, z, time), shift.machines).back();
    };
    all = all && is_full(shift.begin);
    for (const auto& job : instance.jobs)
      all = all && (job.finish < shift.begin || shift.end <= job.finish || is_full(job.finish));
  }
  return all;
}

Condition is_valid(const SymbolicInstance& instance) {
  Condition all = true;
  if (const auto* jobs = std::get_if<Jobs>(&instance)) {
    for (const auto& job : jobs->jobs) all = all && job.start < job.finish;
    for (const auto& shift : jobs->shifts) all = all && shift.begin < shift.end;
  } else if (const auto* circle = std::get_if<Arcs>(&instance)) {
    all = circle->circumference > 0;
    for (const auto& [start, finish] : circle->arcs) {
      all = all && start >= 0 && start < circle->circumference && finish > 0 &&
            finish <= circle->circumference && !(start == finish);
    }
  } else {
    const auto& [a, b, c] = std::get<Numbers>(instance);
    for (const auto* list : {&a, &b, &c}) {
      for (const Symbolic& x : *list) all = all && x > 0 && x < 1;
    }
    all = all && sum(a) + sum(b) + sum(c) == a.size();
  }
  return all;
}

Rational evaluated(const Symbolic& number, const z3::model& model) {
  return verify::rational_of(model.eval(number.term(), true));
}

AnyProblem evaluated(const SymbolicInstance& instance, const z3::model& model) {
  const auto at = [&](const Symbolic& number) { return evaluated(number, model); };
  if (const auto* jobs = std::get_if<Jobs>(&instance)) {
    Instance known{jobs->problem};
    for (const auto& z : jobs->shifts)
      known.shifts.push_back({z.id, at(z.begin), at(z.end), z.machines, at(z.cost), z.licences});
    for (const auto& j : jobs->jobs)
      known.jobs.push_back({j.id, at(j.start), at(j.finish), at(j.value), j.licence});
    return known;
  }
  if (const auto* circle = std::get_if<Arcs>(&instance)) {
    ArcColouring known{at(circle->circumference), circle->colours};
    for (const auto& [start, finish] : circle->arcs) known.arcs.push_back({at(start), at(finish)});
    return known;
  }
  const auto& numbers = std::get<Numbers>(instance);
  N3dm known;
  std::ranges::transform(numbers.a, std::back_inserter(known.a), at);
  std::ranges::transform(numbers.b, std::back_inserter(known.b), at);
  std::ranges::transform(numbers.c, std::back_inserter(known.c), at);
  return known;
}

}  // namespace shiftclass::proofs
