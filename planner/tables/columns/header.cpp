#include "planner/tables/columns/header.hpp"

#include <map>
#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/headings.hpp"
#include "planner/tables/times/days.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

// Such as "hh:mm", "(min)" and "EUR/h", with no cell that could be a time.
bool is_row_of_units(const TableRow& row) {
  constexpr std::string_view units =
      " hh hhmm mm h hr hrs hour hours min mins minutes dd yyyy iso utc local time date datetime "
      "eur usd gbp "
      "text string number int integer float count persons people days nights highest unit units ";
  const auto is_data = [](const std::string& cell) {
    if (is_currency_sign(cell)) return false;  // R$ is no Thursday.
    return looks_numeric(cell) || (looks_like_clock(cell) && lower_case(cell) != "24h") ||
           looks_like_days(cell) || looks_like_range(cell) || means_off(cell);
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

std::string joined_by_space(const std::string& x, const std::string& y) { return x + " " + y; }

// A header of two rows has a day, or "Break", over each "Start" and "End"; or weekdays over dates.
std::vector<std::string> headings_under(const TableRow& upper, std::vector<std::string> headings) {
  std::map<std::string, int> times_used;
  for (const std::string& heading : headings) ++times_used[folded(heading)];
  const auto needs_upper = [&](const std::string& heading) {
    return !heading.empty() && (times_used[folded(heading)] > 1 || is_day_heading(heading));
  };
  if (upper.is_banner || std::ssize(upper.cells) - std::ranges::count(upper.cells, "") < 2 ||
      std::ranges::none_of(headings, needs_upper))
    return headings;
  std::string group;
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const std::string above = k < upper.cells.size() ? upper.cells[k] : "";
    if (!above.empty()) group = above;
    std::string& own = headings[k];
    if (own.empty()) {
      own = above;
    } else if (is_day_heading(own)) {
      if (above != own && is_day_heading(above) && is_day_heading(joined_by_space(above, own)) &&
          has_digit(above) != has_digit(own))
        own = joined_by_space(above, own);
    } else if (needs_upper(own) && !group.empty() && group != own) {
      own = joined_by_space(group, own);
    }
  }
  return headings;
}

// No one of M, T, W, T, F is a day by itself, and together they are.
void name_initials(std::vector<Column>& columns) {
  constexpr std::array<std::string_view, 7> initials = {" m mo ", " t tu ", " w we ",  " t th r ",
                                                        " f fr ", " s sa ", " s su u "};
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

std::optional<Header> as_header(std::span<const TableRow> rows, std::size_t index, Sheet sheet,
                                const SheetOptions& options) {
  std::vector<std::string> headings = rows[index].cells;
  const auto holds_a_time = [](const std::string& cell) {
    return looks_like_clock(cell) || looks_like_range(cell);
  };
  if (std::ranges::any_of(headings, holds_a_time)) return std::nullopt;
  if (index > 0 && rows[index - 1].number + 1 == rows[index].number)
    headings = headings_under(rows[index - 1], std::move(headings));
  Header header{index, index + 1};
  std::vector<std::string> units;
  if (headings.size() > 1 && index + 1 < rows.size() && is_row_of_units(rows[index + 1]))
    units = rows[header.first_data++].cells;
  units.resize(headings.size());
  for (std::size_t k = 0; k < headings.size(); ++k) {
    const bool repeats = units[k] == headings[k];
    header.columns.push_back(
        column_for(std::move(headings[k]), repeats ? "" : std::move(units[k]), k, sheet, options));
  }
  name_initials(header.columns);
  if (std::ranges::all_of(header.columns,
                          [](const Column& column) { return column.role == Role::unused; }))
    return std::nullopt;

  const std::span sample =
      rows.subspan(header.first_data).first(std::min(sample_rows, rows.size() - header.first_data));
  Table table{.sheet = sheet, .columns = header.columns, .rows = {sample.begin(), sample.end()}};
  settle_columns(table, options);
  // A last row of dates heads no grid.
  if (sample.empty() && index > 0 && table.has(Role::of_day)) return std::nullopt;
  // Times that only the cells show must begin at once, or any title would pass for their header.
  const bool begins_at_once =
      sample.empty() || !table.has(Role::of_day) ||
      std::ranges::none_of(table.all(Role::of_day), [&](std::size_t k) {
        const std::string_view first = table.cell(table.rows[0], k).text;
        return is_day_heading(first) || is_among(squeezed(first), " start from in ");
      });
  const bool is_list =
      table.has(Role::person) && !table.has(Role::start) && !table.has(Role::finish);
  if (!begins_at_once || (!has_times(table) && !is_list)) return std::nullopt;
  std::set<Role> roles;
  for (const Column& column : table.columns) roles.insert(column.role);
  roles.erase(Role::unused);
  header.merit = {has_times(table), roles.size()};
  return header;
}

}  // namespace

std::optional<Header> find_header(std::span<const TableRow> rows, Sheet sheet,
                                  const SheetOptions& options) {
  std::optional<Header> best;
  for (std::size_t index = 0; index < std::min(rows.size(), most_title_rows); ++index) {
    std::optional<Header> header = as_header(rows, index, sheet, options);
    if (header && (!best || header->merit > best->merit)) best = std::move(header);
  }
  return best;
}

}  // namespace shiftclass::tables
