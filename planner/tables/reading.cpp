#include "planner/tables/reading.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/columns/doubts.hpp"
#include "planner/tables/standing.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {

std::vector<std::string> reading_of(const Table& table, const std::string& rows,
                                    const std::string& times, Problem problem) {
  std::vector<std::string> roles;
  std::vector<std::string> days;
  std::vector<std::string> people;
  std::vector<std::string> unused;
  std::vector<std::string> places;
  std::vector<std::string> ignored;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Column& column = table.columns[k];
    if (column.heading.empty() && table.values(k, 1).empty()) continue;
    const std::string name =
        column.heading.empty() ? fmt::format("#{}", k + 1) : quote(column.full_heading());
    if (column.role == Role::unused) {
      (is_place(column) && table.sheet == Sheet::jobs ? places : unused).push_back(name);
    } else if (column.role == Role::ignored || column.role == Role::of_day ||
               column.role == Role::of_person) {
      (column.role == Role::ignored  ? ignored
       : column.role == Role::of_day ? days
                                     : people)
          .push_back(name);
    } else {
      roles.push_back(fmt::format("{} = {}{}", name, role_name(column),
                                  is_used_by(column.role, problem)
                                      ? ""
                                      : fmt::format(" (not used by {})", name_of(problem))));
    }
  }
  if (!days.empty()) roles.push_back(joined(days, 3) + " = days");
  if (!people.empty()) roles.push_back(joined(people, 3) + " = people");
  std::vector<std::string> lines = {
      fmt::format("{}: {}; {}; times: {}", table.origin, rows, joined(roles, 20), times)};
  const auto add = [&](const std::vector<std::string>& names, const char* what) {
    if (!names.empty())
      lines.push_back(fmt::format("{}: {}: {}", table.origin, what, joined(names)));
  };
  add(ignored, "these columns were ignored, as asked");
  add(unused, "these columns were not used");
  add(places, "no time to travel between places is allowed for, other than --gap");
  if (const std::size_t off = rows_off(table); off > 0)
    lines.push_back(
        fmt::format("{}: rows that are marked as cancelled or as time off were taken out: {}",
                    table.origin, counted(off, "row")));
  return lines;
}

}  // namespace shiftclass::tables
