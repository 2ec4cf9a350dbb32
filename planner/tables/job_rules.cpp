#include "planner/tables/job_rules.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/numbers.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

// A person's name stands for itself. That of a shift stands for the ids that it has on its days.
class RuleNames {
 public:
  RuleNames(const Timeline& timeline, const Workers& workers, Rota& rota)
      : rota_(&rota),
        of_people_(has_people(rota.rules)),
        absent_(rota.rules.absent.begin(), rota.rules.absent.end()) {
    for (std::size_t z = 0; z < timeline.shifts.size(); ++z)
      shifts_[workers.name_of(timeline.shifts[z].row, timeline.shifts[z].person)].push_back(z);
  }

  [[nodiscard]] bool of_people() const { return of_people_; }

  // Those that hold the job, or else one that does not, which leaves the job with nobody.
  std::vector<std::string> of(const std::string& name, const Job& job) {
    const std::vector<std::size_t>& own = shifts_[name];
    if (own.empty() && absent_.insert(name).second) rota_->rules.absent.push_back(name);
    if (of_people_ || own.empty()) return {name};
    std::vector<std::string> ids;
    for (const std::size_t z : own) {
      const Shift& shift = rota_->instance.shifts[z];
      if (shift.begin <= job.start && job.finish <= shift.end) ids.push_back(shift.id);
    }
    if (ids.empty()) ids.push_back(rota_->instance.shifts[own[0]].id);
    return ids;
  }

 private:
  Rota* rota_;
  bool of_people_;
  std::set<std::string> absent_;
  std::map<std::string, std::vector<std::size_t>> shifts_;
};

std::optional<std::int64_t> crew_in(const Cell& cell, const NumberReader& numbers) {
  if (is_blank(cell.text)) return std::nullopt;
  if (cell.of_column().word.starts_with("double") && yes_or_no(cell.text))
    return yes_or_no(cell.text) == true ? 2 : 1;
  const std::vector<std::string_view> words = split(cell.text, " ");
  const bool has_noun = words.size() == 2 && !has_digit(words[1]);  // "2 carers"
  return numbers.read_count(has_noun ? cell.part(words[0]) : cell, 1, limits::jobs);
}

}  // namespace

void read_job_rules(const Table& table, const Timeline& timeline, const Workers& workers,
                    const SheetOptions& options, Spreadsheet& sheet) {
  const std::vector<std::size_t> assigned = table.all(Role::assigned);
  const std::vector<std::size_t> allowed = table.all(Role::allowed);
  if (assigned.empty() && allowed.empty() && !table.has(Role::crew)) return;
  const NumberReader numbers(table, options.decimal_mark);
  RuleNames names(timeline, workers, sheet.rota);
  std::size_t by_names = 0;
  for (std::size_t j = 0; j < timeline.jobs.size(); ++j) {
    const TableRow& row = table.rows[timeline.jobs[j].row];
    const Job& job = sheet.rota.instance.jobs[j];
    JobRules& rules = sheet.rota.rules.jobs.emplace_back();
    for (const std::size_t column : allowed) {
      for (const std::string& name :
           workers.named_in(table.cell(row, column), options.unknown_are_absent))
        std::ranges::move(names.of(name, job), std::back_inserter(rules.allowed));
    }
    const std::optional<std::int64_t> crew = crew_in(table.cell(row, Role::crew), numbers);
    std::int64_t open_seats = 0;  // "TBC" under "Carer 2".
    for (const std::size_t column : assigned) {
      const Cell cell = table.cell(row, column);
      const std::string as_choice =
          "; " + table.column_option(column, "allowed") + " makes the names a choice";
      const std::vector<std::string> listed = workers.named_in(cell, options.unknown_are_absent);
      open_seats += listed.empty() && !is_blank(cell.text) ? 1 : 0;
      if (listed.size() > 1 && has_word(cell.text, " or "))
        cell.refuse(quote(cell.text) + " assigns nobody in particular" + as_choice);
      for (const std::string& name : listed) {
        const std::vector<std::string> ids = names.of(name, job);
        if (ids.size() > 1)
          cell.refuse(quote(name) + " is more than one row of shifts" + as_choice);
        if (names.of_people() && std::ranges::count(rules.assigned, ids[0]) > 0)
          cell.refuse_or_ignore("names " + quote(name) + " a second time");
        rules.assigned.push_back(ids[0]);
      }
      if (crew && std::ssize(rules.assigned) > *crew)
        cell.refuse(fmt::format("names {} for a job that needs {}{}", rules.assigned.size(), *crew,
                                as_choice));
    }
    rules.people =
        crew.value_or(std::max<std::int64_t>(1, std::ssize(rules.assigned) + open_seats));
    by_names += !crew && rules.people > 1 ? 1 : 0;
  }
  if (by_names > 0) {
    sheet.notation.caveats.push_back(fmt::format(
        "A job with several names under {} was taken to need them all; {} makes them a choice.",
        quote(table.heading(Role::assigned)), table.column_option(assigned[0], "allowed")));
  }
}

void read_required(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet) {
  for (const Role role : {Role::required, Role::optional}) {
    if (!table.has(role)) continue;
    sheet.rota.rules.jobs.resize(rows.size());
    for (std::size_t j = 0; j < rows.size(); ++j) {
      const Cell cell = table.cell(table.rows[rows[j].row], role);
      const std::string word = squeezed(cell.text);
      std::optional<bool> required = yes_or_no(cell.text);
      if (required && role == Role::optional) required = !*required;
      if (is_among(word, " required mandatory must mustdo essential ")) required = true;
      if (is_among(word, " optional notrequired ")) required = false;
      if (!required) cell.refuse_or_ignore(quote(cell.text) + " is neither yes nor no");
      sheet.rota.rules.jobs[j].required = sheet.rota.rules.jobs[j].required || *required;
    }
  }
}

}  // namespace shiftclass::tables
