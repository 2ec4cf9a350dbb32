#include "verify/generators/shrink.hpp"

#include <map>

#include <rapidcheck/Seq.h>
#include <rapidcheck/Shrinkable.h>
#include <rapidcheck/seq/Create.h>
#include <rapidcheck/seq/Transform.h>
#include <rapidcheck/shrinkable/Create.h>
#include <rapidcheck/shrinkable/Operations.h>

#include "lib/model/sorted.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"
#include "verify/generators/retiming.hpp"

namespace shiftclass::verify {
namespace {

using Candidates = std::vector<AnyProblem>;

template <class Item>
void remove_at(std::vector<Item>& items, std::size_t index) {
  items.erase(items.begin() + static_cast<std::ptrdiff_t>(index));
}

// Simple times in the same order: whole ones where there is room between two endpoints of shifts.
std::map<Rational, Rational> simple_times(const std::vector<Rational>& times,
                                          const std::vector<Rational>& fixed) {
  std::map<Rational, Rational> table;
  for (std::size_t k = 0; k <= fixed.size(); ++k) {
    const auto first = k == 0 ? times.begin() : std::ranges::upper_bound(times, fixed[k - 1]);
    const auto last = k == fixed.size() ? times.end() : std::ranges::lower_bound(times, fixed[k]);
    const Rational count = last - first;
    Rational base =
        k > 0 ? fixed[k - 1].floor() : (fixed.empty() ? -1 : fixed[0].ceil() - count - 1);
    Rational step = 1;
    if (k > 0 && k < fixed.size() && base + count >= fixed[k]) {
      base = fixed[k - 1];
      step = (fixed[k] - base) / (count + 1);
    }
    for (auto time = first; time < last; ++time) table[*time] = base += step;
  }
  return table;
}

void add_simpler_times(const Instance& instance, bool free_shifts, Candidates& out) {
  const std::vector<Rational> fixed = endpoints_of(shift_set_of(instance));
  const std::vector<Rational> times = times_of(instance);
  if (free_shifts) out.emplace_back(retimed(instance, simple_times(times, {}), true));
  out.emplace_back(retimed(instance, simple_times(times, fixed), false));
  for (const Rational& time : times) {
    for (const Rational& simpler : {time.floor(), time.ceil(), time.floor() + Rational(1, 2)}) {
      if (!time.is_integer()) out.emplace_back(retimed(instance, {{time, simpler}}, false));
    }
  }
}

// A large instance first loses runs of jobs: halves, then quarters, and so on.
void add_large_steps(const Instance& instance, Candidates& out) {
  const auto jobs = std::ssize(instance.jobs);
  for (std::ptrdiff_t run = jobs / 2; run >= 8 && run * 16 >= jobs; run /= 2) {
    for (std::ptrdiff_t first = 0; first + run <= jobs; first += run) {
      std::vector<Job>& own = std::get<Instance>(out.emplace_back(instance)).jobs;
      own.erase(own.begin() + first, own.begin() + first + run);
    }
  }
}

// A tight instance seldom loses a job and keeps its answer, but two in a row may become one.
void add_joined_jobs(const Instance& instance, Candidates& out) {
  for (std::size_t i = 0; i < instance.jobs.size(); ++i) {
    int partners = 0;
    for (std::size_t j = 0; j < instance.jobs.size() && partners < 3; ++j) {
      if (instance.jobs[i].finish != instance.jobs[j].start) continue;
      ++partners;
      std::vector<Job>& own = std::get<Instance>(out.emplace_back(instance)).jobs;
      own[i].finish = own[j].finish;
      remove_at(own, j);
    }
  }
}

void add_candidates(const Instance& instance, bool free_shifts, Candidates& out) {
  add_large_steps(instance, out);
  if (instance.jobs.size() > most_for_single_steps) return;
  const auto copy = [&]() -> Instance& { return std::get<Instance>(out.emplace_back(instance)); };
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) remove_at(copy().jobs, j);
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    const Shift& shift = instance.shifts[z];
    if (free_shifts) remove_at(copy().shifts, z);
    if (shift.machines == unlimited) continue;
    copy().shifts[z].machines = std::min(shift.machines - 1, std::ssize(instance.jobs));
    // A busy machine often goes only together with its job.
    for (std::size_t j = 0; shift.machines > 0 && j < instance.jobs.size(); ++j) {
      if (instance.jobs[j].start != shift.begin || instance.jobs[j].finish != shift.end) continue;
      Instance& fewer = copy();
      --fewer.shifts[z].machines;
      remove_at(fewer.jobs, j);
    }
  }
  add_joined_jobs(instance, out);
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    const Rational& value = instance.jobs[j].value;
    for (const Rational& simpler : {Rational(1), Rational(2), Rational(-2), value.floor()}) {
      if (value != 1) copy().jobs[j].value = simpler;
    }
    if (!instance.jobs[j].licence.empty()) copy().jobs[j].licence.clear();
  }
  for (std::size_t z = 0; z < instance.shifts.size(); ++z) {
    for (const int simpler : {1, 2, 3}) copy().shifts[z].cost = simpler;
    copy().shifts[z].licences.clear();
  }
  add_simpler_times(instance, free_shifts, out);
}

// Takes out one number of each list, and gives what they differ from 1 by to a number that is left.
void add_candidates(const N3dm& numbers, bool /*free_shifts*/, Candidates& out) {
  const std::size_t t = numbers.a.size();
  std::vector<std::pair<Rational, N3dm>> found;
  for (std::size_t n = 0; t > 1 && n < t * t * t; ++n) {
    N3dm fewer = numbers;
    const Rational excess = numbers.a[n % t] + numbers.b[n / t % t] + numbers.c[n / t / t] - 1;
    remove_at(fewer.a, n % t);
    remove_at(fewer.b, n / t % t);
    remove_at(fewer.c, n / t / t);
    fewer.c[0] += excess;
    found.emplace_back(abs(excess), std::move(fewer));
  }
  std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.first; });
  for (std::size_t k = 0; k < std::min(found.size(), 3 * t); ++k) out.emplace_back(found[k].second);
}

void add_candidates(const ArcColouring& circle, bool /*free_shifts*/, Candidates& out) {
  for (std::size_t i = 0; i < circle.arcs.size(); ++i)
    remove_at(std::get<ArcColouring>(out.emplace_back(circle)).arcs, i);
  std::get<ArcColouring>(out.emplace_back(circle)).colours =
      std::min(circle.colours - 1, std::ssize(circle.arcs));
}

// A clause goes, or a variable is made true or false, or a literal goes.
void add_candidates(const Formula& formula, bool /*free_shifts*/, Candidates& out) {
  const auto copy = [&]() -> Formula& { return std::get<Formula>(out.emplace_back(formula)); };
  for (std::size_t c = 0; c < formula.clauses.size(); ++c) remove_at(copy().clauses, c);
  for (std::int64_t made_true = -formula.variables; made_true <= formula.variables; ++made_true) {
    if (made_true == 0) continue;
    Formula& fewer = copy();
    --fewer.variables;
    std::erase_if(fewer.clauses,
                  [&](const auto& clause) { return std::ranges::count(clause, made_true) > 0; });
    for (auto& clause : fewer.clauses) {
      std::erase(clause, -made_true);
      for (std::int64_t& literal : clause) {
        if (std::abs(literal) > std::abs(made_true)) literal -= literal > 0 ? 1 : -1;
      }
    }
  }
  for (std::size_t c = 0; c < formula.clauses.size(); ++c) {
    for (std::size_t k = 0; k < formula.clauses[c].size(); ++k) remove_at(copy().clauses[c], k);
  }
}

// A vertex goes, with k as it is or one less, or an edge goes.
void add_candidates(const Graph& graph, bool /*free_shifts*/, Candidates& out) {
  for (std::int64_t gone = 1; gone <= graph.vertices; ++gone) {
    Graph fewer = graph;
    --fewer.vertices;
    std::erase_if(fewer.edges,
                  [&](const auto& edge) { return edge[0] == gone || edge[1] == gone; });
    for (auto& edge : fewer.edges) {
      for (std::int64_t& end : edge) end -= end > gone ? 1 : 0;
    }
    out.emplace_back(fewer);
    --fewer.k;
    out.emplace_back(std::move(fewer));
  }
  --std::get<Graph>(out.emplace_back(graph)).k;
  for (std::size_t e = 0; e < graph.edges.size(); ++e)
    remove_at(std::get<Graph>(out.emplace_back(graph)).edges, e);
}

// With a part taken out, it might be no instance of its problem.
void add_candidates(const OwnInstance& /*own*/, bool /*free_shifts*/, Candidates& /*out*/) {}

// Each step lowers this, so that shrinking ends.
std::tuple<Rational, std::ptrdiff_t, std::size_t> complexity(const AnyProblem& instance) {
  const Size size = size_of(instance);
  Rational parts = size.jobs + size.shifts;
  if (const auto* scheduling = std::get_if<Instance>(&instance)) {
    for (const Shift& shift : scheduling->shifts) parts += shift.machines;
  }
  if (const auto* circle = std::get_if<ArcColouring>(&instance)) parts += circle->colours;
  if (const auto* graph = std::get_if<Graph>(&instance)) parts += graph->k;
  const std::string text = to_json(instance);
  return {parts, std::ranges::count(text, '/'), text.size()};
}

}  // namespace

AnyProblem shrink(const AnyProblem& instance, bool free_shifts,
                  const std::function<bool(const AnyProblem&)>& fails,
                  const std::function<bool()>& stop) {
  const auto simpler_than = [=](const AnyProblem& current) {
    Candidates candidates;
    std::visit([&](const auto& problem) { add_candidates(problem, free_shifts, candidates); },
               current);
    const auto is_simpler = [now = complexity(current)](const AnyProblem& candidate) {
      try {
        validate(candidate);
      } catch (const InputError&) {
        return false;
      }
      return complexity(candidate) < now;
    };
    const auto goes_on = [stop](const AnyProblem&) { return !stop(); };
    return rc::seq::filter(
        rc::seq::takeWhile(rc::seq::fromContainer(std::move(candidates)), goes_on), is_simpler);
  };
  return rc::shrinkable::findLocalMin(rc::shrinkable::shrinkRecur(instance, simpler_than), fails)
      .first;
}

}  // namespace shiftclass::verify
