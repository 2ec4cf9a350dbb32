#include "planner/tables/standing.hpp"

#include <algorithm>
#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

// These words say so only as a status: a shift may be called "Left wing".
bool has_dropped_out(std::string_view status) {
  return is_among(squeezed(status), " left hasleft leaver former exemployee ") ||
         has_word(status,
                  " terminated resigned retired dismissed deceased suspended withdrawn archived "
                  "disabled deactivated cxl cxld canx void voided hospital hospitalised "
                  "hospitalized ") ||
         is_among(squeezed(status), " onhold paused notactive notrequired notneeded ");
}

Standing standing_in(const Cell& cell, bool of_people) {
  const Role role = cell.of_column().role;
  if (cell.text.empty() ||
      (role != Role::status && role != Role::cancelled && (role != Role::name || !of_people)))
    return Standing::on;
  const std::string_view word =
      role == Role::cancelled ? std::string_view(cell.of_column().heading) : cell.text;
  if (role == Role::cancelled && !yes_or_no(cell.text))
    cell.refuse_or_ignore(quote(cell.text) + " is neither yes nor no");
  if (role == Role::cancelled && yes_or_no(cell.text) == false) return Standing::on;
  if (has_word(word, " cancelled canceled deleted postponed inactive declined rejected "))
    return Standing::cancelled;
  const bool is_off =
      role == Role::cancelled || means_off(word) ||
      (of_people && has_word(word,
                             " break lunch leave sick holiday busy maintenance maternity paternity "
                             "sabbatical furlough furloughed ")) ||
      (role == Role::status && ((of_people && means_busy(word)) || has_dropped_out(word) ||
                                (!is_blank(word) && yes_or_no(word) == false)));
  return !is_off ? Standing::on : of_people ? Standing::off : Standing::cancelled;
}

bool plainly_counts(std::string_view status) {
  return is_blank(status) || yes_or_no(status) == true || means_whole_day(status) ||
         is_among(squeezed(status),
                  " active ok confirmed booked scheduled planned accepted approved assigned new "
                  "todo employed current present onduty inservice ");
}

}  // namespace

Standing standing_of(const Table& table, const TableRow& row) {
  Standing worst = Standing::on;
  for (std::size_t k = 0; k < row.cells.size(); ++k)
    worst = std::max(worst, standing_in(table.cell(row, k), table.of_people));
  return worst;
}

std::size_t rows_off(const Table& table) {
  return std::ranges::count_if(
      table.rows, [&](const TableRow& row) { return standing_of(table, row) != Standing::on; });
}

std::vector<std::string> unknown_statuses(const Table& table) {
  std::vector<std::string> words;
  std::set<std::string> seen;
  for (const std::size_t column : table.all(Role::status)) {
    for (const TableRow& row : table.rows) {
      const std::string_view status = table.cell(row, column).text;
      if (!plainly_counts(status) && standing_of(table, row) == Standing::on &&
          seen.insert(folded(status)).second)
        words.push_back(quote(status));
    }
  }
  return words;
}

}  // namespace shiftclass::tables
