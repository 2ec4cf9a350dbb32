#include "planner/tables/spreadsheet.hpp"

#include <algorithm>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/io/name_index.hpp"
#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/doubts.hpp"
#include "planner/tables/columns/links.hpp"
#include "planner/tables/job_rules.hpp"
#include "planner/tables/leftovers.hpp"
#include "planner/tables/licences.hpp"
#include "planner/tables/reading.hpp"
#include "planner/tables/shifts.hpp"
#include "planner/tables/standing.hpp"
#include "planner/tables/times/slots.hpp"
#include "planner/tables/values.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

Problem problem_suggested(const Table& jobs, const Table& shifts, const SheetOptions& options,
                          std::vector<std::string>& notes) {
  const auto because = [&](Problem problem, const char* reason) {
    notes.push_back(
        fmt::format("{}, so the question is {}; --problem asks another", reason, name_of(problem)));
    return problem;
  };
  const bool has_counts = shifts.has(Role::count) || counts_by_day(shifts);
  if (!has_counts && !shifts.of_people)
    return because(Problem::scd, "the shifts have no count of people");
  if (jobs.has(Role::value))
    return because(Problem::mscs, "the jobs have values, the higher the better");
  if (jobs.has(Role::priority)) return because(Problem::mscs, "the jobs have priorities");
  if (shifts.has(Role::cost) && has_counts && !options.people)
    return because(Problem::scd, "the shifts have costs, and their counts are upper limits");
  return because(Problem::scs, shifts.of_people
                                   ? "the people are named and the jobs have no values"
                                   : "the shifts have counts and the jobs have no values");
}

// An id must be unique, and a planner's names need not be: a repeat gets its row added.
template <class Item>
void make_unique(std::vector<Item>& items, const Table& table, const std::vector<TimedRow>& rows,
                 std::vector<std::string>& notes) {
  if (!NameIndex(items).first_repeat()) return;
  if (!table.of_people)
    notes.push_back(table.origin + " has a name more than once; each repeat has its row added");
  std::unordered_set<std::string> taken;
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::string name = items[i].id;
    const std::size_t row = table.rows[rows[i].row].number;
    for (int tries = 1; !taken.insert(items[i].id).second; ++tries)
      items[i].id = tries == 1 ? fmt::format("{} (row {})", name, row)
                               : fmt::format("{} (row {}, {})", name, row, tries);
  }
}

void read_jobs(const Table& table, std::vector<TimedRow>& rows, Spreadsheet& sheet) {
  std::vector<Job>& jobs = sheet.rota.instance.jobs;
  jobs.reserve(rows.size());
  for (TimedRow& timed : rows) {
    const std::string_view name = table.cell(table.rows[timed.row], Role::name).text;
    jobs.push_back({(name.empty() ? std::to_string(timed.row + 1) : std::string(name)) +
                        (timed.suffix.empty() ? "" : " " + timed.suffix),
                    timed.interval.begin, timed.interval.end, 1,
                    licences_in(table, table.rows[timed.row])});
    sheet.notation.jobs.push_back(std::move(timed.label));
  }
  make_unique(jobs, table, rows, sheet.notes);
}

// Under SCS they steer only the partial plan, so that a fault in them is no reason to refuse.
void read_worth(const Table& table, const std::vector<TimedRow>& rows, const SheetOptions& options,
                Spreadsheet& sheet) {
  const Problem problem = sheet.rota.instance.problem;
  if (problem == Problem::scd) return;
  try {
    read_values(table, rows, options, sheet);
    if (problem != Problem::preemptive_scs) read_required(table, rows, sheet);
  } catch (const InputError& error) {
    if (problem == Problem::mscs) throw;
    for (Job& job : sheet.rota.instance.jobs) job.value = 1;
    for (JobRules& job : sheet.rota.rules.jobs) job.required = false;
    sheet.notes.push_back(
        fmt::format("a partial plan would count every job alike, because of {}", error.what()));
  }
  if (problem != Problem::mscs && (table.has(Role::required) || table.has(Role::optional)))
    sheet.notes.emplace_back(
        "this question is about every job; --problem mscs may drop those that are not required");
}

void add_remarks(const Table& jobs, const Table& shifts, Spreadsheet& sheet) {
  const auto& [instance, rules] = sheet.rota;
  if (uses_licences(instance) && !shifts.has(Role::licences) && !shifts.has(Role::licence_flag)) {
    sheet.notation.caveats.push_back(
        fmt::format("{} asks for skills, and {} has no column of them, so that nobody has any; "
                    "--column 'HEADING=skills' names one.",
                    jobs.origin, shifts.origin));
  }
  if (!shifts.of_people && !shifts.has(Role::count) && !counts_by_day(shifts) &&
      (std::ranges::any_of(shifts.columns, is_bare_name) ||
       (!shifts.has(Role::name) && shifts.has(Role::unused)))) {
    sheet.notation.caveats.push_back(
        fmt::format("Any number of people can be hired from each row of {}. If each name is one "
                    "person, give --people in place of --shifts.",
                    shifts.origin));
  }
  for (const Table* table : {&jobs, &shifts}) {
    if (const std::vector<std::string> words = unknown_statuses(*table); !words.empty()) {
      sheet.notation.caveats.push_back(
          fmt::format("In {}, rows with the status {} count like the others. Write 'cancelled' in "
                      "any that should not.",
                      table->origin, joined(words)));
    }
    if (const std::vector<std::string> words = phrases_taken_as_off(*table); !words.empty())
      sheet.notation.caveats.push_back(
          fmt::format("In {}, rows that say {} were taken out.", table->origin, joined(words)));
  }
  if (rules.gap > 0) {
    const bool is_plain = sheet.notation.style.kind == TimeStyle::Kind::number;
    sheet.notes.push_back(fmt::format("one person's jobs are at least {} apart, in {}",
                                      length_text(rules.gap, sheet.notation.style),
                                      is_plain ? "the unit of the times" : "hours and minutes"));
  }
  if (instance.problem == Problem::mscs && jobs.has(Role::assigned) && !jobs.has(Role::required))
    sheet.notes.emplace_back(
        "a job that is assigned may still be dropped; a column 'required' forbids that");
}

}  // namespace

Spreadsheet read_spreadsheet(SheetFile jobs_file, SheetFile shifts_file,
                             const SheetOptions& options) {
  Spreadsheet sheet;
  auto& [instance, rules] = sheet.rota;
  const bool is_one_file = jobs_file.bytes == shifts_file.bytes;
  Table jobs = read_table(std::move(jobs_file), Sheet::jobs, options, sheet.notes);
  Table shifts = read_table(std::move(shifts_file), Sheet::shifts, options, sheet.notes);
  if (jobs.origin == shifts.origin && jobs.delimiter == 0)
    throw InputError(jobs.origin,
                     "cannot hold both the jobs and who does them; --jobs-sheet, and "
                     "--shifts-sheet or --people-sheet, choose the sheets");
  link_tables(jobs, shifts, options);
  instance.problem =
      options.problem ? *options.problem : problem_suggested(jobs, shifts, options, sheet.notes);
  refuse_doubtful_columns(jobs, shifts, instance.problem);

  const std::optional<std::size_t> cost = shifts.find(Role::cost);
  Timeline timeline = timeline_of(
      jobs, shifts, options,
      instance.problem == Problem::scd && cost && shifts.columns[*cost].hourly, sheet.notes);
  sheet.notation = {.style = timeline.style,
                    .delimiter = jobs.delimiter == 0 ? ',' : jobs.delimiter,
                    .for_planners = true};
  sheet.notation.caveats = std::move(timeline.caveats);
  rules.gap = options.gap.value_or(Length{}).amount;
  const Workers workers(shifts, sheet.notes);
  read_shifts(shifts, timeline.shifts, workers, options, sheet);
  make_unique(instance.shifts, shifts, timeline.shifts, sheet.notes);
  read_jobs(jobs, timeline.jobs, sheet);
  read_job_rules(jobs, timeline, workers, options, sheet);
  read_worth(jobs, timeline.jobs, options, sheet);
  resolve_licences(instance, sheet.notes, sheet.notation.caveats);
  add_remarks(jobs, shifts, sheet);
  sheet.notation.unread = unread_in(jobs, shifts, is_one_file, sheet.rota);

  const std::size_t people = workers.all().size();
  const std::string staff = shifts.of_people ? fmt::format("{} {}, in one place at a time", people,
                                                           people == 1 ? "person" : "people")
                                             : counted(instance.shifts.size(), "shift");
  std::vector<std::string> lines =
      reading_of(jobs, counted(instance.jobs.size(), "job"), timeline.kinds[0], instance.problem);
  std::ranges::move(reading_of(shifts, staff, timeline.kinds[1], instance.problem),
                    std::back_inserter(lines));
  sheet.notes.insert(sheet.notes.begin(), lines.begin(), lines.end());
  validate_rota(sheet.rota);
  return sheet;
}

Spreadsheet read_shift_times(SheetFile shifts_file) {
  Spreadsheet sheet;
  const SheetOptions options;
  const Table shifts = read_table(std::move(shifts_file), Sheet::shifts, options, sheet.notes);
  Timeline timeline = timeline_of(Table{}, shifts, options, false, sheet.notes);
  const Workers workers(shifts, sheet.notes);
  std::erase_if(timeline.shifts, [](const TimedRow& row) { return row.is_off; });
  for (TimedRow& timed : timeline.shifts) {
    sheet.rota.instance.shifts.push_back(
        {workers.name_of(timed.row, timed.person), timed.interval.begin, timed.interval.end});
    sheet.notation.shifts.push_back(std::move(timed.label));
  }
  make_unique(sheet.rota.instance.shifts, shifts, timeline.shifts, sheet.notes);
  return sheet;
}

}  // namespace shiftclass::tables
