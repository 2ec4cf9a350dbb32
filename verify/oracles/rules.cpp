#include <algorithm>
#include <stdexcept>

#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

std::optional<Rational> worth_of(const Instance& instance, const Schedule& schedule) {
  if (instance.problem != Problem::mscs && schedule.size() != instance.jobs.size())
    return std::nullopt;
  Rational worth;
  for (std::size_t i = 0; i < schedule.size(); ++i) {
    const Placement& p = schedule[i];
    if (p.job >= instance.jobs.size() || p.shift >= instance.shifts.size()) return std::nullopt;
    const Job& job = instance.jobs[p.job];
    const Shift& shift = instance.shifts[p.shift];
    if (p.machine < 1 || p.machine > shift.machines || job.start < shift.begin ||
        job.finish > shift.end)
      return std::nullopt;
    if (!job.licence.empty() && std::ranges::count(shift.licences, job.licence) == 0)
      return std::nullopt;
    bool first_on_machine = true;
    for (std::size_t k = 0; k < i; ++k) {
      const Placement& q = schedule[k];
      if (q.job == p.job) return std::nullopt;
      if (q.shift != p.shift || q.machine != p.machine) continue;
      if (instance.jobs[q.job].start < job.finish && job.start < instance.jobs[q.job].finish)
        return std::nullopt;
      first_on_machine = false;
    }
    if (instance.problem == Problem::mscs) worth += job.value;
    if (instance.problem == Problem::scd && first_on_machine) worth += shift.cost;
  }
  return worth;
}

std::string describe(Status status, const std::optional<Rational>& value) {
  return std::string(name_of(status)) + (value ? ", " + value->str() : "");
}

Answer ask_both(const AnyProblem& instance, Z3Question question) {
  Answer exhaustive = ask_exhaustive(instance);
  if (exhaustive.value) question.hint = exhaustive.value;
  if (question.threshold && exhaustive.value) {
    const bool reached = problem_of(instance) == Problem::scd
                             ? exhaustive.value <= question.threshold
                             : exhaustive.value >= question.threshold;
    exhaustive = {reached ? Status::feasible : Status::infeasible};
  }
  Answer z3 = ask_z3(instance, question);
  const bool both_decide = exhaustive.status != Status::unknown && z3.status != Status::unknown;
  if (both_decide && (exhaustive.status != z3.status || exhaustive.value != z3.value)) {
    throw std::logic_error("the oracles disagree: exhaustive search says " +
                           describe(exhaustive.status, exhaustive.value) + ", and Z3 says " +
                           describe(z3.status, z3.value));
  }
  return z3;
}

}  // namespace shiftclass::verify
