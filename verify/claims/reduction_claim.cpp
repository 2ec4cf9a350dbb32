#include <fmt/core.h>

#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/claims/claims.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

constexpr int solutions_each_way = 3;

std::string fault_of_target(const Reduction& reduction, const AnyInstance& source,
                            const AnyInstance& target) {
  const std::string written = to_json(target);
  if (to_json(reduce(reduction, source)) != written) return "the target differs from run to run";
  if (to_json(parse_instance(written)) != written)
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

std::string fault_of_maps(const Reduction& reduction, const AnyInstance& source,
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
          [=](const AnyInstance& source) {
            return test_reduction(reduction, source, ask_both, target_oracle);
          },
          [=](const AnyInstance& source) { return in_domain(reduction, source); }};
}

}  // namespace

Answer ask_engine(const AnyInstance& instance, const Z3Question& question) {
  const Result result = solve_any(instance);
  Answer answer{result.status, result.value};
  if (question.threshold && result.value)
    answer = {reaches(problem_of(instance), *result.value, *question.threshold)
                  ? Status::feasible
                  : Status::infeasible};
  if (answer.status == Status::feasible || answer.status == Status::optimal)
    answer.solutions = {result};
  return answer;
}

bool in_domain(const Reduction& reduction, const AnyInstance& source) {
  try {
    reduction::require_domain(reduction, source);
    return true;
  } catch (const InputError&) {
    return false;
  }
}

AnyInstance draw_source(const Reduction& reduction, Draw& draw) {
  if (reduction.sources.empty()) throw InputError(reduction.name, "has no source problem");
  AnyInstance source;
  for (int tries = 0; tries < 2'000; ++tries) {
    const Problem problem = draw.among(reduction.sources);
    if (problem == Problem::n3dm) {
      source = random_n3dm(draw, draw.one_of({1, 2, 2, 2, 3, 3, 3, 4}), draw.percent(60));
    } else if (problem == Problem::arc_colouring) {
      source = random_arcs(draw);
    } else {
      source = jobs_for(reduction, problem, draw);
    }
    if (in_domain(reduction, source)) return source;
  }
  reduction::require_domain(reduction, source);
  return source;
}

Comparison compare_answers(const AnyInstance& source, const AnyInstance& target,
                           const Relation& relation, const TargetOracle& source_oracle,
                           const TargetOracle& target_oracle) {
  Z3Question question{.solutions = solutions_each_way};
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

Finding test_reduction(const Reduction& reduction, const AnyInstance& source,
                       const TargetOracle& source_oracle, const TargetOracle& target_oracle) {
  const AnyInstance target = reduce(reduction, source);
  if (std::string fault = fault_of_target(reduction, source, target); !fault.empty())
    return {.fault = fault};
  auto [finding, before, after] =
      compare_answers(source, target, relation_of(reduction, source), source_oracle, target_oracle);
  if (finding.outcome != Outcome::undecided && finding.fault.empty()) {
    finding.fault = fault_of_maps(reduction, source, std::get<Instance>(target), before, after);
  }
  return finding;
}

Claim reduction_claim(const Reduction& reduction) {
  Claim claim = claim_with(
      reduction, [=](Draw& draw, std::size_t) { return draw_source(reduction, draw); }, ask_both);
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
  const auto generate = [](Draw& draw, std::size_t index) {
    return random_n3dm(draw, 10 - static_cast<int>(index % 6), draw.percent(60));
  };
  Claim claim = claim_with(reduction, generate, ask_engine);
  claim.name += "-large";
  claim.usual_cases = 24;
  return claim;
}

}  // namespace shiftclass::verify
