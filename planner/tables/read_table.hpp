// From the bytes of a CSV file or a workbook to a table.
#pragma once

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

struct SheetFile {
  std::string bytes{};
  std::string origin{};
  std::string worksheet{};  ///< Of a workbook: its name, or its position from 1. May be empty.
};

/// What was assumed or passed over is added to `notes`. Throws InputError.
Table read_table(SheetFile file, Sheet sheet, const SheetOptions& options,
                 std::vector<std::string>& notes);

}  // namespace shiftclass::tables
