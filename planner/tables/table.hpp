// A table whose header is found, and whose columns have their roles.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "planner/rota/unread.hpp"
#include "planner/tables/columns/roles.hpp"
#include "planner/tables/files/rows.hpp"

namespace shiftclass::tables {

struct Table;

/// Some text of a table, and where it stands. It refers to the table.
struct Cell {
  std::string_view text{};
  const Table* table = nullptr;  ///< Null if the table has no such column.
  std::uint32_t row = 0;         ///< Its number.
  std::uint16_t column = 0;
  bool typed = false;  ///< See TableRow.

  [[nodiscard]] bool exists() const { return table != nullptr; }
  [[nodiscard]] const Column& of_column() const;
  [[nodiscard]] Cell part(std::string_view inside) const {
    return {inside, table, row, column, typed};
  }
  /// "'9:05' in row 2 of jobs.csv".
  [[nodiscard]] std::string cited() const;
  /// Throws InputError, with the file, row and column.
  [[noreturn]] void refuse(const std::string& cause) const;
  /// The same, and it says that --ignore leaves the column out.
  [[noreturn]] void refuse_or_ignore(const std::string& cause) const;
  /// Refuses a formula that was saved without its value.
  void require_calculated() const;
};

struct Table {
  std::string origin{};
  Sheet sheet = Sheet::jobs;
  char delimiter = ',';
  bool from_1904 = false;
  std::size_t header_row = 0;
  std::vector<Column> columns{};
  std::vector<TableRow> rows{};  ///< Without the empty ones.
  bool of_people = false;        ///< Its rows are persons, and not shifts.
  std::string week_in_title{};   ///< The date of a title such as "Week commencing 2 March 2026".
  std::size_t week_row = 0;  ///< The number of that title's row, if the title says nothing else.
  /// Titles, remarks and totals.
  std::vector<TableRow> passed_over{};
  /// Of a workbook: what the sheet's rows do not show, and each other sheet that is not empty.
  std::vector<Unread> marks{};
  std::vector<Unread> other_sheets{};

  /// The first column with the role, and all of them.
  [[nodiscard]] std::optional<std::size_t> find(Role role) const;
  [[nodiscard]] std::vector<std::size_t> all(Role role) const;
  [[nodiscard]] bool has(Role role) const { return find(role).has_value(); }
  /// Empty if there is no such column.
  [[nodiscard]] std::string_view heading(Role role) const;

  [[nodiscard]] Cell cell(const TableRow& row, std::optional<std::size_t> column) const;
  [[nodiscard]] Cell cell(const TableRow& row, Role role) const { return cell(row, find(role)); }
  [[nodiscard]] Cell header_cell(std::size_t column) const;
  /// The column's cells that are not blank, up to so many.
  [[nodiscard]] std::vector<std::string_view> values(std::size_t column,
                                                     std::size_t most = 200) const;

  /// The options that give the column this role, or none, as they are typed.
  [[nodiscard]] std::string column_option(std::size_t column, std::string_view role) const;
  [[nodiscard]] std::string ignore_option(std::size_t column) const;
};

}  // namespace shiftclass::tables
