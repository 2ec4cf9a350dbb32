#include "planner/tables/read/duty_columns.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/read/cell_numbers.hpp"
#include "planner/tables/read/licences.hpp"
#include "planner/tables/read/periods.hpp"

namespace shiftclass::tables {
namespace {

Rational amount_in(const Cell& cell) {
  Rational amount = cell_number(cell);
  if (amount < 0) cell.refuse("must not be negative");
  return amount;
}

// In minutes. A number by itself is in the column's unit, or else in the usual one of its role.
Rational length_in_cell(const Cell& cell, const TimeStyle& style) {
  const Column& column = cell.of_column();
  if (style.kind == TimeStyle::Kind::number)
    cell.ask("unit of times",
             "is a length of time, and the times have no unit; --times hours, minutes or hhmm says "
             "which");
  if (const std::optional<Rational> minutes = read_length(cell.use().text, cell.spelling()))
    return *minutes;
  const int unit =
      column.minutes.value_or(column.role == Role::pause || column.role == Role::buffer ? 1 : 60);
  for (const char* minutes : {".15", ".30", ".45", ",15", ",30", ",45"}) {
    if (unit == 60 && cell.text.ends_with(minutes))
      cell.ask(
          "hours with a point",
          quote(cell.text) +
              " may be hours and minutes, or a decimal number of hours; write it as 7:30 or 7.5");
  }
  return amount_in(cell) * unit;
}

class LimitReader {
 public:
  LimitReader(const Table& table, const Timeline& timeline, const Settings& settings,
              Spreadsheet& sheet)
      : table_(&table),
        rows_(&timeline.shifts),
        sheet_(&sheet),
        periods_(sheet.rota, sheet.notation.style, new_day_at(settings.duties.new_day_at)) {}

  void read(std::size_t column, Questions& questions) {
    for (const std::vector<std::size_t>& worker : periods_.workers())
      questions.attempt([&] { read_worker(worker, column); });
    if (blanks_ > 0)
      sheet_->notes.push_back(fmt::format("an empty cell under {} was taken to mean no limit",
                                          quote(table_->columns[column].heading)));
    if (spread_)
      sheet_->notes.push_back(
          fmt::format("a limit under {} on one row of a person holds for their other rows too",
                      quote(table_->columns[column].heading)));
    blanks_ = 0;
    spread_ = false;
  }

 private:
  [[nodiscard]] Cell cell_of(std::size_t z, std::optional<std::size_t> column) const {
    return table_->cell(table_->row((*rows_)[z].row), column);
  }

  [[nodiscard]] WorkLimit limit_in(std::size_t z, std::size_t column) const {
    const Cell cell = cell_of(z, column);
    const Role role = cell.of_column().role;
    if (role == Role::most_jobs) return {.jobs = cell_count(cell, 0, limits::jobs)};
    const Rational length = length_in_cell(cell, sheet_->notation.style);
    if (role == Role::most_hours) return {.work = length};
    if (role == Role::longest_day) return {.spread = length};
    if (role == Role::rest) return {.rest = length};
    const Cell pause = cell_of(z, table_->find(Role::pause));
    if (pause.is_blank())
      cell.refuse(
          "is the most work before a pause, and the row has no length of that pause; --column "
          "'HEADING=pause' names its column");
    return {.run = length, .pause = length_in_cell(pause, sheet_->notation.style)};
  }

  // A cap whose heading names no period is for the whole plan where nothing else could be meant.
  [[nodiscard]] Period period_of(const std::vector<std::size_t>& worker, const Cell& cell,
                                 const WorkLimit& limit) const {
    using enum ColumnFormat::Variant;
    const Column& column = cell.of_column();
    if (column.role == Role::pause_after || column.variant == in_all) return Period::plan;
    if (column.variant == weekly) return Period::week;
    if (column.variant == daily || column.role == Role::longest_day || column.role == Role::rest)
      return Period::day;
    if (sheet_->notation.style.kind == TimeStyle::Kind::number ||
        periods_.count(worker, Period::day) <= 1 ||
        (limit.work > minutes_a_day && periods_.count(worker, Period::week) <= 1))
      return Period::plan;
    const std::string role(role_name(column));
    cell.ask("period of " + role, fmt::format("may be a cap for a day, a week or the whole plan; "
                                              "{}, {}-a-week or {}-in-all says which",
                                              column.option(role + "-a-day"), role, role));
  }

  // A person's limit is often on their first row only. Where their rows differ, each is for its own
  // day or week.
  void read_worker(const std::vector<std::size_t>& worker, std::size_t column) {
    std::vector<std::pair<std::size_t, WorkLimit>> stated;
    for (const std::size_t z : worker) {
      if (!cell_of(z, column).is_blank()) stated.emplace_back(z, limit_in(z, column));
    }
    blanks_ += stated.empty() ? 1 : 0;
    if (stated.empty()) return;
    const Cell first = cell_of(stated[0].first, column);
    const Period period = period_of(worker, first, stated[0].second);
    if (period != Period::plan && sheet_->notation.style.kind == TimeStyle::Kind::number)
      first.ask("unit of times",
                "is for a day or a week, and the times have no unit; --times hours, minutes or "
                "hhmm says which");
    for (const auto& [z, limit] : stated) {
      if (period == Period::day &&
          std::max({limit.work, limit.spread, limit.rest}) > 2 * minutes_a_day)
        cell_of(z, column).refuse(
            "is more than two days; a number by itself is in hours here, so write minutes as 300 "
            "min or 5:00");
    }
    const auto other = std::ranges::find_if(
        stated, [&](const auto& own) { return own.second != stated[0].second; });
    const std::size_t top =
        std::ranges::min(worker, {}, [&](std::size_t z) { return (*rows_)[z].row; });
    const bool is_on_top_only = std::ranges::all_of(
        stated, [&](const auto& own) { return (*rows_)[own.first].row == (*rows_)[top].row; });
    if (other == stated.end() &&
        (is_on_top_only || stated.size() == worker.size() || periods_.count(worker, period) <= 1)) {
      spread_ |= stated.size() < worker.size();
      periods_.add(worker, period, stated[0].second);
      return;
    }
    if (other != stated.end() && periods_.count(worker, period) <= 1)
      cell_of(other->first, column)
          .refuse("differs from " + first.cited() + ", which is for the same person and time");
    for (const auto& [z, limit] : stated) periods_.add(worker, period, limit, z);
  }

  const Table* table_;
  const std::vector<TimedRow>* rows_;
  Spreadsheet* sheet_;
  Periods periods_;
  std::size_t blanks_ = 0;
  bool spread_ = false;
};

void read_levels(const Table& staff, const Timeline& timeline, Questions& questions, Rota& rota) {
  const std::vector<std::size_t> first = first_shifts(rota);
  std::vector<std::optional<Rational>> own(first.size());
  std::vector<std::optional<Rational>> usual(first.size());
  for (std::size_t z = 0; z < first.size(); ++z) {
    const Cell cell = staff.cell(staff.row(timeline.shifts[z].row), Role::level);
    if (!cell.is_blank()) questions.attempt([&] { own[z] = amount_in(cell); });
    if (!usual[first[z]]) usual[first[z]] = own[z];
  }
  for (std::size_t z = 0; z < first.size(); ++z)
    rota.rules.shifts[z].level = own[z].value_or(usual[first[z]].value_or(0));
}

std::string place_in(const Cell& cell) {
  if (cell.exists() && cell.use().text.empty())
    cell.ask("job without a place",
             "has no place; write one, or a dash for a job that needs no travel");
  return cell.is_blank() ? "" : std::string(cell.text);
}

Rational degrees_in(const Cell& cell, int most) {
  // Degrees often have three decimals, which are no group of thousands.
  std::optional<Rational> degrees;
  try {
    degrees = Rational::parse(replaced(cell.use().text, ",", "."));
  } catch (const InputError&) {
    degrees.reset();
  }
  if (!degrees || abs(*degrees) > most)
    cell.refuse(
        fmt::format("{} is not a number of degrees from -{} to {}", quote(cell.text), most, most));
  return *degrees;
}

void read_job_columns(const Table& table, const TableRow& row, JobRules& rules,
                      Spreadsheet& sheet) {
  if (const Cell cell = table.cell(row, Role::buffer); !cell.is_blank())
    rules.buffer = length_in_cell(cell, sheet.notation.style);
  if (const Cell cell = table.cell(row, Role::level); !cell.is_blank())
    rules.level = amount_in(cell);
  rules.place = place_in(table.cell(row, Role::place));
  if (const Cell end = table.cell(row, Role::end_place); !end.is_blank()) {
    if (rules.place.empty())
      end.refuse("is where the job ends, and it has no place where it starts");
    rules.end_place = end.use().text;
  }
  const Cell latitude = table.cell(row, Role::latitude);
  const Cell longitude = table.cell(row, Role::longitude);
  if (!latitude.exists() || !longitude.exists() || place_in(latitude).empty()) return;
  const std::pair degrees(degrees_in(latitude, 90), degrees_in(longitude, 180));
  if (degrees.first == 0 && degrees.second == 0)
    latitude.refuse("0, 0 is in the Atlantic, and usually stands for a place that was not found");
  if (rules.place.empty())
    rules.place = number_text(degrees.first) + ", " + number_text(degrees.second);
  if (sheet.coordinates.try_emplace(folded(rules.place), degrees).first->second != degrees)
    latitude.refuse("puts " + quote(rules.place) + " elsewhere than an earlier row does");
}

void require_partner(const Table& table, Role role, const Table& other, Role partner) {
  const std::optional<std::size_t> k = table.find(role);
  if (!k || other.has(partner)) return;
  table.header_cell(*k).refuse_or_ignore(
      fmt::format("needs a column of {} to go with it; --column 'HEADING={}' names one",
                  other.origin, role_name(ColumnFormat{.role = partner})));
}

}  // namespace

void read_duty_columns(const Tables& tables, const Timeline& timeline, const Settings& settings,
                       Questions& questions, Spreadsheet& sheet) {
  const Table& jobs = tables.jobs;
  const Table& staff = tables.staff;
  questions.attempt([&] {
    require_partner(jobs, Role::level, staff, Role::level);
    require_partner(staff, Role::level, jobs, Role::level);
    require_partner(staff, Role::pause, staff, Role::pause_after);
    require_partner(jobs, Role::latitude, jobs, Role::longitude);
    require_partner(jobs, Role::longitude, jobs, Role::latitude);
  });
  std::optional<LimitReader> reader;
  for (std::size_t k = 0; k < staff.columns.size(); ++k) {
    if (staff.columns[k].role < Role::most_hours || staff.columns[k].role > Role::pause_after)
      continue;
    if (!reader) reader.emplace(staff, timeline, settings, sheet);
    reader->read(k, questions);
  }
  if (staff.has(Role::level)) read_levels(staff, timeline, questions, sheet.rota);
  if (std::ranges::none_of(jobs.columns,
                           [](const Column& column) { return column.role >= Role::buffer; }))
    return;
  sheet.rota.rules.jobs.resize(timeline.jobs.size());
  for (std::size_t j = 0; j < timeline.jobs.size(); ++j)
    questions.attempt([&] {
      read_job_columns(jobs, jobs.row(timeline.jobs[j].row), sheet.rota.rules.jobs[j], sheet);
    });
}

void read_crew_skills(const Table& jobs, const Timeline& timeline, Questions& questions,
                      Spreadsheet& sheet) {
  for (const std::size_t k : jobs.all(Role::crew_skill)) {
    const std::string& wanted =
        jobs.columns[k].skill.empty() ? jobs.columns[k].heading : jobs.columns[k].skill;
    std::string skill;
    for (const Shift& shift : sheet.rota.instance.shifts) {
      for (const std::string_view name : skill_names(shift.licences.front())) {
        if (squeezed(name) == squeezed(wanted) || squeezed(name) + "s" == squeezed(wanted))
          skill = name;
      }
    }
    questions.attempt([&] {
      if (skill.empty())
        jobs.header_cell(k).refuse_or_ignore(
            "counts the people who need a skill, and nobody has one of that name");
      for (std::size_t j = 0; j < timeline.jobs.size(); ++j) {
        const TableRow& row = jobs.row(timeline.jobs[j].row);
        JobRules& rules = sheet.rota.rules.jobs[j];
        const Cell cell = jobs.cell(row, k);
        if (const std::int64_t people = cell.is_blank() ? 0 : cell_count(cell, 0, limits::jobs);
            people > 0)
          rules.crew.push_back({skill, people});
        std::int64_t skilled = 0;
        for (const CrewSkill& own : rules.crew) skilled += own.people;
        const Cell whole = jobs.cell(row, Role::crew);
        if (skilled > rules.people && !whole.is_blank())
          cell.refuse("makes the skills need more people than " + whole.cited());
        rules.people = std::max(rules.people, skilled);
      }
    });
  }
}

}  // namespace shiftclass::tables
