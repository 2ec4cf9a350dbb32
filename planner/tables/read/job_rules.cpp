#include "planner/tables/read/job_rules.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/rota.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/read/cell_numbers.hpp"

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

bool offers_a_choice(const Cell& cell) {
  return split_at_term(cell.text, cell.spelling(), Term::either).size() > 1;
}

class JobRuleReader {
 public:
  JobRuleReader(const Table& table, const Timeline& timeline, const Workers& workers,
                const Settings& settings, Rota& rota)
      : table_(&table),
        workers_(&workers),
        allows_unknown_(settings.unknown_are_absent),
        names_(timeline, workers, rota),
        assigned_(table.all(Role::assigned)),
        ids_(table.all(Role::assigned_id)),
        allowed_(table.all(Role::allowed)),
        may_do_(table.all(Role::may_do)),
        does_(table.all(Role::does)),
        crew_(table.find(Role::crew)) {}

  [[nodiscard]] bool has_rules() const {
    return crew_ ||
           assigned_.size() + ids_.size() + allowed_.size() + may_do_.size() + does_.size() > 0;
  }

  // True if only its names say that the job needs several people.
  bool read(const TableRow& row, const Job& job, JobRules& rules) {
    read_allowed(row, job, rules);
    const Cell count = table_->cell(row, crew_);
    std::optional<std::int64_t> crew;
    if (!count.is_blank()) crew = cell_count(count, 1, limits::jobs);
    std::int64_t open_seats = 0;  // "TBC" under "Carer 2".
    const auto assign = [&](const Cell& cell, const std::vector<std::string>& listed) {
      const std::string as_choice =
          "; " +
          cell.of_column().option(cell.of_column().role == Role::does ? "may-do" : "allowed") +
          " makes the names a choice";
      if (listed.size() > 1 && offers_a_choice(cell))
        cell.refuse(quote(cell.text) + " assigns nobody in particular" + as_choice);
      for (const std::string& name : listed) {
        const std::vector<std::string> ids = names_.of(name, job);
        if (ids.size() > 1)
          cell.refuse(quote(name) + " is more than one row of shifts" + as_choice);
        if (names_.of_people() && std::ranges::count(rules.assigned, ids[0]) > 0)
          cell.refuse_or_ignore("names " + quote(name) + " a second time");
        rules.assigned.push_back(ids[0]);
      }
      if (crew && std::ssize(rules.assigned) > *crew)
        cell.refuse(fmt::format("names {} for a job that needs {}{}", rules.assigned.size(), *crew,
                                as_choice));
    };
    for (const std::size_t k : assigned_) {
      const Cell cell = table_->cell(row, k);
      const std::vector<std::string> listed = named_in(cell, id_beside(row, k));
      open_seats += listed.empty() && !cell.is_blank() ? 1 : 0;
      assign(cell, listed);
    }
    for (const std::size_t k : ids_) {
      const auto is_its_name = [&](std::size_t own) {
        return table_->columns[own].set == table_->columns[k].set;
      };
      if (std::ranges::none_of(assigned_, is_its_name))
        assign(table_->cell(row, k), named_in(table_->cell(row, k)));
    }
    for (const std::size_t k : does_) {
      if (table_->cell(row, k).is_ticked())
        assign(table_->cell(row, k), named_in(table_->header_cell(k)));
    }
    rules.people =
        crew.value_or(std::max<std::int64_t>(1, std::ssize(rules.assigned) + open_seats));
    return !crew && rules.people > 1 && !assigned_.empty();
  }

 private:
  [[nodiscard]] Cell id_beside(const TableRow& row, std::size_t name) const {
    const auto id = std::ranges::find(ids_, table_->columns[name].set,
                                      [&](std::size_t k) { return table_->columns[k].set; });
    return id == ids_.end() ? Cell{} : table_->cell(row, *id);
  }

  // A number tells two people of one name apart. It must not be that of somebody else.
  [[nodiscard]] std::vector<std::string> named_in(const Cell& cell, const Cell& id = {}) const {
    if (id.is_blank()) return workers_->named_in(cell, allows_unknown_);
    std::vector<std::string> by_id = workers_->named_in(id, allows_unknown_);
    if (cell.use().is_blank() || (by_id.size() == 1 && workers_->is_called(by_id[0], cell.text)))
      return by_id;
    if (workers_->named_in(cell, allows_unknown_) != by_id)
      cell.refuse(quote(cell.text) + " is not the same person as " + id.cited());
    return by_id;
  }

  void read_allowed(const TableRow& row, const Job& job, JobRules& rules) {
    const auto allow = [&](const std::vector<std::string>& listed) {
      for (const std::string& name : listed)
        std::ranges::move(names_.of(name, job), std::back_inserter(rules.allowed));
    };
    for (const std::size_t k : allowed_) allow(named_in(table_->cell(row, k)));
    for (const std::size_t k : may_do_) {
      if (table_->cell(row, k).is_ticked()) allow(named_in(table_->header_cell(k)));
    }
    // An empty list would allow anybody.
    if (!may_do_.empty() && rules.allowed.empty()) allow({"somebody with a tick"});
  }

  const Table* table_;
  const Workers* workers_;
  bool allows_unknown_;
  RuleNames names_;
  std::vector<std::size_t> assigned_, ids_, allowed_, may_do_, does_;
  std::optional<std::size_t> crew_;
};

}  // namespace

void read_job_rules(const Table& table, const Timeline& timeline, const Workers& workers,
                    const Settings& settings, Questions& questions, Spreadsheet& sheet) {
  JobRuleReader reader(table, timeline, workers, settings, sheet.rota);
  if (!reader.has_rules()) return;
  bool by_names = false;
  for (std::size_t j = 0; j < timeline.jobs.size(); ++j) {
    JobRules& rules = sheet.rota.rules.jobs.emplace_back();
    questions.attempt([&] {
      by_names = reader.read(table.row(timeline.jobs[j].row), sheet.rota.instance.jobs[j], rules) ||
                 by_names;
    });
  }
  std::vector<std::string>& caveats = sheet.notation.caveats;
  if (by_names) {
    const Column& column = table.columns[table.all(Role::assigned)[0]];
    caveats.push_back(fmt::format(
        "A job with several names under {} was taken to need them all; {} makes them a choice.",
        quote(column.heading), column.option("allowed")));
  }
  if (const auto k = table.find(Role::may_do); k && !table.columns[*k].given) {
    caveats.push_back(
        fmt::format("A tick under a name was taken to say who may do the job; {} says who must.",
                    table.columns[*k].option("does")));
  }
}

void read_required(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet) {
  for (const Role role : {Role::required, Role::optional}) {
    if (!table.has(role)) continue;
    sheet.rota.rules.jobs.resize(rows.size());
    for (std::size_t j = 0; j < rows.size(); ++j) {
      const Cell cell = table.cell(table.rows[rows[j].row], role);
      sheet.rota.rules.jobs[j].required |= cell.is_ticked() == (role == Role::required);
    }
  }
}

}  // namespace shiftclass::tables
