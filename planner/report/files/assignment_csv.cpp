#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "planner/report/files/files.hpp"
#include "planner/report/files/further_columns.hpp"

namespace shiftclass {
namespace {

// An apostrophe makes a spreadsheet show what follows as text. A negative number is left alone.
std::string csv_cell(std::string_view text) {
  const std::string_view start = trimmed(text);
  const bool is_number = start.size() > 1 &&
                         start.find_first_not_of("0123456789.,", 1) == std::string_view::npos &&
                         start[0] == '-';
  const bool would_run = !start.empty() && !is_number &&
                         std::string_view("=+-@").find(start[0]) != std::string_view::npos;
  const std::string cell = (would_run ? "'" : "") + on_one_line(text);
  return cell.find_first_of(",;|\"") == std::string::npos
             ? cell
             : '"' + replaced(cell, "\"", "\"\"") + '"';
}

}  // namespace

std::string assignment_csv(const Report& report) {
  const Instance& instance = report.instance();
  std::string text;
  const bool named = has_people(report.rota->rules);
  const auto add_row = [&](std::initializer_list<std::string_view> cells, std::string_view person,
                           const auto& further) {
    for (const std::string_view cell : cells) text += csv_cell(cell) + report.notation->delimiter;
    if (named) text += csv_cell(person) + report.notation->delimiter;
    for (const std::string_view cell : further) text += csv_cell(cell) + report.notation->delimiter;
    text.pop_back();
    text += "\r\n";
  };
  add_row({"job", "start", "finish", "shift", "machine", "status"}, "person",
          further_headings(*report.notation));
  for (const Stint& stint : report.work()) {
    const auto& [job, shift, machine] = stint.placement;
    const Label label = report.label_of(stint);
    add_row({instance.jobs[job].id, label.from, label.to, instance.shifts[shift].id,
             std::to_string(machine), "placed"},
            report.person(shift), further_cells(*report.notation, job));
  }
  for (const std::size_t job : report.dropped()) {
    const Label label = report.notation->of_job(instance, job);
    add_row({instance.jobs[job].id, label.from, label.to, "", "",
             report.plan() != nullptr ? "dropped" : "no plan"},
            "", further_cells(*report.notation, job));
  }
  // Without the mark, Excel reads UTF-8 as a code page.
  return width_of(text) == text.size() ? text : "\uFEFF" + text;
}

}  // namespace shiftclass
