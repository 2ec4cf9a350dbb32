#include <memory>
#include <mutex>

#include "reductions/toolkit.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

using Steps = std::vector<Reduction>;

// The source, and the instance after each step. The precondition, the map, the relation and the
// maps of solutions all need them, so that those of the last source are kept.
class Chain {
 public:
  explicit Chain(Steps given) : steps(std::move(given)) {}

  const Steps steps;

  // It has the first `count` steps at least.
  std::shared_ptr<const std::vector<AnyProblem>> trail_of(const AnyProblem& source,
                                                          std::size_t count) const {
    std::unique_lock lock(mutex_);
    auto known = last_;
    lock.unlock();
    const bool is_known = known && known->front() == source;
    if (is_known && known->size() > count) return known;
    std::vector<AnyProblem> trail = is_known ? *known : std::vector{source};
    while (trail.size() <= count) trail.emplace_back(reduce(steps[trail.size() - 1], trail.back()));
    lock.lock();
    return last_ = std::make_shared<const std::vector<AnyProblem>>(std::move(trail));
  }

 private:
  mutable std::mutex mutex_;
  mutable std::shared_ptr<const std::vector<AnyProblem>> last_;
};

Relation relation_through(const Chain& chain, const AnyProblem& source) {
  const Steps& steps = chain.steps;
  const auto kept = chain.trail_of(source, steps.size() - 1);
  const std::vector<AnyProblem>& trail = *kept;
  Relation total;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    const Relation step = relation_of(steps[k], trail[k]);
    if (step.kind == Relation::Kind::threshold) total = {step.kind, 0};
    total.amount += step.amount;
  }
  return total;
}

Schedule forward_through(const Chain& chain, const AnyProblem& source, Result solution) {
  const Steps& steps = chain.steps;
  const auto kept = chain.trail_of(source, steps.size());
  const std::vector<AnyProblem>& trail = *kept;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    solution = {.schedule = steps[k].forward(trail[k], std::get<Instance>(trail[k + 1]), solution)};
  }
  return solution.schedule.value_or(Schedule{});
}

std::optional<Result> back_through(const Chain& chain, const AnyProblem& source,
                                   const Schedule& schedule) {
  const Steps& steps = chain.steps;
  const auto kept = chain.trail_of(source, steps.size());
  const std::vector<AnyProblem>& trail = *kept;
  std::optional<Result> solution = Result{.schedule = schedule};
  for (std::size_t k = steps.size(); k-- > 0;) {
    solution = steps[k].back(trail[k], std::get<Instance>(trail[k + 1]),
                             solution->schedule.value_or(Schedule{}));
    if (!solution || (k > 0 && !check_solution(trail[k], *solution).valid)) return std::nullopt;
  }
  return solution;
}

std::vector<Fact> facts_through(const Chain& chain, const AnyProblem& source,
                                const Instance& target) {
  const Steps& steps = chain.steps;
  const auto trail = chain.trail_of(source, steps.size() - 1);
  std::vector<Fact> facts;
  for (std::size_t k = 0; k < steps.size(); ++k) {
    if (!steps[k].facts) continue;
    const Instance& next = k + 1 < steps.size() ? std::get<Instance>(trail->at(k + 1)) : target;
    for (const auto& [statement, holds] : steps[k].facts(trail->at(k), next))
      facts.push_back({"after " + steps[k].name + ", " + statement, holds});
  }
  return facts;
}

}  // namespace

Reduction compose(std::vector<Reduction> steps) {
  if (steps.empty()) throw InputError("a chain needs at least one reduction");
  if (steps.size() == 1) return std::move(steps.front());
  const auto chain = std::make_shared<const Chain>(std::move(steps));
  const auto all_have = [&](auto member) {
    return std::ranges::all_of(
        chain->steps, [&](const Reduction& step) { return static_cast<bool>(step.*member); });
  };
  Reduction whole{.sources = chain->steps.front().sources,
                  .source_shifts = chain->steps.front().source_shifts,
                  .allows_licences = chain->steps.front().allows_licences,
                  .example_shifts = chain->steps.front().example_shifts};
  for (const Reduction& step : chain->steps)
    whole.name += (whole.name.empty() ? "" : "+") + step.name;
  whole.summary = "a chain of " + std::to_string(chain->steps.size()) + " reductions";
  whole.precondition = [chain](const AnyProblem& source) {
    const std::size_t last = chain->steps.size() - 1;
    reduction::require_domain(chain->steps.back(), chain->trail_of(source, last)->at(last));
  };
  whole.map = [chain](const AnyProblem& source) {
    return std::get<Instance>(chain->trail_of(source, chain->steps.size())->back());
  };
  whole.relation = [chain](const AnyProblem& source) { return relation_through(*chain, source); };
  whole.facts = [chain](const AnyProblem& source, const Instance& target) {
    return facts_through(*chain, source, target);
  };
  if (all_have(&Reduction::size_bound)) {
    whole.size_bound = [chain](Size size) {
      constexpr std::uint64_t huge = std::uint64_t{1}
                                     << 30;  // Past every limit, and safe to square.
      for (const Reduction& step : chain->steps) {
        size = step.size_bound({std::min(size.jobs, huge), std::min(size.shifts, huge),
                                std::min(size.machines, huge)});
      }
      return size;
    };
  }
  if (all_have(&Reduction::forward)) {
    whole.forward = [chain](const AnyProblem& source, const Instance&, const Result& solution) {
      return forward_through(*chain, source, solution);
    };
  }
  if (all_have(&Reduction::back)) {
    whole.back = [chain](const AnyProblem& source, const Instance&, const Schedule& schedule) {
      return back_through(*chain, source, schedule);
    };
  }
  return whole;
}

}  // namespace shiftclass
