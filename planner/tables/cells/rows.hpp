// Rows of text, as a file has them.
#pragma once

#include <algorithm>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "planner/rota/unread.hpp"

namespace shiftclass::tables {

inline constexpr std::size_t most_columns = 16'384;  // As in a spreadsheet.

/// The text of a cell whose formula was saved without its value.
inline constexpr std::string_view uncalculated = "#UNCALCULATED";

struct TableRow {
  std::size_t number = 0;            ///< From 1, as the spreadsheet shows it.
  std::vector<std::string> cells{};  ///< Tidied. The last is not empty.
  /// In a workbook: the cells that it holds as numbers, so that their decimal mark is a point.
  std::vector<bool> typed{};
  std::size_t width = 0;  ///< In CSV: with the empty cells at its end.
  bool hidden = false;
  bool is_banner = false;  ///< One cell that is merged across the row.
};

/// The cells that are not empty, with commas between them. One that is merged stands once, unless
/// it is as short as a tick.
inline std::string text_of(const TableRow& row) {
  std::string text;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    if (!row.cells[k].empty() && (k == 0 || row.cells[k] != row.cells[k - 1] ||
                                  (row.cells[k].size() <= 3 && !row.is_banner)))
      text += (text.empty() ? "" : ", ") + row.cells[k];
  }
  return text;
}

/// The number of its cells that are not empty.
inline std::size_t filled_cells(const TableRow& row) {
  return row.cells.size() - std::ranges::count(row.cells, "");
}

/// The first of those.
inline const std::string& first_text(const TableRow& row) {
  return *std::ranges::find_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
}

/// A row's number, and a column from 0.
using CellPlace = std::pair<std::size_t, std::size_t>;

/// All that a CSV file or one sheet of a workbook holds.
struct Grid {
  std::string origin{};  ///< What messages call it.
  std::string sheet{};   ///< Empty for CSV.
  char delimiter = 0;    ///< 0 for a sheet.
  bool from_1904 = false;
  std::vector<TableRow> rows{};  ///< Without the empty ones.
  /// What the rows do not show: comments, text boxes, and what is struck through or hidden.
  std::vector<Unread> marks{};
  std::set<CellPlace> struck{};  ///< The cells of which all the text is struck through.
};

/// Gives each row that is not empty, and then nothing. Throws InputError.
using RowSource = std::function<std::optional<TableRow>()>;

}  // namespace shiftclass::tables
