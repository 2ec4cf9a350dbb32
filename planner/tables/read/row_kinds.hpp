// Which of the rows under a header are the table's. It goes by their shape, and by no word.
#pragma once

#include "planner/tables/read/cell.hpp"
#include "planner/tables/read/legend.hpp"

namespace shiftclass::tables {

enum class RowKind : std::uint8_t {
  data,
  odd,     ///< It is taken for a person, and looks a little like a remark.
  bare,    ///< Only a name, among rows with times: a heading, a footnote, or a blank week.
  day,     ///< Only a day, which heads the rows under it.
  remark,  ///< Or a line of totals, or part of a legend.
};

struct TableShape {
  const TableBase* table = nullptr;  ///< With all the rows under the header.
  std::vector<Role> roles{};
  bool has_times = false;
  bool has_days_in_rows = false;  ///< So that a row with only a day heads nothing.
  const Legend* legend = nullptr;
  const std::map<std::string, RowRule>* rules = nullptr;
  /// Whether a text has a meaning in this column.
  std::function<bool(std::size_t, const std::string&)> is_known{};
};

/// For each of the table's rows.
std::vector<RowKind> kinds_of_rows(const TableShape& shape);

std::optional<RowRule> rule_for_row(const std::map<std::string, RowRule>& rules,
                                    const TableRow& row);
bool is_lone_day(const TableRow& row, const Spelling& spelling);
/// Such as the dashes under the header of a table in Markdown.
bool is_a_line(const TableRow& row);

/// The rows under the header, without its repeats.
std::vector<std::reference_wrapper<const TableRow>> rows_under(std::span<const TableRow> rows,
                                                               std::size_t header,
                                                               std::size_t first_data);

}  // namespace shiftclass::tables
