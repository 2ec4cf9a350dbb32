#include <memory>

#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Steps = std::vector<Reduction>;

// The source, and the instance after each of the first `count` steps.
std::vector<AnyInstance> trail_of(const Steps& steps, const AnyInstance& source,
                                  std::size_t count) {
  std::vector<AnyInstance> trail = {source};
  for (std::size_t k = 0; k < count; ++k) trail.emplace_back(reduce(steps[k], trail.back()));
  return trail;
}

Relation relation_through(const Steps& steps, const AnyInstance& source) {
  const std::vector<AnyInstance> trail = trail_of(steps, source, steps.size() - 1);
  Relation total;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    const Relation step = relation_of(steps[k], trail[k]);
    if (step.kind == Relation::Kind::threshold) total = {step.kind, 0};
    total.amount += step.amount;
  }
  return total;
}

Schedule forward_through(const Steps& steps, const AnyInstance& source, Result solution) {
  const std::vector<AnyInstance> trail = trail_of(steps, source, steps.size());
  for (std::size_t k = 0; k < steps.size(); ++k) {
    solution = {.schedule = steps[k].forward(trail[k], std::get<Instance>(trail[k + 1]), solution)};
  }
  return solution.schedule.value_or(Schedule{});
}

std::optional<Result> back_through(const Steps& steps, const AnyInstance& source,
                                   const Schedule& schedule) {
  const std::vector<AnyInstance> trail = trail_of(steps, source, steps.size());
  std::optional<Result> solution = Result{.schedule = schedule};
  for (std::size_t k = steps.size(); k-- > 0;) {
    solution = steps[k].back(trail[k], std::get<Instance>(trail[k + 1]),
                             solution->schedule.value_or(Schedule{}));
    if (!solution || (k > 0 && !check_solution(trail[k], *solution).valid)) return std::nullopt;
  }
  return solution;
}

}  // namespace

Reduction compose(std::vector<Reduction> steps) {
  if (steps.empty()) throw InputError("a chain needs at least one reduction");
  if (steps.size() == 1) return std::move(steps.front());
  const auto chain = std::make_shared<const Steps>(std::move(steps));
  const auto all_have = [&](auto member) {
    return std::ranges::all_of(
        *chain, [&](const Reduction& step) { return static_cast<bool>(step.*member); });
  };
  Reduction whole{.sources = chain->front().sources,
                  .source_shifts = chain->front().source_shifts,
                  .allows_licences = chain->front().allows_licences};
  for (const Reduction& step : *chain) whole.name += (whole.name.empty() ? "" : "+") + step.name;
  whole.summary = "a chain of " + std::to_string(chain->size()) + " reductions";
  whole.precondition = [chain](const AnyInstance& source) {
    reduction::require_domain(chain->back(), trail_of(*chain, source, chain->size() - 1).back());
  };
  whole.map = [chain](const AnyInstance& source) {
    return std::get<Instance>(trail_of(*chain, source, chain->size()).back());
  };
  whole.relation = [chain](const AnyInstance& source) { return relation_through(*chain, source); };
  if (all_have(&Reduction::size_bound)) {
    whole.size_bound = [chain](Size size) {
      constexpr std::uint64_t huge = std::uint64_t{1}
                                     << 30;  // Past every limit, and safe to square.
      for (const Reduction& step : *chain) {
        size = step.size_bound({std::min(size.jobs, huge), std::min(size.shifts, huge),
                                std::min(size.machines, huge)});
      }
      return size;
    };
  }
  if (all_have(&Reduction::forward)) {
    whole.forward = [chain](const AnyInstance& source, const Instance&, const Result& solution) {
      return forward_through(*chain, source, solution);
    };
  }
  if (all_have(&Reduction::back)) {
    whole.back = [chain](const AnyInstance& source, const Instance&, const Schedule& schedule) {
      return back_through(*chain, source, schedule);
    };
  }
  return whole;
}

}  // namespace shiftclass
