// Which cells of a table have had their say in the rota. Whatever is left is unread. So a cell that
// some code forgets is shown to the user, and is not lost.
#pragma once

#include <span>

#include "planner/tables/cells/rows.hpp"

namespace shiftclass::tables {

class Ledger {
 public:
  /// The rows are in order. Their empty cells are entered at once.
  explicit Ledger(std::span<const TableRow> rows);

  /// By the row's number, and the column from 0. A cell that the rows lack counts as entered.
  void enter(std::size_t row, std::size_t column);
  [[nodiscard]] bool has(std::size_t row, std::size_t column) const;

 private:
  [[nodiscard]] std::optional<std::size_t> index_of(std::size_t row, std::size_t column) const;

  std::vector<std::size_t> numbers_;
  std::vector<std::size_t> starts_;  // Into `entered_`, for each row and for the end.
  std::vector<bool> entered_;
  mutable std::size_t last_ = 0;  // The cells of a row are asked for together.
};

}  // namespace shiftclass::tables
