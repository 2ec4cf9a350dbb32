// Running a reduction in each direction.
#include <fmt/core.h>

#include "lib/model/certificate.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/result.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

// A name may hold a whole set of shifts.
std::string short_name(const Reduction& reduction) {
  return printable(reduction.name.size() <= 60 ? reduction.name
                                               : reduction.name.substr(0, 60) + "...");
}

void require_shifts(const Reduction& reduction, const Instance& source) {
  if (!reduction.allows_licences && uses_licences(source))
    throw InputError("does not take jobs with licences");
  const ShiftSet allowed = sorted_unique(reduction.source_shifts);
  for (const Interval& shift : allowed.empty() ? ShiftSet{} : shift_set_of(source)) {
    if (std::ranges::binary_search(allowed, shift)) continue;
    throw InputError("takes shifts of " + quote(to_string(allowed)) +
                     " only, and the instance has " + to_string(shift));
  }
}

void require_short_numbers(const Instance& target) {
  const auto require = [](const Rational& x) {
    constexpr auto surely_short = static_cast<std::int64_t>(3 * limits::digits);
    for (const Rational& part : {abs(x.numerator()), x.denominator()}) {
      if (part.numerator_bits() > surely_short && part.str().size() > limits::digits) {
        throw InputError("the target would have a number past the limit on digits");
      }
    }
  };
  for (const Job& job : target.jobs)
    std::ranges::for_each(std::array{job.start, job.finish, job.value}, require);
  for (const Shift& shift : target.shifts)
    std::ranges::for_each(std::array{shift.begin, shift.end, shift.cost}, require);
}

}  // namespace

Size size_of(const AnyProblem& instance) {
  if (const auto* numbers = std::get_if<N3dm>(&instance)) return {numbers->a.size()};
  if (const auto* circle = std::get_if<ArcColouring>(&instance)) return {circle->arcs.size()};
  if (const auto* formula = std::get_if<Formula>(&instance))
    return {static_cast<std::uint64_t>(formula->variables), formula->clauses.size()};
  if (const auto* graph = std::get_if<Graph>(&instance)) {
    return {static_cast<std::uint64_t>(graph->vertices), graph->edges.size(),
            static_cast<std::uint64_t>(std::min(graph->k, graph->vertices + 1))};
  }
  if (const auto* own = std::get_if<OwnInstance>(&instance)) return {own->text.size()};
  const auto& scheduling = std::get<Instance>(instance);
  Size size{scheduling.jobs.size(), scheduling.shifts.size()};
  for (std::size_t z = 0; z < size.shifts; ++z) size.machines += usable_machines(scheduling, z);
  return size;
}

void reduction::require_domain(const Reduction& reduction, const AnyProblem& source) {
  validate(source);
  try {
    if (std::ranges::find(reduction.sources, problem_of(source)) == reduction.sources.end()) {
      std::string names;
      for (const Problem problem : reduction.sources)
        names += (names.empty() ? "" : " or ") + std::string(name_of(problem));
      throw InputError(
          fmt::format("takes {}, and the instance is {}", names, name_of(problem_of(source))));
    }
    if (const auto* scheduling = std::get_if<Instance>(&source))
      require_shifts(reduction, *scheduling);
    const Size size = reduction.size_bound ? reduction.size_bound(size_of(source)) : Size{};
    if (size.jobs > limits::jobs || size.shifts > limits::shifts) {
      throw InputError(fmt::format("the target could have {} and {}, past the limits of {} and {}",
                                   counted(size.jobs, "job"), counted(size.shifts, "shift"),
                                   limits::jobs, limits::shifts));
    }
    if (reduction.precondition) reduction.precondition(source);
  } catch (const InputError& error) {
    throw InputError(short_name(reduction), error.what());
  }
}

Instance reduce(const Reduction& reduction, const AnyProblem& source) {
  reduction::require_domain(reduction, source);
  Instance target = reduction.map(source);
  try {
    validate(target);
    require_short_numbers(target);
  } catch (const InputError& error) {
    throw InputError("the target of " + short_name(reduction), error.what());
  }
  name_the_unnamed(target);
  return target;
}

Relation relation_of(const Reduction& reduction, const AnyProblem& source) {
  return reduction.relation ? reduction.relation(source) : Relation{};
}

Result lift(const Reduction& reduction, const AnyProblem& source, const Result& target_result) {
  if (!reduction.back) throw InputError(short_name(reduction), "has no map of solutions back");
  const AnyProblem target = reduce(reduction, source);
  const auto [kind, amount] = relation_of(reduction, source);
  const Status status = target_result.status;
  if (target_result.schedule || status == Status::feasible || status == Status::optimal) {
    const Verdict verdict = check_solution(target, target_result);
    if (!verdict.valid) throw InputError("the result to lift", verdict.reason);
  }
  const bool to_threshold = kind == Relation::Kind::threshold;
  const bool decisive =
      to_threshold
          ? target_result.value && reaches(problem_of(target), *target_result.value, amount)
          : status == Status::optimal || !has_objective(problem_of(source));
  Result lifted;
  if (target_result.schedule) {
    std::optional<Result> solution =
        reduction.back(source, std::get<Instance>(target), *target_result.schedule);
    if (solution && check_solution(source, *solution).valid) {
      lifted = std::move(*solution);
      if (!decisive && has_objective(problem_of(source))) lifted.status = Status::unknown;
    } else if (decisive) {
      throw InputError("the result to lift", "its schedule maps back to no solution of the source");
    }
  }
  const std::optional<Rational>& bound =
      status == Status::optimal ? target_result.value : target_result.bound;
  const bool refuted = status == Status::infeasible ||
                       (to_threshold && bound && !reaches(problem_of(target), *bound, amount));
  if (refuted && !has_solution(lifted)) lifted.status = Status::infeasible;
  if (!to_threshold && target_result.bound) lifted.bound = *target_result.bound - amount;
  lifted.method = target_result.method + " through " + short_name(reduction);
  if (target_result.certificate && lifted.status != Status::feasible) {
    Certificate certificate = *target_result.certificate;
    certificate.via = reduction.name + (certificate.via.empty() ? "" : "+" + certificate.via);
    lifted.certificate = std::make_shared<const Certificate>(std::move(certificate));
  }
  return lifted;
}

}  // namespace shiftclass
