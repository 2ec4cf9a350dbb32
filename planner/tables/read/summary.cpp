#include "planner/tables/read/summary.hpp"

#include <array>
#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/read/ledger.hpp"
#include "planner/tables/read/standing.hpp"

namespace shiftclass::tables {

namespace {

constexpr std::size_t examples_shown = 2;

constexpr auto grids = std::to_array<std::pair<Role, const char*>>(
    {{Role::of_day, "days"},
     {Role::of_person, "people"},
     {Role::of_slot, "slots"},
     {Role::of_job, "jobs"},
     {Role::can_do, "people, with the jobs that each can do"},
     {Role::may_do, "who may do it"},
     {Role::does, "who does it"}});

std::string job_in_words(const Spreadsheet& sheet, std::size_t j) {
  const Instance& instance = sheet.rota.instance;
  const JobRules& rules = rules_of_job(sheet.rota.rules, j);
  std::string text = fmt::format(
      "{} is from {}, and needs {}", on_one_line(sheet.notation.job_name(instance, j)),
      to_string(sheet.notation.of_job(instance, j)), sheet.notation.machines(rules.people));
  if (!instance.jobs[j].licence.empty()) text += " with " + on_one_line(instance.jobs[j].licence);
  if (!rules.assigned.empty()) text += "; it goes to " + on_one_line(joined(rules.assigned, 4));
  if (!rules.allowed.empty())
    text += "; it may go only to " + on_one_line(joined(rules.allowed, 4));
  if (instance.problem == Problem::mscs)
    text += rules.required ? "; it must be done"
                           : "; it is worth " + number_text(instance.jobs[j].value);
  return text;
}

// `own` are the shifts of one person, or one shift.
std::string worker_in_words(const Spreadsheet& sheet, const std::vector<std::size_t>& own) {
  const Instance& instance = sheet.rota.instance;
  const Shift& first = instance.shifts[own[0]];
  std::vector<std::string> times;
  std::vector<std::string> breaks;
  for (const std::size_t z : own) {
    times.push_back("from " + to_string(sheet.notation.of_shift(instance, z)));
    for (const Interval& pause : rules_of_shift(sheet.rota.rules, z).breaks)
      breaks.push_back("from " + to_string(sheet.notation.of_time(pause)));
  }
  const bool is_a_person = !rules_of_shift(sheet.rota.rules, own[0]).person.empty();
  std::string text =
      fmt::format("{} {} {}", on_one_line(worker_name(sheet.rota, own[0])),
                  is_a_person                   ? "works only"
                  : first.machines == unlimited ? "has any number of people"
                                                : "has " + sheet.notation.machines(first.machines),
                  joined(times, 4));
  if (!breaks.empty()) text += ", but not " + joined(breaks, 2);
  if (!first.licences.empty()) text += "; has " + on_one_line(joined(first.licences, 4));
  if (instance.problem == Problem::scd) text += "; costs " + number_text(first.cost);
  return text;
}

}  // namespace

std::vector<std::string> examples_of(const Tables& tables, const Timeline& timeline,
                                     const Spreadsheet& sheet) {
  std::vector<std::string> lines;
  const auto add = [&](const Table& table, const TimedRow& row, const std::string& text) {
    lines.push_back(fmt::format("{}, row {}: {}", table.origin, table.row(row.row).number, text));
  };
  for (std::size_t j = 0; j < std::min(examples_shown, timeline.jobs.size()); ++j)
    add(tables.jobs, timeline.jobs[j], job_in_words(sheet, j));
  const std::vector<std::size_t> first = first_shifts(sheet.rota);
  for (std::size_t z = 0, shown = 0; z < first.size() && shown < examples_shown; ++z) {
    if (first[z] != z) continue;
    std::vector<std::size_t> own;
    for (std::size_t k = 0; k < first.size(); ++k) {
      if (first[k] == z) own.push_back(k);
    }
    add(tables.staff, timeline.shifts[z], worker_in_words(sheet, own));
    ++shown;
  }
  return lines;
}

std::vector<std::string> summary_of(const Table& table, const std::string& rows,
                                    const std::string& times, Problem problem) {
  std::vector<std::string> roles;
  std::map<Role, std::vector<std::string>> together;  // The roles that many columns may have.
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Column& column = table.columns[k];
    if (column.heading.empty() && !table.any_cell(k, [&](const Cell& cell) {
          return column.role != Role::unused || !table.ledger->has(cell.row, k);
        }))
      continue;
    if (column.role == Role::ignored && !column.given) continue;  // It heads the legend.
    const std::string name =
        column.heading.empty() ? fmt::format("#{}", k + 1) : quote(column.full_heading());
    if (is_idle(column.role) ||
        std::ranges::count(grids, column.role, &std::pair<Role, const char*>::first) > 0) {
      together[column.role].push_back(name);
    } else {
      roles.push_back(fmt::format("{} = {}{}", name, role_name(column),
                                  is_used_by(column.role, problem)
                                      ? ""
                                      : fmt::format(" (not used by {})", name_of(problem))));
    }
  }
  for (const auto& [role, what] : grids) {
    if (together.contains(role)) roles.push_back(joined(together[role], 3) + " = " + what);
  }
  std::vector<std::string> lines = {fmt::format("{}: {}; {}{}", table.origin, rows,
                                                joined(roles, 20),
                                                times.empty() ? "" : "; times: " + times)};
  const auto add = [&](const std::vector<std::string>& names, const char* what) {
    if (!names.empty())
      lines.push_back(fmt::format("{}: {}: {}", table.origin, what, joined(names)));
  };
  add(together[Role::ignored], "these columns were ignored, as asked");
  add(together[Role::shown], "these columns are only shown, as asked");
  add(together[Role::unused], "these columns were not used");

  if (const std::size_t off = rows_off(table); off > 0 && !table.of_absences)
    lines.push_back(
        fmt::format("{}: rows that are marked as cancelled or as time off were taken out: {}",
                    table.origin, counted(off, "row")));
  return lines;
}

}  // namespace shiftclass::tables
