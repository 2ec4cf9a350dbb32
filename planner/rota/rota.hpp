// Small facts about a rota that every part of the planner needs.
#pragma once

#include <optional>

#include "shiftclass/rota.hpp"

namespace shiftclass {

const ShiftRules& rules_of_shift(const Rules& rules, std::size_t shift);
const JobRules& rules_of_job(const Rules& rules, std::size_t job);

/// If not, the rota is its instance, and is solved, checked and stored as that.
bool uses_rules(const Rules& rules);
/// It has limits or places, so that the paper's model cannot express it: see planner/duties/.
bool needs_duties(const Rules& rules);
/// The oldest format that has all these rules.
int format_of(const Rules& rules);
bool has_people(const Rules& rules);

/// The least time after this job, before any travel: the gap, or its buffer.
const Rational& gap_after(const Rules& rules, std::size_t job);
Rational longest_gap(const Rules& rules);

/// What jobs call the shift: its person, or else its id.
std::string worker_name(const Rota& rota, std::size_t shift);

/// For each shift, the first of its person's shifts, or else itself.
std::vector<std::size_t> first_shifts(const Rota& rota);

/// As result_with: a job's value counts once, and so does a person's cost. Travel is paid for.
Result rota_result_with(const Rota& rota, Schedule schedule);

/// The same rota with only these jobs, and with this question.
Rota with_jobs(const Rota& rota, const std::vector<std::size_t>& jobs, Problem problem);

}  // namespace shiftclass
