#include "planner/planning/plan.hpp"

#include <fmt/core.h>

#include "lib/io/files.hpp"
#include "planner/tables/earlier_plan.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass {

Result solve_without_shifts(const AnyProblem& instance, const PlanOptions& options) {
  if (has_wishes(options)) throw InputError("--balance and --previous need jobs and shifts");
  return solve_any(instance, options.solving);
}

Plan::Plan(const Rota& rota, const Notation& notation, PlanOptions options)
    : options_(std::move(options)), report_{&rota, &result_, &notation} {
  const InputFile& previous = options_.previous;
  if (has_wishes(options_) && rota.instance.problem == Problem::preemptive_scs)
    throw InputError("--balance and --previous are not for preemptive-scs");
  if (!previous.name.empty())
    earlier_ = tables::read_earlier_plan(previous.bytes, origin_of(previous.name), rota, notation);
}

void Plan::solve() {
  result_ = solve_rota(*report_.rota, options_.solving);
  refine_plan(*report_.rota, result_);
}

void Plan::explain() {
  begin_step("looking for the reason");
  SolveOptions options = options_.solving;
  options.time_limit = options_.explain_seconds;
  explanation_ = shiftclass::explain(*report_.rota, result_, options).value_or(Explanation{});
  report_.explanation = &explanation_;
  if (explanation_.partial) refine_plan(explanation_.partial_rota, *explanation_.partial);
}

void Plan::begin_step(const std::string& step) const {
  if (options_.on_step) options_.on_step(step);
}

void Plan::refine_plan(const Rota& rota, Result& result) {
  if (!result.schedule || !has_wishes(options_)) return;
  begin_step("solved; choosing among the plans of this value");
  SolveOptions options = options_.solving;
  options.time_limit = options_.refine_seconds;
  try {
    report_.refinement =
        refine(rota, result, {earlier_ ? &*earlier_ : nullptr, options_.balance}, options);
  } catch (const InputError& error) {
    if (!options_.on_note) throw;
    options_.on_note(
        fmt::format("--balance and --previous are NOT applied, since {}", error.what()));
  }
}

}  // namespace shiftclass
