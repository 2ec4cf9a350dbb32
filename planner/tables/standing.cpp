#include "planner/tables/standing.hpp"

#include <algorithm>
#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view off_by_not = " notactive notrequired notneeded ";

// These words say so only as a status: a shift may be called "Left wing".
bool has_dropped_out(std::string_view status) {
  const std::string whole = squeezed(status);
  return is_among(whole, " left hasleft leaver former exemployee onhold paused ") ||
         is_among(whole, off_by_not) ||
         has_word(status,
                  " terminated resigned retired dismissed deceased suspended withdrawn archived "
                  "disabled deactivated cxl cxld canx void voided hospital hospitalised "
                  "hospitalized ");
}

// "Holiday cover", "back from leave" and "not cancelled" say the opposite of one of their words.
bool is_turned_round(std::string_view phrase) {
  const std::vector<std::string> words = words_of(phrase);
  if (words.size() < 2 || means_off(phrase) || is_among(squeezed(phrase), off_by_not)) return false;
  return is_among(words[0], " not returned returning reinstated discharged ") ||
         (is_among(words[0], " back home ") && words[1] == "from") ||
         is_among(words[1], " cover based bank ward unit discharge ");
}

// In a restaurant, lunch is a shift.
bool is_a_sitting(const Cell& cell) {
  return cell.of_column().role == Role::name && squeezed(cell.text) == "lunch" &&
         std::ranges::any_of(cell.table->values(cell.column),
                             [](auto text) { return has_word(text, " breakfast dinner supper "); });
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
  if (role != Role::cancelled && (is_turned_round(word) || is_a_sitting(cell))) return Standing::on;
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

// Of the statuses and names, each once and quoted.
template <class Test>
std::vector<std::string> phrases_where(const Table& table, Test test) {
  std::vector<std::string> phrases;
  std::set<std::string> seen;
  for (const TableRow& row : table.rows) {
    for (std::size_t k = 0; k < row.cells.size(); ++k) {
      const Cell cell = table.cell(row, k);
      const Role role = cell.of_column().role;
      if ((role == Role::status || role == Role::name) && test(row, cell) &&
          seen.insert(folded(cell.text)).second)
        phrases.push_back(quote(cell.text));
    }
  }
  return phrases;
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

bool is_unknown_status(const Table& table, const TableRow& row, const Cell& cell) {
  return cell.of_column().role == Role::status && !plainly_counts(cell.text) &&
         standing_of(table, row) == Standing::on;
}

std::vector<std::string> unknown_statuses(const Table& table) {
  return phrases_where(table, [&](const TableRow& row, const Cell& cell) {
    return is_unknown_status(table, row, cell);
  });
}

std::vector<std::string> phrases_taken_as_off(const Table& table) {
  return phrases_where(table, [&](const TableRow&, const Cell& cell) {
    return standing_in(cell, table.of_people) != Standing::on && !means_off(cell.text) &&
           (cell.of_column().role == Role::name || words_of(cell.text).size() > 1);
  });
}

}  // namespace shiftclass::tables
