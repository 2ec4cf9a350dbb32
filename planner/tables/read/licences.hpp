// The skills that jobs need and that people have.
#pragma once

#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"
#include "shiftclass/instance.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass::tables {

/// The names in a list of skills. In that of a person "*" is every skill, and "-hoist" is an
/// exception to that.
std::vector<std::string_view> skill_names(std::string_view list);

/// All that the row's columns of skills say, as one text. Two such texts may be put end to end.
std::string licences_in(const Table& table, const TableRow& row);

/// The same, for the person who heads a column `person-can-do`.
std::string jobs_ticked(const Table& table, std::size_t column);

/// Adds what the tables of skills say of each shift's person. `rows` are those of the shifts.
/// Throws InputError.
void add_further_skills(const Tables& tables, const std::vector<TimedRow>& rows,
                        const Workers& workers, Instance& instance);

/// Takes an instance whose licences are still such texts, one to a job and one to a shift, and
/// matches them whatever their letter case. A job with several needs them all, or one of those with
/// "or" between them: they become one licence, which the shifts that qualify have. A job that a
/// column `can-do-job` is about needs a tick there. `names` has what each job is called.
void resolve_licences(const Tables& tables, const std::vector<std::string_view>& names, Rota& rota,
                      Notation& notation, std::vector<std::string>& notes);

}  // namespace shiftclass::tables
