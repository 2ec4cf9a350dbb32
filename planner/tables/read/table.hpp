// A table, once its reading has said where its header is and what its columns are for.
#pragma once

#include <deque>
#include <span>

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/read/cell.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {

/// It refers to its grid and to its reading.
struct Table : TableOf<Column> {
  const Grid* grid = nullptr;
  bool has_times = false;  ///< Otherwise its rows are there all day.
  /// Copies of the rows that have something filled in, such as the day of the row above.
  std::deque<TableRow> filled_in{};
  /// Titles, remarks and totals, without whatever in them is used.
  std::vector<TableRow> passed_over{};
  // By their numbers:
  std::set<std::size_t> bare_rows{};  ///< Those with only a name, among rows with times.
  std::set<std::size_t> odd_rows{};   ///< Those that were taken for people, and may be remarks.
  std::set<std::size_t> left_out{};   ///< Those that are struck through or hidden, if so asked.

  /// A title such as "Week commencing 2 March 2026".
  struct WeekTitle {
    std::string date{};
    std::string text{};  ///< All of it, or empty if the title says more, and so is unread anyway.
  };
  std::map<std::size_t, WeekTitle> weeks{};  ///< By the numbers of their rows.
  /// They date the rows under them. Otherwise the plan is for a week without dates, or the rows
  /// have their own.
  bool uses_weeks = false;
  Column week_column{};
  [[nodiscard]] Cell week_cell(const TableRow& row) const;

  std::set<CellPlace>
      blanked{};  ///< The cells that are struck through, and were taken to be empty.

  /// Whether some cell of the column, among its first so many that are not blank, passes the test.
  [[nodiscard]] bool any_cell(std::size_t column, const std::function<bool(const Cell&)>& test,
                              std::size_t most = 200) const;
};

/// All the tables of a rota. Cells point into it, so that it stays where it is.
struct Tables {
  Table jobs{};  ///< It has no rows if there is no file of jobs.
  Table staff{};
  std::deque<Table> further{};  ///< Of absences, and of skills.
  /// The sheets that hold a legend and no table, with what else they hold.
  std::vector<std::pair<const Grid*, std::vector<TableRow>>> legend_sheets{};

  [[nodiscard]] std::vector<const Table*> all() const;
};

/// Null if a header is not found, which is then among the questions.
std::unique_ptr<Tables> open_tables(const TableFiles& files, const Reading& reading,
                                    Questions& questions, std::vector<std::string>& notes);

/// The grid of a table, and the rows of it that are that table's. Throws InputError.
std::pair<const Grid*, std::span<const TableRow>> rows_of(const TableFiles& files,
                                                          const Reading& reading,
                                                          const TableReading& table);

/// Throws InputError if the two are one sheet.
void require_two_tables(const Grid* jobs, const Grid* staff);

/// The most rows that such a table may have.
std::size_t row_limit(Sheet sheet);
/// Throws InputError if so many rows are past that.
void require_within_rows(const TableBase& table, std::size_t rows);

}  // namespace shiftclass::tables
