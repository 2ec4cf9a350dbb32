// A table as a spreadsheet saves it: CSV or TSV, in any usual encoding, perhaps under a title.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "planner/tables/columns.hpp"

namespace shiftclass::tables {

struct TableRow {
  std::size_t number = 0;            ///< From 1, as the spreadsheet shows it.
  std::vector<std::string> cells{};  ///< Trimmed.
};

struct Table {
  std::string origin{};
  char delimiter = ',';
  TableRow header{};
  Columns columns{};
  std::vector<TableRow> rows{};  ///< Without the empty ones.

  [[nodiscard]] bool has(Role role) const { return columns.of(role).has_value(); }
  /// Both are empty if the table has no such column.
  [[nodiscard]] std::string_view heading(Role role) const { return cell(header, role); }
  [[nodiscard]] std::string_view cell(const TableRow& row, Role role) const;
  /// Throws InputError, with the file, row and column.
  [[noreturn]] void refuse(const TableRow& row, Role role, const std::string& cause) const;
};

struct SheetFile {
  std::string bytes{};
  std::string origin{};
};

/// The header is the first row that names a start and an end, and that also settles the delimiter.
/// An empty `encoding` means UTF-8 or UTF-16, or failing those Windows-1252. What was assumed or
/// passed over is added to `notes`.
Table read_table(SheetFile file, Sheet sheet, const std::string& encoding,
                 std::vector<std::string>& notes);

/// Without white space at both ends, of Unicode's kinds too, and with those inside made plain.
std::string tidied(std::string_view text);

}  // namespace shiftclass::tables
