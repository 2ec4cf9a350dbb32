#include <fmt/core.h>

#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/claims/claims.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

bool is_formula_or_graph(Problem problem) {
  return problem == Problem::sat || is_about_a_graph(problem);
}

std::string fault_of_target(const Reduction& reduction, const AnyProblem& source,
                            const AnyProblem& target) {
  const std::string written = to_json(target);
  if (to_json(reduce(reduction, source)) != written) return "the target differs from run to run";
  if (to_json(parse_problem(written)) != written)
    return "the target changes when it is written and read";
  for (const Fact& fact : reduction.facts ? reduction.facts(source, std::get<Instance>(target))
                                          : std::vector<Fact>()) {
    if (!fact.holds) return "of the target it is not true that " + fact.statement;
  }
  if (!reduction.size_bound) return {};
  const Size bound = reduction.size_bound(size_of(source));
  const Size size = size_of(target);
  if (size.jobs <= bound.jobs && size.shifts <= bound.shifts && size.machines <= bound.machines)
    return {};
  return fmt::format(
      "the target has {} jobs, {} shifts and {} machines, and the size bound is {}, {} and {}",
      size.jobs, size.shifts, size.machines, bound.jobs, bound.shifts, bound.machines);
}

std::string fault_of_answers(const Relation& relation, const Answer& before, const Answer& after) {
  const bool same_feasibility =
      (before.status == Status::infeasible) == (after.status == Status::infeasible);
  const bool has_offset = relation.kind == Relation::Kind::offset && before.value && after.value;
  if (same_feasibility && (!has_offset || *after.value == *before.value + relation.amount))
    return {};
  std::string fault = "the source is " + describe(before.status, before.value) +
                      " and the target is " + describe(after.status, after.value);
  if (relation.kind == Relation::Kind::threshold)
    return fault + " at the threshold " + relation.amount.str();
  return has_offset ? fault + ", but the offset is " + relation.amount.str() : fault;
}

std::string fault_of_maps(const Reduction& reduction, const AnyProblem& source,
                          const Instance& target, const Answer& before, const Answer& after) {
  const Relation relation = relation_of(reduction, source);
  for (const Result& solution : reduction.forward ? before.solutions : std::vector<Result>{}) {
    const std::optional<Rational> worth =
        worth_of(target, reduction.forward(source, target, solution));
    if (!worth) return "a solution of the source maps forward to an invalid schedule";
    const bool right = relation.kind == Relation::Kind::threshold
                           ? reaches(target.problem, *worth, relation.amount)
                           : !after.value || worth == after.value;
    if (!right) return "an optimal solution maps forward to one of value " + worth->str();
  }
  for (Result solution : reduction.back ? after.solutions : std::vector<Result>{}) {
    solution.status = solution.value ? Status::optimal : Status::feasible;
    const Result lifted = lift(reduction, source, solution);
    const auto* scheduling = std::get_if<Instance>(&source);
    const bool valid =
        scheduling != nullptr
            ? lifted.schedule && worth_of(*scheduling, *lifted.schedule) == before.value.value_or(0)
            : check_solution(source, lifted).valid;
    if (!valid || lifted.status != before.status)
      return "a solution of the target maps back to " + describe(lifted.status, lifted.value);
  }
  return {};
}

// One of the reduction's examples, or some or all of the shifts that it allows; if empty, any.
ShiftSet shifts_for(const Reduction& reduction, Draw& draw) {
  ShiftSet shifts = reduction.source_shifts;
  const bool by_example = !reduction.example_shifts.empty() && draw.percent(20);
  if (by_example) shifts = draw.among(reduction.example_shifts);
  if (by_example && reduction.source_shifts.empty() && draw.percent(50))
    shifts = respaced(draw, shifts);
  draw.shuffle(shifts);
  if (!by_example && !shifts.empty() && draw.percent(shifts.size() > 3 ? 85 : 25))
    shifts.resize(1 + draw.below(std::min<std::size_t>(shifts.size(), 6)));
  return shifts;
}

// Some have a job that reaches far outside the shifts, past any margin that a map leaves.
Instance jobs_for(const Reduction& reduction, Problem problem, Draw& draw) {
  Instance instance =
      small_instance(draw, {problem, shifts_for(reduction, draw), reduction.allows_licences});
  if (instance.jobs.empty() || !draw.percent(8)) return instance;
  Job& job = draw.among(instance.jobs);
  draw.percent(50) ? job.start -= 100 : job.finish += 100;
  return instance;
}

Claim claim_with(const Reduction& reduction, Generator generate,
                 const TargetOracle& target_oracle) {
  return {reduction.name, balanced(std::move(generate)),
          [=](const AnyProblem& source) {
            return test_reduction(reduction, source, ask_both, target_oracle);
          },
          [=](const AnyProblem& source) { return in_domain(reduction, source); }};
}

}  // namespace

Answer ask_engine(const AnyProblem& instance, const Z3Question& question) {
  if (is_formula_or_graph(problem_of(instance))) {
    const Answer answer =
        ask_enumeration(instance, size_of(instance).jobs <= 20 ? 50'000 : 0, question.solutions);
    return answer.status != Status::unknown ? answer : ask_z3(instance, question);
  }
  const Result result = solve_any(instance, question.limits);
  Answer answer{result.status, result.value};
  if (question.threshold && result.status != Status::infeasible) {
    // The best schedule, or the bound, may settle it before the optimum is known.
    const auto is_enough = [&](const Rational& value) {
      return reaches(problem_of(instance), value, *question.threshold);
    };
    const std::optional<Rational>& bound =
        result.status == Status::optimal ? result.value : result.bound;
    answer = {};
    if (result.value && is_enough(*result.value)) answer = {Status::feasible};
    if (bound && !is_enough(*bound)) answer = {Status::infeasible};
  }
  if (answer.status == Status::feasible || answer.status == Status::optimal)
    answer.solutions = {result};
  return answer;
}

bool in_domain(const Reduction& reduction, const AnyProblem& source) {
  try {
    reduction::require_domain(reduction, source);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

AnyProblem draw_source(const Reduction& reduction, Draw& draw) {
  if (reduction.sources.empty()) throw InputError(reduction.name, "has no source problem");
  AnyProblem source;
  for (int tries = 0; tries < 2'000; ++tries) {
    const Problem problem = draw.among(reduction.sources);
    if (problem == Problem::n3dm) {
      source = random_n3dm(draw, draw.one_of({1, 2, 2, 2, 3, 3, 3, 4}), draw.percent(60));
    } else if (problem == Problem::arc_colouring) {
      source = random_arcs(draw);
    } else if (is_formula_or_graph(problem)) {
      source = near_miss_source(draw, problem,
                                problem == Problem::sat ? draw.one_of({0, 1, 1, 2, 2, 2})
                                                        : draw.one_of({0, 1, 2, 3, 3, 3}));
    } else {
      source = jobs_for(reduction, problem, draw);
    }
    if (in_domain(reduction, source)) return source;
  }
  reduction::require_domain(reduction, source);
  return source;
}

Comparison compare_answers(const AnyProblem& source, const AnyProblem& target,
                           const Relation& relation, const TargetOracle& source_oracle,
                           const TargetOracle& target_oracle, int solutions) {
  Z3Question question{.solutions = solutions};
  Comparison comparison{.before = source_oracle(source, question)};
  const Answer& before = comparison.before;
  if (relation.kind == Relation::Kind::threshold) question.threshold = relation.amount;
  comparison.after = target_oracle(target, question);
  if (before.status != Status::unknown && comparison.after.status != Status::unknown) {
    comparison.finding = {outcome_of(source, before.status, before.value),
                          fault_of_answers(relation, before, comparison.after)};
  }
  return comparison;
}

Finding test_reduction(const Reduction& reduction, const AnyProblem& source,
                       const TargetOracle& source_oracle, const TargetOracle& target_oracle) {
  const AnyProblem target = reduce(reduction, source);
  if (std::string fault = fault_of_target(reduction, source, target); !fault.empty())
    return {.fault = fault};
  auto [finding, before, after] =
      compare_answers(source, target, relation_of(reduction, source), source_oracle, target_oracle,
                      reduction.forward || reduction.back ? solutions_each_way : 0);
  if (finding.outcome != Outcome::undecided && finding.fault.empty()) {
    finding.fault = fault_of_maps(reduction, source, std::get<Instance>(target), before, after);
  }
  return finding;
}

Claim reduction_claim(const Reduction& reduction) {
  Claim claim = claim_with(
      reduction, [=](Draw& draw, std::size_t) { return draw_source(reduction, draw); }, ask_both);
  // A graph of three vertices already gives Z3 a hundred jobs.
  if (std::ranges::any_of(reduction.sources, is_about_a_graph)) claim.usual_cases = 60;
  if (reduction.sources != std::vector{Problem::n3dm}) return claim;
  // A gadget has about 6 t^2 jobs, so that the cases are fewer, and the sizes take turns.
  claim.generate = balanced([](Draw& draw, std::size_t index) {
    return random_n3dm(draw, index % 10 == 9 ? 1 : 2 + static_cast<int>(index % 4),
                       draw.percent(60));
  });
  claim.usual_cases = 60;
  return claim;
}

Claim large_gadget_claim(const Reduction& reduction) {
  const auto generate = [sources = reduction.sources](Draw& draw, std::size_t index) -> AnyProblem {
    if (sources.front() != Problem::n3dm) {
      const Problem problem = draw.among(sources);
      return near_miss_source(draw, problem,
                              problem == Problem::sat ? draw.between(3, 8) : draw.between(4, 6));
    }
    return random_n3dm(draw, 10 - static_cast<int>(index % 6), draw.percent(60));
  };
  Claim claim = claim_with(reduction, generate, ask_engine);
  claim.name += "-large";
  claim.usual_cases = 24;
  return claim;
}

}  // namespace shiftclass::verify
