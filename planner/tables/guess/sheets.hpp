// Where a table is in its file: the delimiter or the sheet, and the header.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/guess/header.hpp"

namespace shiftclass::tables {

/// A table of which only the header is known.
struct Located {
  Draft blank{};  ///< With its grid, its spelling and its codes, and no columns or rows.
  std::span<const TableRow> rows{};
  std::optional<Header> header{};
};

/// What is being looked for.
struct Search {
  Rows kind = Rows::jobs;  ///< People and shifts are not yet told apart.
  const SheetOptions* options = nullptr;
  std::vector<TableFile*> files{};  ///< Those whose sheets may hold its legend.
  const Grid* of_jobs = nullptr;    ///< If that is known. It is no legend.
};

/// In these rows of the grid.
Located locate_in(const Grid& grid, std::span<const TableRow> rows, const Search& search);

/// In the sheet that is `wanted`; or else in the only one with a header; or of several, in the one
/// that their names point to. Throws InputError.
Located locate(TableFile& file, const std::string& wanted, const Search& search);

}  // namespace shiftclass::tables
