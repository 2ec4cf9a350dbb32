// A planner's two tables as a rota. docs/spreadsheets.md gives the rules.
#pragma once

#include <vector>

#include "planner/tables/read_table.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass::tables {

struct Spreadsheet {
  Rota rota{};
  Notation notation{};
  std::vector<std::string> notes{};  ///< How each table was read, and then what was assumed.
};

/// Throws InputError, with the file, row and column.
Spreadsheet read_spreadsheet(SheetFile jobs, SheetFile shifts, const SheetOptions& options = {});

/// Only the names and times of a table of shifts, whatever else it says.
Spreadsheet read_shift_times(SheetFile shifts);

}  // namespace shiftclass::tables
