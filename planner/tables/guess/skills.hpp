// Cells of skills that are more than a plain list, such as "all except hoist".
#pragma once

#include "planner/tables/guess/vocabulary.hpp"

namespace shiftclass::tables {

/// Folded: the skills that the jobs ask for.
Vocabulary skills_needed(const Draft& jobs);

/// Each as the plain list that it stands for. `needed` is of no use for the table of jobs.
Words meanings_of_skills(const Draft& table, std::size_t column, const Vocabulary& needed);

}  // namespace shiftclass::tables
