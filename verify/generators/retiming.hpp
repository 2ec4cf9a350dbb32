#pragma once

#include <array>
#include <map>

#include "lib/model/sorted.hpp"

namespace shiftclass::verify {

/// Those of the jobs and the shifts, in order and without repeats.
inline std::vector<Rational> times_of(const Instance& instance) {
  ShiftSet all = shift_set_of(instance);
  for (const Job& job : instance.jobs) all.push_back({job.start, job.finish});
  return endpoints_of(all);
}

/// The instance with each time of a job, and perhaps of a shift, replaced where the table has it.
inline Instance retimed(Instance instance, const std::map<Rational, Rational>& table,
                        bool shifts_too) {
  const auto move = [&](Rational& time) {
    if (const auto found = table.find(time); found != table.end()) time = found->second;
  };
  for (Job& job : instance.jobs)
    std::ranges::for_each(std::array{std::ref(job.start), std::ref(job.finish)}, move);
  for (Shift& shift : instance.shifts) {
    if (shifts_too)
      std::ranges::for_each(std::array{std::ref(shift.begin), std::ref(shift.end)}, move);
  }
  return instance;
}

}  // namespace shiftclass::verify
