// How the tables were understood, in words.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"

namespace shiftclass::tables {

/// The role of each column and the kind of its times, and then the columns that play no part.
/// `rows` says what its rows became, such as "12 jobs".
std::vector<std::string> summary_of(const Table& table, const std::string& rows,
                                    const std::string& times, Problem problem);

/// The first two jobs and the first two people or shifts, as the rota has them.
std::vector<std::string> examples_of(const Tables& tables, const Timeline& timeline,
                                     const Spreadsheet& sheet);

}  // namespace shiftclass::tables
