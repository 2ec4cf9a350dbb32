#include "planner/tables/table.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// The heading, or the position where that would be unclear or awkward to type.
std::string selector(const Table& table, std::size_t column) {
  const Column& own = table.columns[column];
  const std::string_view heading = own.heading;
  const bool is_plain = !heading.empty() && heading.size() <= 50 && printable(heading) == heading &&
                        heading.find('\'') == std::string_view::npos &&
                        std::ranges::count(table.columns, folded(heading), [](const Column& other) {
                          return folded(other.heading);
                        }) == 1;
  if (is_plain && !own.is_in_both) return own.heading;
  const char* prefix = table.sheet == Sheet::jobs ? "jobs" : table.of_people ? "people" : "shifts";
  return is_plain ? fmt::format("{}:{}", prefix, heading)
                  : fmt::format("{}:#{}", prefix, column + 1);
}

}  // namespace

const Column& Cell::of_column() const { return table->columns[column]; }

std::string Cell::cited() const {
  return fmt::format("{} in row {} of {}", quote(text), row, table->origin);
}

void Cell::refuse(const std::string& cause) const {
  throw InputError(fmt::format("{}: row {}, column {} ({})", table->origin, row, column + 1,
                               quote(of_column().heading)),
                   cause);
}

void Cell::refuse_or_ignore(const std::string& cause) const {
  refuse(cause + "; " + table->ignore_option(column) + " plans without this column");
}

void Cell::require_calculated() const {
  if (text == uncalculated)
    refuse("is a formula that was saved without its value; open the workbook and save it again");
}

std::optional<std::size_t> Table::find(Role role) const {
  const auto found = std::ranges::find(columns, role, &Column::role);
  return found == columns.end() ? std::nullopt
                                : std::optional<std::size_t>(found - columns.begin());
}

std::vector<std::size_t> Table::all(Role role) const {
  std::vector<std::size_t> found;
  for (std::size_t column = 0; column < columns.size(); ++column) {
    if (columns[column].role == role) found.push_back(column);
  }
  return found;
}

std::string_view Table::heading(Role role) const {
  const std::optional<std::size_t> column = find(role);
  return column ? std::string_view(columns[*column].heading) : "";
}

Cell Table::cell(const TableRow& row, std::optional<std::size_t> column) const {
  if (!column) return {};
  return {*column < row.cells.size() ? std::string_view(row.cells[*column]) : "", this,
          static_cast<std::uint32_t>(row.number), static_cast<std::uint16_t>(*column),
          *column < row.typed.size() && row.typed[*column]};
}

Cell Table::header_cell(std::size_t column) const {
  return {columns[column].heading, this, static_cast<std::uint32_t>(header_row),
          static_cast<std::uint16_t>(column)};
}

std::vector<std::string_view> Table::values(std::size_t column, std::size_t most) const {
  std::vector<std::string_view> found;
  for (auto row = rows.begin(); row != rows.end() && found.size() < most; ++row) {
    if (column < row->cells.size() && !is_blank(row->cells[column]))
      found.emplace_back(row->cells[column]);
  }
  return found;
}

std::string Table::column_option(std::size_t column, std::string_view role) const {
  return fmt::format("--column '{}={}'", selector(*this, column), role);
}

std::string Table::ignore_option(std::size_t column) const {
  return fmt::format("--ignore '{}'", selector(*this, column));
}

}  // namespace shiftclass::tables
