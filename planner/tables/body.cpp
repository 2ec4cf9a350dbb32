#include "planner/tables/body.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/headings.hpp"
#include "planner/tables/times/days.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// The one cell of the row that is not empty.
std::optional<std::size_t> lone_cell(const TableRow& row) {
  const bool is_lone = std::ranges::count(row.cells, "") + 1 == std::ssize(row.cells);
  return is_lone ? std::optional(row.cells.size() - 1) : std::nullopt;
}

bool is_lone_day(const TableRow& row) {
  return lone_cell(row) && is_day_heading(row.cells.back()) && !looks_numeric(row.cells.back());
}

// A line of totals, or a remark, has no times.
bool is_remark_row(const Table& table, const TableRow& row) {
  const std::string word = lower_case(
      *std::ranges::find_if(row.cells, [](const std::string& cell) { return !cell.empty(); }));
  const bool is_total = word.starts_with("total") || word.starts_with("grand total") ||
                        word.starts_with("subtotal") || word == "sum";
  const bool is_comment = word.starts_with('#') && !is_error_value(row.cells[0]) &&
                          (has_times(table) || word.starts_with("# "));
  const auto is_rule = [](const std::string& cell) {
    return cell.find_first_not_of("-=:") == std::string::npos;
  };
  if (std::ranges::all_of(row.cells, is_rule) || word.starts_with("```")) return true;
  if (row.is_banner && has_times(table))
    return !is_lone_day(row) && !looks_like_range(row.cells.back());
  if (!is_total && !is_comment) return false;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    const Role role = table.columns[k].role;
    const bool is_sum =
        is_total && role != Role::start && role != Role::finish && !looks_like_range(row.cells[k]);
    if (holds_times(role) && !row.cells[k].empty() && !is_sum && lower_case(row.cells[k]) != word)
      return false;
  }
  return true;
}

void set_cell(TableRow& row, std::size_t column, std::string text) {
  row.cells.resize(std::max(row.cells.size(), column + 1));
  row.cells[column] = std::move(text);
}

// A row that is only a day heads the rows under it. `day` is such a row above the header. False if
// the table has no such rows.
bool take_day_rows(Table& table, std::string day, std::vector<std::string>& notes) {
  const std::optional<std::size_t> start = table.find(Role::start);
  if ((start && most_are(table.values(*start), looks_like_days)) || table.has(Role::of_day) ||
      std::ranges::none_of(table.rows, is_lone_day))
    return false;
  std::optional<std::size_t> column =
      table.has(Role::date) ? table.find(Role::date) : table.find(Role::days);
  if (!column) {
    column = table.columns.size();
    table.columns.push_back({.heading = "the rows that name a day", .role = Role::date});
  }
  std::vector<TableRow> kept;
  for (TableRow& row : table.rows) {
    if (is_lone_day(row)) {
      day = row.cells.back();
      continue;
    }
    if (!day.empty() && table.cell(row, column).text.empty()) set_cell(row, *column, day);
    day.clear();
    kept.push_back(std::move(row));
  }
  table.rows = std::move(kept);
  notes.push_back(table.origin +
                  ": a row that holds only a day was taken to head the rows under it");
  return true;
}

// Only where all the columns of these roles are blank.
void copy_down(Table& table, std::initializer_list<Role> roles, const char* what,
               std::vector<std::string>& notes) {
  std::vector<std::size_t> columns;
  for (const Role role : roles) std::ranges::copy(table.all(role), std::back_inserter(columns));
  std::size_t copied = 0;
  for (std::size_t r = 1; r < table.rows.size() && !columns.empty(); ++r) {
    const auto is_filled = [&](const TableRow& row) {
      return std::ranges::any_of(columns, [&](std::size_t k) {
        const std::string_view text = table.cell(row, k).text;
        return !text.empty() && text != "\"" && text != "\u3003";
      });
    };
    if (is_filled(table.rows[r]) || !is_filled(table.rows[r - 1])) continue;
    for (const std::size_t k : columns) {
      const std::string above(table.cell(table.rows[r - 1], k).text);
      if (table.columns[k].role == Role::days &&
          read_days(above).value_or(WrittenDays{}).weekdays.count() > 1)
        table.cell(table.rows[r], k)
            .refuse_or_ignore("is empty, which may mean every day or " + quote(above) +
                              " again; write the days");
      set_cell(table.rows[r], k, above);
    }
    ++copied;
  }
  if (copied > 0)
    notes.push_back(fmt::format("{}: a blank {} was taken from the row above, in {}", table.origin,
                                what, counted(copied, "row")));
}

// Takes the date of a title such as "Week commencing 2 March 2026".
void take_week(Table& table, const TableRow& title) {
  std::string text;
  for (const std::string& cell : title.cells) text += " " + lower_case(cell);
  for (const std::string_view lead :
       {" week commencing", " week starting", " week beginning", " week of", " w/c"}) {
    const std::size_t at = text.find(lead);
    if (at == std::string::npos) continue;
    const std::string date(trimmed(replaced(text.substr(at + lead.size()), ":", " ")));
    if (read_days(date).value_or(WrittenDays{}).dates.empty() && !serial_day(date)) continue;
    table.week_in_title = date;
    if (trimmed(text.substr(0, at)).empty()) table.week_row = title.number;
    return;
  }
}

// In a list of names, a sentence by itself under an empty row is no name.
bool has_footer(const Table& table) {
  if (has_times(table) || table.rows.size() < 2) return false;
  const TableRow& row = table.rows.back();
  return row.number > table.rows[table.rows.size() - 2].number + 1 && lone_cell(row) &&
         (split(row.cells.back(), " ").size() > 3 ||
          row.cells.back().find(':') != std::string::npos);
}

// Rows above the header are passed over as titles, which a list with a header of its own is not.
void require_no_list(const Table& table, std::span<const TableRow> titles,
                     const SheetOptions& options) {
  const std::optional<Header> other = find_header(titles, table.sheet, options);
  if (!other || !other->merit.first || other->first_data >= titles.size()) return;
  // Opening hours, or a key to the shifts of a grid, have other things in their first column.
  if (other->columns.front().role != table.columns.front().role) return;
  const std::vector<std::string>& cells = titles[other->first_data].cells;
  if (std::ranges::none_of(cells, looks_like_clock) &&
      std::ranges::none_of(cells, looks_like_range) &&
      std::ranges::count_if(cells, looks_numeric) < 2)
    return;
  throw InputError(
      fmt::format("{}: row {}", table.origin, titles[other->index].number),
      fmt::format("begins a list with other headings than that of row {}; give both the "
                  "same headings, or take one out",
                  table.header_row));
}

void require_no_title_of_absence(const Table& table, std::span<const TableRow> titles) {
  if (table.sheet == Sheet::jobs || table.has(Role::status) || table.has(Role::of_day)) return;
  for (const TableRow& title : titles) {
    const std::string text = joined(title.cells);
    if (has_word(text, " unavailability absences ") &&
        !has_word(text, " availability rota roster "))
      throw InputError(fmt::format("{}: row {}", table.origin, title.number),
                       "says that the rows are time off, and they would be read as hours of duty; "
                       "add those, with a column 'status' that says OFF for these");
  }
}

// The row above the header, without the cells that became the first part of a heading.
TableRow without_upper_headings(const Table& table, TableRow upper, const TableRow& lower) {
  for (std::string& cell : upper.cells) {
    for (std::size_t k = 0; k < lower.cells.size() && !cell.empty(); ++k) {
      const std::string& heading = table.columns[k].heading;
      if (heading != lower.cells[k] && (heading == cell || heading == cell + " " + lower.cells[k]))
        cell.clear();
    }
  }
  return upper;
}

// The row of units, without those that say how a number is to be read.
TableRow without_units(const Table& table, TableRow units, const TableRow& headings) {
  for (std::size_t k = 0; k < std::min(units.cells.size(), headings.cells.size()); ++k) {
    const Column& column = table.columns[k];
    const bool is_length = column.role == Role::duration || column.role == Role::break_length;
    if (units.cells[k] == column.heading || (is_length && column.minutes) ||
        (column.role == Role::cost && column.hourly) || is_currency_sign(units.cells[k]))
      units.cells[k].clear();
  }
  return units;
}

// A cell past the last heading is most often the tail of one that holds the delimiter.
void widen(Table& table, const TableRow& row, std::size_t header_width,
           const SheetOptions& options) {
  while (table.columns.size() < row.cells.size())
    table.columns.push_back(column_for("", "", table.columns.size(), table.sheet, options));
  if (row.cells.size() <= header_width || table.delimiter == 0 || table.columns.back().given)
    return;
  throw InputError(
      fmt::format("{}: row {}, column {}", table.origin, row.number, row.cells.size()),
      quote(row.cells.back()) +
          " has no heading; a cell that holds the delimiter needs quotation marks, or else " +
          table.ignore_option(row.cells.size() - 1) + " passes over it");
}

}  // namespace

void require_within_rows(const Table& table, std::size_t rows) {
  const std::size_t most = table.sheet == Sheet::jobs ? limits::jobs : limits::shifts;
  if (rows > most)
    throw InputError(table.origin, fmt::format("is past the limit of {} rows", most));
}

void read_body(Table& table, Header header, const RowSource& source, const SheetOptions& options,
               std::vector<std::string>& notes) {
  std::vector<TableRow> above;
  while (above.size() < header.first_data) above.push_back(source().value_or(TableRow{}));
  const TableRow& headings = above[header.index];
  table.header_row = headings.number;
  for (std::size_t r = 0; r < header.index && table.week_in_title.empty(); ++r)
    take_week(table, above[r]);
  table.columns = std::move(header.columns);
  require_no_list(table, std::span(above).first(header.index), options);
  require_no_title_of_absence(table, std::span(above).first(header.index));
  while (std::optional<TableRow> row = source()) {
    if (row->cells == headings.cells || row->cells == above.back().cells) continue;
    if (row->cells.size() > table.columns.size())
      widen(table, *row, std::max(headings.width, headings.cells.size()), options);
    table.rows.push_back(std::move(*row));
    require_within_rows(table, table.rows.size());
  }

  // The roles say which rows are remarks, and remarks must have no say in the roles.
  const std::vector<Column> suggested = table.columns;
  settle_columns(table, options);
  std::vector<std::string> remarks;
  const std::size_t footer = has_footer(table) ? table.rows.back().number : 0;
  std::erase_if(table.rows, [&](const TableRow& row) {
    if (row.number != footer && !is_remark_row(table, row)) return false;
    remarks.push_back(std::to_string(row.number));
    table.passed_over.push_back(row);
    return true;
  });
  if (!remarks.empty()) {
    notes.push_back(fmt::format("{}: these rows are totals or remarks, and were passed over: {}",
                                table.origin, joined(remarks)));
    table.columns = suggested;
    settle_columns(table, options);
  }
  const bool has_day_above = header.index > 0 && is_lone_day(above[header.index - 1]);
  const bool days_head_rows =
      take_day_rows(table, has_day_above ? above[header.index - 1].cells.back() : "", notes);
  for (std::size_t r = 0; r < above.size(); ++r) {
    const bool is_upper = r + 1 == header.index;
    if (r == header.index || (is_upper && has_day_above && days_head_rows)) continue;
    table.passed_over.push_back(is_upper ? without_upper_headings(table, above[r], headings)
                                : r > header.index ? without_units(table, above[r], headings)
                                                   : above[r]);
  }
  copy_down(table, {Role::date, Role::days}, "day", notes);
  copy_down(table, {Role::week}, "week", notes);
  if (has_times(table))
    copy_down(table, {Role::person, Role::surname, Role::person_id}, "name", notes);
  if (const std::size_t hidden = std::ranges::count_if(table.rows, &TableRow::hidden); hidden > 0)
    notes.push_back(
        fmt::format("{}: rows that are hidden or filtered out count like the others: {}",
                    table.origin, counted(hidden, "row")));
}

}  // namespace shiftclass::tables
