#pragma once

#include "planner/tables/table.hpp"
#include "shiftclass/instance.hpp"

namespace shiftclass::tables {

/// How the table was read: the role of each column and the kind of its times, and then the columns
/// that play no part. `rows` says what its rows became, such as "12 jobs".
std::vector<std::string> reading_of(const Table& table, const std::string& rows,
                                    const std::string& times, Problem problem);

}  // namespace shiftclass::tables
