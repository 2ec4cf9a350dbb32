#include "reductions/toolkit.hpp"

#include <map>

#include "lib/model/limits.hpp"
#include "lib/model/result.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {

void require_short_dummy_value(const Instance& source) {
  const Rational value = dummy_value(source);
  if (std::max(value.numerator().str().size(), value.denominator().str().size()) > limits::digits) {
    throw InputError(
        "the sum of the values, which each dummy job must exceed, is past the limit on digits");
  }
}

Schedule compact_schedule(const Result& result) {
  Schedule schedule = result.schedule.value_or(Schedule{});
  std::map<std::size_t, std::map<std::int64_t, std::int64_t>> numbers;
  for (Placement& placement : schedule) {
    auto& in_shift = numbers[placement.shift];
    placement.machine = in_shift.emplace(placement.machine, std::ssize(in_shift) + 1).first->second;
  }
  return schedule;
}

Reduction keeping_schedules(Reduction reduction) {
  reduction.forward = [](const AnyProblem&, const Instance&, const Result& solution) {
    return compact_schedule(solution);
  };
  reduction.back =
      from<Instance>([](const Instance& source, const Instance&, const Schedule& schedule) {
        return result_with(source, schedule);
      });
  return reduction;
}

}  // namespace shiftclass::reduction
