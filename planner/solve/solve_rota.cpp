// Reduce, solve, lift and check.
#include "planner/solve/solve_rota.hpp"

#include <stdexcept>

#include "lib/model/certificate.hpp"
#include "lib/runtime/budget.hpp"
#include "planner/duties/search.hpp"

namespace shiftclass {
namespace rules {
namespace {

std::shared_ptr<const Certificate> certificate_via(const char* via, const Result& result) {
  if (!result.certificate) return nullptr;
  Certificate certificate = *result.certificate;
  certificate.via = via;
  return std::make_shared<const Certificate>(std::move(certificate));
}

// `fallback` is a schedule with the required jobs, for where a limit leaves the solver without one.
Result solve_reduced(const Reduced& reduced, SolveOptions options,
                     const std::optional<Schedule>& fallback) {
  const Rota& rota = *reduced.rota;
  if (options.progress) {
    options.progress = [show = options.progress,
                        offset = reduced.offset.to_double()](Progress now) {
      if (now.value) *now.value -= offset;
      if (now.bound) *now.bound -= offset;
      show(now);
    };
  }
  const Result found = solve(reduced.target, options);
  Result result;
  if (found.schedule) result = rota_result_with(rota, lift_schedule(reduced, *found.schedule));
  result.status = found.status;
  const bool may_lack_required =
      rota.instance.problem == Problem::mscs && (found.status == Status::unknown || !fallback);
  if (may_lack_required && !check_rota_solution(rota, result).valid) {
    result = fallback ? rota_result_with(rota, *fallback) : Result{};
    result.status = Status::unknown;
  }
  const std::optional<Rational>& bound = found.bound ? found.bound : found.value;
  if (result.status == Status::optimal && result.value != bound.value_or(0) - reduced.offset)
    throw std::logic_error("the lifted schedule does not have the value that was proved best");
  if (result.status == Status::unknown && bound) result.bound = *bound - reduced.offset;
  if (result.value && result.value == result.bound) {
    result.status = Status::optimal;
    result.bound.reset();
  }
  result.method = found.method;
  result.certificate = certificate_via(via_rules, found);
  return result;
}

}  // namespace

Result solve_through(const Rota& rota, const SolveOptions& options,
                     const std::vector<Step>& through) {
  const Budget budget(options);
  std::optional<Schedule> fallback = Schedule{};
  if (rota.instance.problem == Problem::mscs &&
      std::ranges::any_of(rota.rules.jobs, &JobRules::required)) {
    const auto [required, jobs] = required_jobs(rota);
    SolveOptions any_method = budget.remaining();
    any_method.method = "auto";
    Result first = solve_reduced(reduce_rota(required, through), any_method, {});
    if (first.status == Status::infeasible) {
      first.certificate = certificate_via(via_required, first);
      return first;
    }
    fallback = std::move(first.schedule);
    for (std::size_t i = 0; fallback && i < fallback->size(); ++i)
      (*fallback)[i].job = jobs[(*fallback)[i].job];
  }
  const Reduced reduced = reduce_rota(rota, through);
  return solve_reduced(reduced, budget.remaining(), fallback);
}

}  // namespace rules

Result solve_rota(const Rota& rota, const SolveOptions& options) {
  if (!uses_rules(rota.rules)) return solve(rota.instance, options);
  validate_rota(rota);
  const Budget budget(options);
  Result result;
  if (needs_duties(rota.rules)) {
    const duties::Model model = duties::duty_model(rota);
    result = duties::solve_duties(rota, model, budget.remaining());
  } else {
    result = rules::solve_through(rota, options, rules::steps());
  }
  // Either way has checked its certificate already.
  const Verdict verdict = result.schedule ? check_rota_solution(rota, result) : Verdict{true};
  if (!verdict.valid)
    throw std::logic_error("the lifted schedule fails its check: " + verdict.reason);
  return result;
}

}  // namespace shiftclass
