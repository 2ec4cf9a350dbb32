// Small facts about an instance that every layer needs.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "lib/model/limits.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/instance.hpp"

namespace shiftclass {

template <class Number>
bool is_licensed(const BasicJob<Number>& job, const BasicShift<Number>& shift) {
  return job.licence.empty() ||
         std::ranges::find(shift.licences, job.licence) != shift.licences.end();
}

inline bool fits(const Job& job, const Shift& shift) {
  return shift.begin <= job.start && job.finish <= shift.end && is_licensed(job, shift);
}

template <class Number>
bool uses_licences(const BasicInstance<Number>& instance) {
  return std::ranges::any_of(instance.jobs, [](const auto& job) { return !job.licence.empty(); });
}

/// No schedule uses more machines of a shift than there are jobs.
template <class Number>
std::int64_t usable_machines(const BasicInstance<Number>& instance, std::size_t shift) {
  return std::min(instance.shifts[shift].machines, static_cast<std::int64_t>(instance.jobs.size()));
}

inline void require_within_pairs(std::size_t pairs) {
  if (pairs <= limits::fitting_pairs) return;
  throw InputError("instance", "is past the limit of " + std::to_string(limits::fitting_pairs) +
                                   " pairs of a job and a shift that it fits");
}

inline bool is_about_shifts(Problem problem) { return problem <= Problem::preemptive_scs; }

inline bool is_about_a_graph(Problem problem) {
  return problem == Problem::clique || problem == Problem::independent_set ||
         problem == Problem::colouring;
}

inline bool has_objective(Problem problem) {
  return problem == Problem::mscs || problem == Problem::scd;
}

/// Whether a value of MSCS, or a cost of SCD, is as good as the other or better.
inline bool reaches(Problem problem, const Rational& value, const Rational& goal) {
  return problem == Problem::scd ? value <= goal : value >= goal;
}

/// The id of a job or shift, or its position from 1 if it has none.
template <class Item>
std::string name_at(const std::vector<Item>& items, std::size_t index) {
  return items[index].id.empty() ? std::to_string(index + 1) : items[index].id;
}

}  // namespace shiftclass
