#include "planner/tables/guess/header.hpp"

#include <map>
#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/guess/columns.hpp"
#include "planner/tables/guess/grids.hpp"
#include "planner/tables/guess/headings.hpp"
#include "planner/tables/read/dated_headings.hpp"
#include "planner/tables/read/header_rows.hpp"

namespace shiftclass::tables {
namespace {

// Such as "hh:mm", "(min)" and "EUR/h", with no cell that could be a time.
bool is_row_of_units(const TableRow& row, const Draft& table) {
  constexpr std::string_view units = "[units]";
  const auto is_data = [&](const std::string& cell) {
    if (is_currency_sign(cell)) return false;  // R$ is no Thursday.
    return looks_numeric(cell) || (table.is_clock(cell) && lower_case(cell) != "24h") ||
           table.is_days(cell) || table.is_range(cell) || means_off(cell);
  };
  const auto is_unit = [&](const std::string& cell) {
    const bool bracketed = (cell.starts_with('(') && cell.ends_with(')')) ||
                           (cell.starts_with('[') && cell.ends_with(']'));
    return bracketed || is_currency_sign(cell) || (cell.size() <= 25 && has_word(cell, units));
  };
  const auto filled = std::ssize(row.cells) - std::ranges::count_if(row.cells, is_blank);
  return std::ranges::none_of(row.cells, is_data) &&
         2 * std::ranges::count_if(row.cells, is_unit) >= filled + (filled == 2 ? 1 : 0);
}

// No one of M, T, W, T, F is a day by itself, and together they are.
void name_initials(std::vector<Candidate>& columns) {
  constexpr std::array<std::string_view, 7> initials = {
      "[initials of Mon]", "[initials of Tue]", "[initials of Wed]", "[initials of Thu]",
      "[initials of Fri]", "[initials of Sat]", "[initials of Sun]"};
  const auto is_initial = [&](std::size_t k, std::size_t day) {
    return k < columns.size() && is_among(lower_case(columns[k].heading), initials.at(day));
  };
  for (std::size_t monday = 0; monday < columns.size(); ++monday) {
    std::size_t days = 0;
    while (days < 7 && is_initial(monday + days, days)) ++days;
    if (days < 5) continue;
    for (std::size_t k = monday - (days < 7 && is_initial(monday - 1, 6) ? 1 : 0);
         k < monday + days; ++k) {
      if (columns[k].given) continue;
      columns[k].role = columns[k].guess = Role::of_day;
      columns[k].day = weekday_name(static_cast<int>((k + 7 - monday) % 7));
    }
  }
}

// Ticks under the times tell a header of slots from a row of the table.
bool holds_other_times(const std::vector<std::string>& headings, const Draft& table) {
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const bool is_a_slot = k < table.columns.size() && (table.columns[k].role == Role::of_slot ||
                                                        table.columns[k].role == Role::ignored);
    if (!is_a_slot && (table.is_clock(headings[k]) ||
                       table.is_range(k > 0 && has_letter(headings[k]) ? table.decoded(headings[k])
                                                                       : headings[k])))
      return true;
  }
  return false;
}

bool uses_codes(const Draft& table) {
  // The legend's own header is followed by a code, and perhaps later by the table that uses it.
  if (!table.rows.empty() && table.codes.contains(folded(table.row(0).cells[0]))) return false;
  for (std::size_t k = 0; k < table.columns.size() && !table.codes.empty(); ++k) {
    const auto is_a_code = [&](std::string_view text) {
      return table.codes.contains(folded(text)) && table.is_range(table.decoded(text));
    };
    if (holds_times(table.columns[k].role) &&
        (is_a_code(table.columns[k].slot) || std::ranges::any_of(table.values(k), is_a_code)))
      return true;
  }
  return false;
}

// Times that only the cells show must begin at once, or any title would pass for their header. One
// DO among other cells is a day off, and no Thursday.
bool has_lower_headings(const Draft& table, const std::vector<std::string>& first_row) {
  Values cells;
  for (const std::size_t k : table.all(Role::of_day)) {
    if (k < first_row.size() && !first_row[k].empty()) cells.push_back(table.decoded(first_row[k]));
  }
  const bool has_ticks_under = table.rows.size() > 1 && first_row[0].empty() &&
                               std::ranges::any_of(table.row(1).cells, says_yes);
  return most_are(cells, [&](auto text) { return is_day_heading(text, *table.spelling); }) ||
         std::ranges::any_of(cells, [&](auto text) {
           return is_one_of(text, "[lower heading]") ||
                  (has_ticks_under && may_head_a_slot(text, table));
         });
}

std::optional<Header> as_header(std::span<const TableRow> rows, std::size_t index,
                                const Draft& blank) {
  const std::vector<std::string> cells = headings_in(rows, index, *blank.spelling);
  const std::span next =
      rows.subspan(index + 1).first(std::min(sample_rows, rows.size() - index - 1));
  const bool may_head_ticks =
      blank.sheet == Sheet::shifts && std::ranges::any_of(next, [](const TableRow& row) {
        return std::ranges::any_of(row.cells, is_an_answer);
      });
  // N by itself may head a count, and T and F are days.
  const auto is_a_tick = [](std::string_view cell) {
    return !cell.empty() && is_yes_or_no(cell) && lower_case(cell) != "t" &&
           lower_case(cell) != "f";
  };
  if (2 * std::ranges::count_if(cells, is_a_tick) > std::ssize(cells) ||
      (!may_head_ticks && holds_other_times(cells, blank)))
    return std::nullopt;
  Header header = header_at(rows, index, blank);
  const bool may_be_a_grid =
      may_head_ticks &&
      (cells[0].empty() ||
       (blank.options->people && cells.size() > 2 && std::ranges::none_of(cells, is_an_answer)) ||
       std::ranges::any_of(cells,
                           [&](const std::string& cell) { return may_head_a_slot(cell, blank); }));
  if (!may_be_a_grid && std::ranges::all_of(header.columns, [](const Candidate& column) {
        return column.role == Role::unused;
      }))
    return std::nullopt;

  const std::span sample =
      rows.subspan(header.first_data).first(std::min(sample_rows, rows.size() - header.first_data));
  Draft table = blank;
  table.columns = header.columns;
  table.rows = {sample.begin(), sample.end()};
  settle_columns(table);
  // A last row of dates heads no grid.
  if ((sample.empty() && index > 0 && table.has(Role::of_day)) || holds_other_times(cells, table))
    return std::nullopt;
  const bool is_list =
      table.has(Role::person) && !table.has(Role::start) && !table.has(Role::finish);
  if ((!sample.empty() &&
       has_lower_headings(table, headings_in(rows, header.first_data, *table.spelling))) ||
      (!has_times(table) && !is_list))
    return std::nullopt;
  std::set<Role> roles;
  for (const Candidate& column : table.columns) roles.insert(column.role);
  roles.erase(Role::unused);
  header.merit = {has_times(table), uses_codes(table) || table.has(Role::of_slot), roles.size()};
  return header;
}

}  // namespace

Header header_at(std::span<const TableRow> rows, std::size_t index, const Draft& blank) {
  std::vector<std::string> headings = headings_of_two_rows(rows, index, *blank.spelling);
  Header header{.index = index,
                .first_data = index + 1,
                .has_two_rows = headings != headings_in(rows, index, *blank.spelling)};
  std::vector<std::string> units;
  // Under days, a row that begins with a name is somebody's, though its H could be a unit.
  const bool may_have_units =
      index + 1 < rows.size() &&
      (rows[index + 1].cells[0].empty() || std::ranges::none_of(headings, blank.is_days));
  if (headings.size() > 1 && may_have_units && is_row_of_units(rows[index + 1], blank))
    units = rows[header.first_data++].cells;
  units.resize(headings.size());
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const bool repeats = units[k] == headings[k] || headings[k].empty();
    header.columns.push_back(
        column_for(std::move(headings[k]), repeats ? "" : std::move(units[k]), k, blank));
  }
  name_initials(header.columns);
  return header;
}

std::optional<Header> find_header(std::span<const TableRow> rows, const Draft& blank) {
  std::optional<Header> best;
  for (std::size_t index = 0; index < std::min(rows.size(), most_title_rows); ++index) {
    std::optional<Header> header = as_header(rows, index, blank);
    if (header && (!best || header->merit > best->merit)) best = std::move(header);
  }
  return best;
}

}  // namespace shiftclass::tables
