#include "planner/tables/read/read.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/fit.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/read/duty_columns.hpp"
#include "planner/tables/read/job_rules.hpp"
#include "planner/tables/read/jobs.hpp"
#include "planner/tables/read/licences.hpp"
#include "planner/tables/read/shifts.hpp"
#include "planner/tables/read/summary.hpp"
#include "planner/tables/read/unread.hpp"
#include "planner/tables/read/values.hpp"

namespace shiftclass::tables {
namespace {

void ask_about_errors(const Table& table, Problem problem, Questions& questions) {
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Role role = table.columns[k].role;
    if (is_idle(role) || !is_used_by(role, problem)) continue;
    questions.attempt([&] {
      for (const TableRow& row : table.rows) {
        if (k >= row.cells.size() || !is_error_value(row.cells[k])) continue;
        const Cell cell = table.cell(row, k);
        cell.require_calculated();
        if (role != Role::name && role != Role::label)
          cell.refuse(quote(cell.text) + " is an error of the spreadsheet");
      }
    });
  }
}

// Under SCS they steer only the partial plan, so that a fault in them is no reason to refuse.
void read_worth(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet) {
  const Problem problem = sheet.rota.instance.problem;
  if (problem == Problem::scd) return;
  try {
    read_values(table, rows, sheet);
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

bool tells_skills(const Table* table) {
  return table->sheet == Sheet::shifts &&
         std::ranges::any_of(table->columns, [](const Column& own) {
           return own.role >= Role::licences && own.role <= Role::can_do;
         });
}

void add_remarks(const Tables& tables, Spreadsheet& sheet) {
  const Table& jobs = tables.jobs;
  const Table& shifts = tables.staff;
  const auto& [instance, rules] = sheet.rota;
  if (uses_licences(instance) && std::ranges::none_of(tables.all(), tells_skills)) {
    sheet.notation.caveats.push_back(
        fmt::format("{} asks for skills, and {} has no column of them, so that nobody has any; "
                    "--column 'HEADING=skills' names one.",
                    jobs.origin, shifts.origin));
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

void add_summaries(const Tables& tables, const Timeline& timeline, const Workers& workers,
                   Spreadsheet& sheet) {
  const Instance& instance = sheet.rota.instance;
  const std::size_t people = workers.all().size();
  std::vector<std::string> lines;
  const auto add = [&](const Table& table, const std::string& rows, const std::string& times) {
    std::ranges::move(summary_of(table, rows, times, instance.problem), std::back_inserter(lines));
  };
  add(tables.jobs, counted(instance.jobs.size(), "job"), timeline.kinds[0]);
  add(tables.staff,
      tables.staff.of_people
          ? fmt::format("{} {}, in one place at a time", people, people == 1 ? "person" : "people")
          : counted(instance.shifts.size(), "shift"),
      timeline.kinds[1]);
  for (const Table& table : tables.further)
    add(table, table.of_skills ? "what people can do" : counted(table.rows.size(), "absence"), "");
  sheet.notes.insert(sheet.notes.begin(), lines.begin(), lines.end());
}

void read_from(const TableFiles& files, const Tables& tables, const Reading& reading,
               Questions& questions, Spreadsheet& sheet) {
  const Table& jobs = tables.jobs;
  const Table& staff = tables.staff;
  auto& [instance, rules] = sheet.rota;
  instance.problem = reading.settings.problem.value_or(Problem::scs);
  rules.gap = reading.settings.gap.value_or(Length{}).amount;
  sheet.has_duty_flags = reading.settings.duties != DutyFlags{};
  sheet.has_amounts = instance.problem == Problem::scd && staff.has(Role::cost);
  for (const Table* table : tables.all()) ask_about_errors(*table, instance.problem, questions);
  Timeline timeline = timeline_of(tables, reading, questions, sheet.notes);
  sheet.notation = {.style = timeline.style,
                    .delimiter = jobs.delimiter == 0 ? ',' : jobs.delimiter,
                    .for_planners = true};
  sheet.notation.caveats = std::move(timeline.caveats);
  const Workers workers(staff, sheet.notes);
  read_shifts(staff, timeline, workers, sheet);
  add_further_skills(tables, timeline.shifts, workers, instance);
  make_unique(instance.shifts, staff, timeline.shifts, sheet.notes);
  const std::vector<std::string_view> names = read_jobs(jobs, timeline.jobs, questions, sheet);
  read_job_rules(jobs, timeline, workers, reading.settings, questions, sheet);
  read_duty_columns(tables, timeline, reading.settings, questions, sheet);
  questions.attempt([&] { read_worth(jobs, timeline.jobs, sheet); });
  read_crew_skills(jobs, timeline, questions, sheet);
  resolve_licences(tables, names, sheet.rota, sheet.notation, sheet.notes);
  add_remarks(tables, sheet);
  list_unread(files, tables, timeline, workers, reading.settings, sheet);
  add_summaries(tables, timeline, workers, sheet);
  validate_rota(sheet.rota);
  sheet.examples = examples_of(tables, timeline, sheet);
}

}  // namespace

std::optional<Spreadsheet> read_rota(const TableFiles& files, const Reading& reading,
                                     Questions& questions) {
  Spreadsheet sheet;
  const std::unique_ptr<Tables> tables = open_tables(files, reading, questions, sheet.notes);
  if (!tables ||
      !questions.attempt_whole([&] { read_from(files, *tables, reading, questions, sheet); }))
    return std::nullopt;
  return sheet;
}

Spreadsheet read_times_of_shifts(const TableFiles& files, const Reading& reading) {
  Spreadsheet sheet;
  Questions questions;
  const std::unique_ptr<Tables> tables = open_tables(files, reading, questions, sheet.notes);
  questions.require_none();
  Timeline timeline;
  questions.attempt_whole(
      [&] { timeline = timeline_of(*tables, reading, questions, sheet.notes); });
  questions.require_none();
  const Workers workers(tables->staff, sheet.notes);
  std::erase_if(timeline.shifts, [](const TimedRow& row) { return row.is_off; });
  for (TimedRow& timed : timeline.shifts) {
    sheet.rota.instance.shifts.push_back(
        {workers.name_of(timed.row, timed.person), timed.interval.begin, timed.interval.end});
    sheet.notation.shifts.push_back(std::move(timed.label));
  }
  make_unique(sheet.rota.instance.shifts, tables->staff, timeline.shifts, sheet.notes);
  return sheet;
}

}  // namespace shiftclass::tables
