// What follows from a schedule.
#pragma once

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass {

/// How many different machines of each shift carry a job.
std::vector<std::int64_t> machines_used(const Instance& instance, const Schedule& schedule);

/// The value of the jobs in MSCS, the cost of the machines in SCD, and otherwise nothing.
std::optional<Rational> value_of(const Instance& instance, const Schedule& schedule);

/// The result that has this schedule, in order of jobs, and its value. The status is feasible,
/// or optimal where the problem has an objective.
Result result_with(const Instance& instance, Schedule schedule);

inline bool has_solution(const Result& result) {
  return result.schedule || result.stints || result.matching || result.colouring || result.model ||
         result.vertices;
}

}  // namespace shiftclass
