#include "planner/tables/spreadsheet.hpp"

#include <algorithm>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/io/name_index.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/licences.hpp"
#include "planner/tables/numbers.hpp"
#include "planner/tables/timeline.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

Problem problem_suggested(const Table& jobs, const Table& shifts, std::vector<std::string>& notes) {
  const auto because = [&](Problem problem, const char* reason) {
    notes.push_back(
        fmt::format("{}, so the question is {}; --problem asks another", reason, name_of(problem)));
    return problem;
  };
  if (!shifts.has(Role::machines))
    return because(Problem::scd, "the shifts have no count of people");
  if (jobs.has(Role::value))
    return because(Problem::mscs, "the jobs have values, the higher the better");
  if (shifts.has(Role::cost))
    return because(Problem::scd, "the shifts have costs, and their counts are upper limits");
  return because(Problem::scs, "the shifts have counts and the jobs have no values");
}

// A value or a cost. Where the cell is empty it is 1, and `blanks` counts that.
Rational amount_in(const Table& table, const NumberReader& numbers, const TableRow& row, Role role,
                   std::size_t& blanks) {
  if (!table.cell(row, role).empty()) return numbers.read(row, role);
  blanks += table.has(role) ? 1 : 0;
  return 1;
}

bool is_hourly(const Table& shifts) {
  const std::string heading = lower_case(shifts.heading(Role::cost));
  return heading.find("hour") != std::string::npos || heading.find("/h") != std::string::npos;
}

// What the question leaves unused, and what a missing column or cell was taken to mean.
void note_gaps(const Table& jobs, const Table& shifts, const Instance& instance,
               std::vector<std::string>& notes) {
  const bool hires = instance.problem == Problem::scd;
  if (hires && is_hourly(shifts))
    notes.push_back(quote(shifts.heading(Role::cost)) +
                    " was multiplied by the length of each shift");
  if (!hires && shifts.has(Role::cost))
    notes.emplace_back("the costs play no part in this question; --problem scd uses them");
  if (shifts.has(Role::machines) &&
      std::ranges::count(instance.shifts, unlimited, &Shift::machines) > 0) {
    notes.emplace_back("an empty count was taken to mean that any number may be hired");
  }
  if (uses_licences(instance) && !shifts.has(Role::licences)) {
    notes.push_back(
        fmt::format("{} has the column {}, and {} has none like it, so that no shift has a licence",
                    jobs.origin, quote(jobs.heading(Role::licences)), shifts.origin));
  }
}

std::int64_t machines_in(const Table& table, const NumberReader& numbers, const TableRow& row,
                         Problem problem) {
  if (problem == Problem::scd && table.cell(row, Role::machines).empty()) return unlimited;
  if (!table.has(Role::machines)) {
    throw InputError(
        fmt::format("{}: row {}", table.origin, table.header.number),
        fmt::format(
            "{} needs a column that counts the people of each shift, such as 'count' or 'machines'",
            name_of(problem)));
  }
  const std::optional<std::int64_t> count = numbers.read(row, Role::machines).to_integer();
  if (!count || *count < 0 || *count > limits::machines) {
    table.refuse(row, Role::machines,
                 quote(table.cell(row, Role::machines)) + " is not a whole number from 0 to 10^18");
  }
  return *count;
}

// An id must be unique, and a planner's names need not be: a repeat gets its row added.
template <class Item>
void make_unique(std::vector<Item>& items, const Table& table, const std::vector<TimedRow>& rows,
                 std::vector<std::string>& notes) {
  if (!NameIndex(items).first_repeat()) return;
  notes.push_back(table.origin + " has a name more than once; each repeat has its row added");
  std::unordered_set<std::string> taken;
  for (std::size_t i = 0; i < items.size(); ++i) {
    while (!taken.insert(items[i].id).second)
      items[i].id += fmt::format(" (row {})", table.rows[rows[i].row].number);
  }
}

std::string name_in(const Table& table, const TimedRow& timed) {
  const std::string_view name = table.cell(table.rows[timed.row], Role::name);
  return (name.empty() ? std::to_string(timed.row + 1) : std::string(name)) +
         (timed.day.empty() ? "" : " " + timed.day);
}

}  // namespace

Spreadsheet read_spreadsheet(SheetFile jobs_file, SheetFile shifts_file,
                             const SheetOptions& options) {
  Spreadsheet sheet;
  const Table jobs = read_table(std::move(jobs_file), Sheet::jobs, options.encoding, sheet.notes);
  const Table shifts =
      read_table(std::move(shifts_file), Sheet::shifts, options.encoding, sheet.notes);
  Timeline timeline = timeline_of(jobs, shifts, options, sheet.notes);
  Instance& instance = sheet.instance;
  instance.problem =
      options.problem ? *options.problem : problem_suggested(jobs, shifts, sheet.notes);
  sheet.notation = {.style = timeline.style, .delimiter = jobs.delimiter, .for_planners = true};

  std::size_t blanks = 0;
  const NumberReader job_numbers(jobs, options.decimal_mark);
  instance.jobs.reserve(timeline.jobs.size());
  for (TimedRow& timed : timeline.jobs) {
    const TableRow& row = jobs.rows[timed.row];
    instance.jobs.push_back({name_in(jobs, timed), timed.interval.begin, timed.interval.end, 1,
                             std::string(jobs.cell(row, Role::licences))});
    if (instance.problem != Problem::scd)
      instance.jobs.back().value = amount_in(jobs, job_numbers, row, Role::value, blanks);
    sheet.notation.jobs.push_back(std::move(timed.label));
  }
  const NumberReader shift_numbers(shifts, options.decimal_mark);
  for (TimedRow& timed : timeline.shifts) {
    const TableRow& row = shifts.rows[timed.row];
    Shift shift{name_in(shifts, timed), timed.interval.begin, timed.interval.end,
                machines_in(shifts, shift_numbers, row, instance.problem)};
    if (instance.problem == Problem::scd)
      shift.cost = amount_in(shifts, shift_numbers, row, Role::cost, blanks);
    if (is_hourly(shifts))
      shift.cost *=
          (shift.end - shift.begin) / (timeline.style.kind == TimeStyle::Kind::number ? 1 : 60);
    if (shift.cost < 0) shifts.refuse(row, Role::cost, "must not be negative");
    shift.licences = {std::string(shifts.cell(row, Role::licences))};
    instance.shifts.push_back(std::move(shift));
    sheet.notation.shifts.push_back(std::move(timed.label));
  }
  if (blanks > 0)
    sheet.notes.push_back("an empty value or cost was taken to be 1, in " +
                          counted(blanks, "cell"));
  resolve_licences(instance, sheet.notes);
  note_gaps(jobs, shifts, instance, sheet.notes);
  make_unique(instance.jobs, jobs, timeline.jobs, sheet.notes);
  make_unique(instance.shifts, shifts, timeline.shifts, sheet.notes);
  validate(instance);
  return sheet;
}

}  // namespace shiftclass::tables
