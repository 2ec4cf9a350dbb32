// Which row is the header.
#pragma once

#include <span>

#include "planner/tables/options.hpp"
#include "planner/tables/table.hpp"

namespace shiftclass::tables {

inline constexpr std::size_t most_title_rows = 100;
/// So many rows under a header are looked at to judge it.
inline constexpr std::size_t sample_rows = 30;

struct Header {
  std::size_t index = 0;          ///< Into the rows.
  std::size_t first_data = 0;     ///< After a row of units, if there is one.
  std::vector<Column> columns{};  ///< As the headings suggest them.
  /// Whether it gives times, and then how many roles it has. A list of people may give no times.
  std::pair<bool, std::size_t> merit{};
};

/// A title may name a start and an end as well, so that the row with the most roles wins.
std::optional<Header> find_header(std::span<const TableRow> rows, Sheet sheet,
                                  const SheetOptions& options);

}  // namespace shiftclass::tables
