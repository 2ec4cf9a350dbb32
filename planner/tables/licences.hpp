#pragma once

#include <string>
#include <vector>

#include "planner/tables/table.hpp"
#include "shiftclass/instance.hpp"

namespace shiftclass::tables {

/// All that the row's columns of skills say, as one list.
std::string licences_in(const Table& table, const TableRow& row);

/// Takes an instance whose licences are still such lists, one to a job and one to a shift. It
/// splits them, and matches them whatever their letter case. A job with several needs them all, or
/// one of those with "or" between them: they become one licence, which the shifts that qualify
/// have. A cell that is more than a plain list gets a caveat with what it was taken to give.
void resolve_licences(Instance& instance, std::vector<std::string>& notes,
                      std::vector<std::string>& caveats);

}  // namespace shiftclass::tables
