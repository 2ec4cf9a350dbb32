#include "planner/tables/leftovers.hpp"

#include <algorithm>
#include <set>

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/standing.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

void add_columns(const Table& table, std::vector<Unread>& unread) {
  for (const std::size_t k : table.all(Role::unused)) {
    const std::string heading = table.columns[k].full_heading();
    Unread column{Unread::Kind::column,
                  fmt::format("{}, column {}{}", table.origin, k + 1,
                              heading.empty() ? "" : " (" + quote(heading) + ")")};
    for (const TableRow& row : table.rows) {
      if (const Cell cell = table.cell(row, k); !cell.text.empty())
        column.add(row.number, k + 1, cell.text);
    }
    if (column.count > 0 || !heading.empty()) unread.push_back(std::move(column));
  }
}

// Among rows with times, one with only a name may as well be a heading, a legend or a footnote. It
// puts nobody on duty. It is known to be a person only if a job names it.
bool is_bare_row(const Table& table, const TableRow& row, const std::set<std::string>& named) {
  const auto is_said = [&](std::size_t k) {
    const Role role = table.columns[k].role;
    return !row.cells[k].empty() && role != Role::date && role != Role::days && role != Role::week;
  };
  std::vector<std::size_t> said = indices(row.cells.size());
  std::erase_if(said, std::not_fn(is_said));
  if (said.size() != 1) return false;
  const Role role = table.columns[said[0]].role;
  return (role == Role::person || role == Role::name || role == Role::person_id) &&
         !named.contains(folded(row.cells[said[0]]));
}

Unread unread_rows(const Table& table, const std::set<std::string>& named) {
  std::vector<const TableRow*> rows;
  for (const TableRow& row : table.passed_over) {
    const bool is_a_line = text_of(row).find_first_not_of("-=:`, ") == std::string::npos;
    if (!is_a_line && row.number != table.week_row) rows.push_back(&row);
  }
  if (has_times(table) && !table.has(Role::of_person)) {
    for (const TableRow& row : table.rows) {
      if (is_bare_row(table, row, named)) rows.push_back(&row);
    }
  }
  std::ranges::sort(rows, {}, &TableRow::number);
  Unread found{Unread::Kind::row, table.origin};
  for (const TableRow* row : rows) found.add(row->number, 0, text_of(*row));
  return found;
}

Unread unread_statuses(const Table& table) {
  Unread found{Unread::Kind::status, table.origin};
  const std::vector<std::size_t> columns = table.all(Role::status);
  for (const TableRow& row : table.rows) {
    for (const std::size_t k : columns) {
      if (const Cell cell = table.cell(row, k); is_unknown_status(table, row, cell))
        found.add(row.number, k + 1, cell.text);
    }
  }
  return found;
}

// The end of a sheet's origin, which is the same under any name of its file.
std::string_view sheet_in(std::string_view origin) {
  return origin.substr(std::min(origin.rfind(", sheet '"), origin.size()));
}

}  // namespace

std::vector<Unread> unread_in(const Table& jobs, const Table& shifts, bool is_one_file,
                              const Rota& rota) {
  std::set<std::string> named;
  for (const JobRules& job : rota.rules.jobs) {
    for (const auto* names : {&job.assigned, &job.allowed}) {
      for (const std::string& name : *names) named.insert(folded(name));
    }
  }
  std::vector<Unread> unread;
  for (const Table* table : {&jobs, &shifts}) {
    for (Unread some : {unread_rows(*table, named), unread_statuses(*table)}) {
      if (some.count > 0) unread.push_back(std::move(some));
    }
    unread.insert(unread.end(), table->marks.begin(), table->marks.end());
    add_columns(*table, unread);
  }
  std::ranges::copy_if(jobs.other_sheets, std::back_inserter(unread), [&](const Unread& sheet) {
    return !is_one_file || sheet_in(sheet.place) != sheet_in(shifts.origin);
  });
  if (!is_one_file)
    unread.insert(unread.end(), shifts.other_sheets.begin(), shifts.other_sheets.end());
  return unread;
}

}  // namespace shiftclass::tables
