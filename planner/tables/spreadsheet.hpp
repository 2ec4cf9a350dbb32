// A planner's two tables as an instance. docs/spreadsheets.md gives the rules.
#pragma once

#include <vector>

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

struct Spreadsheet {
  Instance instance{};
  Notation notation{};
  std::vector<std::string> notes{};  ///< What was assumed, or passed over.
};

/// Throws InputError, with the file, row and column.
Spreadsheet read_spreadsheet(SheetFile jobs, SheetFile shifts, const SheetOptions& options = {});

}  // namespace shiftclass::tables
