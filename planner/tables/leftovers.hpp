#pragma once

#include "planner/tables/table.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass::tables {

/// What the two tables hold that has no part in the rota that was read from them, and that the user
/// has not set aside. `is_one_file`: both come from one workbook, perhaps under two names.
std::vector<Unread> unread_in(const Table& jobs, const Table& shifts, bool is_one_file,
                              const Rota& rota);

}  // namespace shiftclass::tables
