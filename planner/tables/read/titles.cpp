#include "planner/tables/read/titles.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/formats/days.hpp"

namespace shiftclass::tables {
namespace {

// The row above the header, without the cells that became the first part of a heading.
TableRow without_upper_headings(const Table& table, TableRow upper, const TableRow& lower) {
  std::set<std::string> taken;
  for (std::size_t k = 0; k < lower.cells.size(); ++k) {
    const std::string& heading = table.columns[k].heading;
    if (heading != lower.cells[k])
      taken.emplace(trimmed(heading.substr(0, heading.size() - lower.cells[k].size())));
  }
  for (std::string& cell : upper.cells) {
    if (taken.contains(cell)) cell.clear();
  }
  return upper;
}

// A unit is part of what the reading calls its column. Several words may say more than a unit.
TableRow without_units(const Table& table, TableRow units, const TableRow& headings) {
  for (std::size_t k = 0; k < std::min(units.cells.size(), headings.cells.size()); ++k) {
    const Column& column = table.columns[k];
    const bool is_taken = !column.heading.empty() && column.role != Role::unused &&
                          split(units.cells[k], " ").size() == 1;
    if (units.cells[k] == column.heading || is_taken || is_currency_sign(units.cells[k]))
      units.cells[k].clear();
  }
  return units;
}

}  // namespace

std::optional<std::pair<std::string, bool>> date_after(std::string_view words,
                                                       const TableRow& title,
                                                       const Spelling& spelling) {
  std::string text;
  for (std::size_t k = 0; k < title.cells.size(); ++k) {
    if (k == 0 || title.cells[k] != title.cells[k - 1])
      text.append(" ").append(lower_case(title.cells[k]));
  }
  const std::size_t at = text.find(" " + lower_case(words));
  if (words.empty() || at == std::string::npos) return std::nullopt;
  const std::string rest(
      trimmed(replaced(text.substr(at + 1 + lower_case(words).size()), ":", " ")));
  const bool begins_with_them = trimmed(text.substr(0, at)).empty();
  if (!read_days(rest, spelling).value_or(WrittenDays{}).dates.empty() || serial_day(rest))
    return std::pair(rest, begins_with_them);
  Scanner in(rest, spelling);
  if (!take_date(in, true)) return std::nullopt;
  return std::pair(std::string(trimmed(rest.substr(0, rest.size() - in.rest().size()))), false);
}

void read_titles(Table& table, std::span<const TableRow> rows, const BoundHeader& header,
                 const Legend& legend, std::size_t day_row) {
  table.week_column.heading = table.week_column.selector = "the title";
  for (std::size_t r = 0; r < header.first_data; ++r) {
    const TableRow& row = rows[r];
    if (r == header.index || row.number == day_row) continue;
    if (r < header.index && table.week.empty()) {
      const auto week = date_after(table.reading->week_title, row, *table.spelling);
      if (week) table.week = week->first, table.week_row = row.number;
      if (week && week->second) continue;
    }
    table.passed_over.push_back(legend.rest_of(
        r + 1 == header.index ? without_upper_headings(table, row, rows[header.index])
        : r > header.index    ? without_units(table, row, rows[header.index])
                              : row));
  }
}

}  // namespace shiftclass::tables
