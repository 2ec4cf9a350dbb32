#include "planner/tables/read/shifts.hpp"

#include <algorithm>
#include <map>
#include <set>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/read/absences.hpp"
#include "planner/tables/read/cell_numbers.hpp"
#include "planner/tables/read/exceptions.hpp"
#include "planner/tables/read/licences.hpp"
#include "planner/tables/read/standing.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

class ShiftReader {
 public:
  ShiftReader(const Table& table, const std::vector<TimedRow>& rows, Spreadsheet& sheet)
      : table_(&table),
        rows_(&rows),

        sheet_(&sheet),
        hires_(sheet.rota.instance.problem == Problem::scd) {}

  [[nodiscard]] std::int64_t machines(const TimedRow& timed) const {
    const Cell cell =
        timed.count.exists() ? timed.count : table_->cell(table_->rows[timed.row], Role::count);
    if (table_->of_people) {
      if (cell.is_blank()) return 1;
      if (!cell.use().yes_or_no()) {
        cell.refuse_or_ignore(
            fmt::format("{} does not go with rows that are each one person, place or vehicle, "
                        "which takes one job at a time; {} makes it how many there "
                        "are of each row of --shifts",
                        quote(cell.text), cell.of_column().option("count")));
      }
      return cell.yes_or_no() == true ? 1 : 0;
    }
    if (hires_ && cell.text.empty()) return unlimited;
    if (!cell.exists()) {
      throw InputError(fmt::format("{}: row {}", table_->origin, table_->header_row),
                       fmt::format("{} needs a column that counts the people of each shift, such "
                                   "as 'count'; --column 'HEADING=count' names one, and --people "
                                   "in place of --shifts reads each row as one person",
                                   name_of(sheet_->rota.instance.problem)));
    }
    return cell_count(cell, 0, limits::machines);
  }

  // The shifts are those of one person, in order of begin, or one that has no person.
  void set_costs(const std::vector<std::size_t>& own) {
    if (!hires_ || !table_->has(Role::cost)) return;
    std::vector<Shift>& shifts = sheet_->rota.instance.shifts;
    std::optional<Cell> first;
    for (const std::size_t z : own) {
      if (!first && !cost_cell(z).is_blank()) first = cost_cell(z);
    }
    blanks_ += first ? 0 : 1;
    const Column& column = cost_cell(own[0]).of_column();
    const bool is_hourly = column.variant == ColumnFormat::Variant::hourly;
    if (own.size() > 1 && column.variant == ColumnFormat::Variant::daily)
      table_->header_cell(cost_cell(own[0]).column)
          .refuse("is for each day or shift, and a person is paid once; " + column.option("cost") +
                  " takes it so, and --shifts hires by the shift");
    const Rational usual = first ? amount(*first) : 1;
    Rational total = is_hourly ? 0 : usual;
    Rational paid_until = shifts[own[0]].begin;
    for (const std::size_t z : own) {
      const Rational rate = cost_cell(z).is_blank() ? usual : amount(cost_cell(z));
      if (!is_hourly && rate != usual && first)
        cost_cell(z).refuse_or_ignore("differs from " + first->cited() +
                                      ", and a person is paid once");
      if (!is_hourly || (shifts[z].machines == 0 && table_->of_people) ||
          shifts[z].end <= paid_until)
        continue;
      total += rate * hours(shifts[z].end - std::max(paid_until, shifts[z].begin), cost_cell(z));
      paid_until = shifts[z].end;
    }
    for (const std::size_t z : own) shifts[z].cost = total;
  }

  // A person's skills are often written on the first row only. `written` has those of all their
  // rows.
  void set_licences(const std::vector<std::size_t>& own, const std::set<std::string>& written) {
    std::vector<std::string> lists;
    lists.reserve(own.size());
    for (const std::size_t z : own)
      lists.push_back(table_->has(Role::can_do)
                          ? jobs_ticked(*table_, (*rows_)[z].person.column)
                          : licences_in(*table_, table_->rows[(*rows_)[z].row]));
    std::string all;
    for (const std::string& list : written) all += list;
    for (std::size_t k = 0; k < own.size(); ++k) {
      const TableRow& row = table_->rows[(*rows_)[own[k]].row];
      const auto is_written = [&](Role role) {
        return std::ranges::any_of(
            table_->all(role), [&](std::size_t c) { return !table_->cell(row, c).text.empty(); });
      };
      const bool inherits = lists[k].empty() && !all.empty() && !is_written(Role::licences) &&
                            !is_written(Role::licence_flag) && !is_written(Role::of_job);
      inherited_ = inherited_ || inherits;
      sheet_->rota.instance.shifts[own[k]].licences = {inherits ? all : lists[k]};
    }
  }

  void add_notes() const {
    std::vector<std::string>& notes = sheet_->notes;
    const std::optional<std::size_t> cost = table_->find(Role::cost);
    if (inherited_)
      notes.emplace_back("a person's row with no skills was given those of their other rows");
    if (blanks_ > 0)
      notes.push_back("an empty cost was taken to be 1, in " + counted(blanks_, "row"));
    if (cost && !hires_)
      notes.emplace_back("the costs play no part in this question; --problem scd uses them");
    if (cost && hires_ && table_->columns[*cost].variant == ColumnFormat::Variant::hourly)
      notes.push_back(quote(table_->heading(Role::cost)) +
                      (table_->of_people
                           ? " was multiplied by all the hours of each person, worked or not"
                           : " was multiplied by the length of each shift"));
    if (table_->has(Role::count) &&
        std::ranges::count(sheet_->rota.instance.shifts, unlimited, &Shift::machines) > 0)
      notes.emplace_back("an empty count was taken to mean that any number may be hired");
  }

 private:
  [[nodiscard]] Cell cost_cell(std::size_t z) const {
    return table_->cell(table_->rows[(*rows_)[z].row], Role::cost);
  }

  [[nodiscard]] Rational amount(const Cell& cell) const {
    Rational found = cell_number(cell);
    if (found < 0) cell.refuse("must not be negative");
    return found;
  }

  [[nodiscard]] Rational hours(const Rational& length, const Cell& cost) const {
    if (sheet_->notation.style.kind != TimeStyle::Kind::number) return length / 60;
    if (length > 48)
      cost.refuse("is for each hour, and the shift is " + number_text(length) +
                  " long; --times hours, minutes or hhmm says in what unit");
    return length;
  }

  const Table* table_;
  const std::vector<TimedRow>* rows_;

  Spreadsheet* sheet_;
  bool hires_;
  bool inherited_ = false;
  std::size_t blanks_ = 0;
};

}  // namespace

void read_shifts(const Table& table, Timeline& timeline, const Workers& workers,
                 Spreadsheet& sheet) {
  std::vector<TimedRow>& rows = timeline.shifts;
  // A row that gives way to an exception still says what its person can do.
  std::map<std::string, std::set<std::string>> skills;
  for (std::size_t r = 0; table.of_people && !table.has_people_across() && r < table.rows.size();
       ++r) {
    if (standing_of(table, table.rows[r]) != Standing::cancelled)
      skills[workers.name_of(r)].insert(licences_in(table, table.rows[r]));
  }
  std::set<std::string> away;
  for (const std::size_t r : timeline.always_away) away.insert(workers.name_of(r));
  std::erase_if(rows, [&](const TimedRow& row) {
    return away.contains(workers.name_of(row.row, row.person));
  });
  take_time_off(rows, workers, table.of_people);
  if (table.of_people) take_other_hours(table, rows, workers, sheet.notation.caveats);
  take_absences(timeline.absences, workers, rows);
  auto& [instance, rules] = sheet.rota;
  ShiftReader reader(table, rows, sheet);
  for (TimedRow& timed : rows) {
    const std::string& name = workers.name_of(timed.row, timed.person);
    instance.shifts.push_back({name + (timed.suffix.empty() ? "" : " " + timed.suffix),
                               timed.interval.begin, timed.interval.end, reader.machines(timed)});
    rules.shifts.push_back({table.of_people ? name : "", std::move(timed.breaks)});
    sheet.notation.shifts.push_back(std::move(timed.label));
  }
  std::map<std::string, std::vector<std::size_t>> of_person;
  for (const std::size_t z :
       indices_by(rows.size(), [&](auto k) -> auto& { return rows[k].interval.begin; }))
    of_person[table.of_people ? rules.shifts[z].person : std::to_string(z)].push_back(z);
  for (const auto& [name, own] : of_person) {
    reader.set_costs(own);
    reader.set_licences(own, skills[name]);
  }
  for (const std::string& name : table.of_people ? workers.all() : std::vector<std::string>()) {
    if (!of_person.contains(name)) rules.absent.push_back(name);
  }
  reader.add_notes();
}

}  // namespace shiftclass::tables
