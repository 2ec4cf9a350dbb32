#include "planner/tables/read/jobs.hpp"

#include "planner/tables/read/licences.hpp"

namespace shiftclass::tables {
namespace {

// Each column that has no part in the plan, and is not to be ignored, travels with its jobs.
void carry_columns(const Table& table, const std::vector<TimedRow>& rows, Notation& notation) {
  std::vector<std::size_t> carried;
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    const Column& column = table.columns[k];
    if (column.role != Role::unused && column.role != Role::shown && !says_where(column.role))
      continue;
    if (!table.any_cell(k, [](const Cell&) { return true; })) continue;
    carried.push_back(k);
    const std::string heading = column.full_heading();
    const bool is_taken = std::ranges::count(notation.carried, heading) > 0;
    notation.carried.push_back(column.heading.empty() ? fmt::format("column {}", k + 1)
                               : is_taken ? fmt::format("{} (column {})", heading, k + 1)
                                          : heading);
  }
  const std::optional<std::size_t> label = table.find(Role::label);
  notation.has_labels = label.has_value();
  if (carried.empty() && !label) return;
  std::unordered_set<std::string> seen;
  for (const TimedRow& timed : rows) {
    const TableRow& row = table.row(timed.row);
    const Cell name = table.cell(row, label);
    if (label && !name.of_column().is_doubtful) name.use();
    JobDetails& details = notation.details.emplace_back(JobDetails{std::string(name.text)});
    if (!seen.insert(fmt::format("{} {}", details.label, timed.day)).second)
      details.repeat_in_row = row.number;
    for (const std::size_t k : carried) details.cells.emplace_back(table.cell(row, k).text);
  }
}

}  // namespace

std::vector<std::string_view> read_jobs(const Table& table, std::vector<TimedRow>& rows,
                                        Questions& questions, Spreadsheet& sheet) {
  std::vector<Job>& jobs = sheet.rota.instance.jobs;
  std::vector<std::string_view> names;
  jobs.reserve(rows.size());
  for (TimedRow& timed : rows) {
    const TableRow& row = table.row(timed.row);
    const std::string_view name = table.cell(row, Role::name).use().text;
    jobs.push_back({(name.empty() ? std::to_string(timed.row + 1) : std::string(name)) +
                        (timed.suffix.empty() ? "" : " " + timed.suffix),
                    timed.interval.begin, timed.interval.end, 1});
    questions.attempt([&] { jobs.back().licence = licences_in(table, row); });
    names.push_back(table.has(Role::label) ? table.cell(row, Role::label).text : name);
    sheet.notation.jobs.push_back(std::move(timed.label));
  }
  make_unique(jobs, table, rows, sheet.notes);
  carry_columns(table, rows, sheet.notation);
  return names;
}

}  // namespace shiftclass::tables
