// Closes the ledgers: whatever has had no say in the rota, and is not set aside, is unread.
#pragma once

#include "planner/tables/read/read.hpp"
#include "planner/tables/read/timeline.hpp"
#include "planner/tables/read/workers.hpp"

namespace shiftclass::tables {

/// Adds to what the notation has as unread, and gives each word that is in doubt its caveat.
void list_unread(const TableFiles& files, const Tables& tables, const Timeline& timeline,
                 const Workers& workers, const Settings& settings, Spreadsheet& sheet);

}  // namespace shiftclass::tables
