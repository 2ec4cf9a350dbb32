#include "planner/tables/read/titles.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/read/dated_headings.hpp"

namespace shiftclass::tables {
namespace {

// The row above the header, without the cells that became the first part of a heading.
TableRow without_upper_headings(const Table& table, std::span<const TableRow> rows,
                                std::size_t header) {
  TableRow upper = rows[header - 1];
  const std::vector<std::string> as_headings = headings_in(rows, header - 1, *table.spelling);
  const TableRow lower{.cells = headings_in(rows, header, *table.spelling)};
  std::set<std::string> taken;
  for (std::size_t k = 0; k < lower.cells.size(); ++k) {
    const std::string& heading = table.columns[k].heading;
    const std::size_t own = heading.find(lower.cells[k]);
    if (heading == lower.cells[k] || table.reading->header_rows != 2 || own == std::string::npos)
      continue;
    taken.emplace(trimmed(std::string(heading).erase(own == 0 || !heading.ends_with(lower.cells[k])
                                                         ? own
                                                         : heading.size() - lower.cells[k].size(),
                                                     lower.cells[k].size())));
  }
  for (std::size_t k = 0; k < upper.cells.size(); ++k) {
    if (taken.contains(as_headings[k])) upper.cells[k].clear();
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

bool take_week_title(Table& table, const TableRow& row) {
  const auto week = table.reading->week_title.empty()
                        ? std::nullopt
                        : date_after(table.reading->week_title, row, *table.spelling);
  if (week) table.weeks[row.number] = {week->first, week->second ? text_of(row) : ""};
  return week && week->second;
}

void read_titles(Table& table, std::span<const TableRow> rows, const BoundHeader& header,
                 const Legend& legend, std::size_t day_row) {
  table.week_column.heading = table.week_column.selector = "the title";
  for (std::size_t r = 0; r < header.first_data; ++r) {
    const TableRow& row = rows[r];
    if (r == header.index || row.number == day_row) continue;
    if (r < header.index && take_week_title(table, row)) continue;
    table.passed_over.push_back(
        legend.rest_of(r + 1 == header.index ? without_upper_headings(table, rows, header.index)
                       : r > header.index    ? without_units(table, row, rows[header.index])
                                             : row));
  }
}

}  // namespace shiftclass::tables
