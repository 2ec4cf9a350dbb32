#include "planner/tables/read/table.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/read/body.hpp"

namespace shiftclass::tables {
namespace {

const Grid& grid_in(TableFile& file, const TableReading& table) {
  if (!file.is_workbook()) return file.csv(table.delimiter, row_limit(sheet_of(table.rows)));
  if (table.sheet.empty() && file.sheets().size() == 1) return file.sheet(file.sheets()[0]);
  if (const Workbook::Worksheet* found = file.find_sheet(table.sheet)) return file.sheet(*found);
  throw InputError(
      file.origin(),
      fmt::format("has {}; --{}-sheet takes one of {}",
                  table.sheet.empty() ? "several sheets" : "no sheet " + quote(table.sheet),
                  name_of(table.rows), file.sheet_names()));
}

// In the workbook of the people, or else in that of the jobs.
const Grid& further_sheet(const TableFiles& files, const std::string& name) {
  for (TableFile* file : files.all()) {
    if (const Workbook::Worksheet* found = file->find_sheet(name)) return file->sheet(*found);
  }
  throw InputError(files.staff->origin(),
                   "has no sheet " + quote(name) + ", which the reading names");
}

// Dates matter only beside other dates, and would otherwise raise questions such as their order.
bool shows_dates(const Table& table) {
  const auto any = [&](Role role, auto test) {
    return table.has(role) && table.any_cell(*table.find(role), test);
  };
  return any(Role::date, [](const Cell& cell) { return has_digit(cell.text); }) ||
         any(Role::start,
             [](const Cell& cell) {
               return cell.text.size() > 9 && has_digit(cell.text.substr(0, 1));
             }) ||
         std::ranges::any_of(table.columns, [](const Column& own) { return has_digit(own.day); });
}

// One week by itself needs no dates. A title that then cannot be used is unread.
void settle_weeks(Table& table, const Table& other) {
  std::set<std::string> dates;
  for (const Table* own : {static_cast<const Table*>(&table), &other}) {
    for (const auto& [row, title] : own->weeks) dates.insert(title.date);
  }
  const bool has_own_dates = table.has(Role::week) || (table.has(Role::date) && shows_dates(table));
  table.uses_weeks = !table.weeks.empty() && !has_own_dates &&
                     (shows_dates(other) || (dates.size() > 1 && !other.weeks.empty()));
  for (const auto& [row, title] : table.weeks) {
    if (!table.uses_weeks && !has_own_dates && dates.size() > 1 && !title.text.empty())
      table.passed_over.push_back({row, {title.text}});
  }
}

// The rows of a sheet that holds the legend lose what a table has used.
std::vector<TableRow>* legend_rows(const TableFiles& files, const TableReading& table,
                                   Tables& tables) {
  if (table.legend.value_or("").empty()) return nullptr;
  const Grid* grid = &further_sheet(files, *table.legend);
  for (auto& [known, rows] : tables.legend_sheets) {
    if (known == grid) return &rows;
  }
  return &tables.legend_sheets.emplace_back(grid, grid->rows).second;
}

}  // namespace

Cell Table::week_cell(const TableRow& row) const {
  if (!uses_weeks || weeks.begin()->first > row.number) return {};
  const auto& [number, title] = *std::prev(weeks.upper_bound(row.number));
  return {title.date, this,  &week_column, static_cast<std::uint32_t>(number),
          0,          false, Sense::text};
}

bool Table::any_cell(std::size_t column, const std::function<bool(const Cell&)>& test,
                     std::size_t most) const {
  for (auto own = rows.begin(); own != rows.end() && most > 0; ++own) {
    const Cell found = cell(*own, column);
    if (found.is_blank()) continue;
    if (test(found)) return true;
    --most;
  }
  return false;
}

std::vector<const Table*> Tables::all() const {
  std::vector<const Table*> tables = {&jobs, &staff};
  for (const Table& table : further) tables.push_back(&table);
  return tables;
}

std::pair<const Grid*, std::span<const TableRow>> rows_of(const TableFiles& files,
                                                          const Reading& reading,
                                                          const TableReading& table) {
  const bool is_further = table.rows >= Rows::absences;
  if (is_further && table.has_own_file && !files.absences)
    throw InputError("--reading", "it has a table of absences, whose file --absences gives");
  const Grid& grid = table.rows == Rows::jobs              ? grid_in(*files.jobs, table)
                     : !is_further || !table.title.empty() ? grid_in(*files.staff, reading.staff)
                     : table.has_own_file                  ? grid_in(*files.absences, table)
                                                           : further_sheet(files, table.sheet);
  const auto row_titled = [&](const TableReading& own) {
    return std::ranges::find_if(grid.rows, [&](const TableRow& row) {
      return !own.title.empty() && filled_cells(row) == 1 &&
             folded(first_text(row)) == folded(own.title);
    });
  };
  auto first = grid.rows.begin();
  auto last = grid.rows.end();
  if (table.rows == Rows::jobs || (is_further && table.title.empty()))
    return {&grid, {first, last}};
  if (is_further && (first = row_titled(table)) == last)
    throw InputError(
        grid.origin,
        "has no row " + quote(table.title) +
            ", which the reading names; keep it and its header also in a week with no absences");
  for (const TableReading& other : reading.further) {
    if (const auto title = row_titled(other); title > first) last = std::min(last, title);
  }
  return {&grid, {first + (is_further ? 1 : 0), last}};
}

std::unique_ptr<Tables> open_tables(const TableFiles& files, const Reading& reading,
                                    Questions& questions, std::vector<std::string>& notes) {
  auto tables = std::make_unique<Tables>();
  std::vector<std::pair<Table*, const TableReading*>> parts = {{&tables->jobs, &reading.jobs},
                                                               {&tables->staff, &reading.staff}};
  for (const TableReading& own : reading.further)
    parts.emplace_back(&tables->further.emplace_back(), &own);
  bool is_whole = true;
  for (const auto& part : parts) {
    Table& table = *part.first;
    const TableReading& own = *part.second;
    table.reading = &own;
    table.sheet = sheet_of(own.rows);
    table.of_absences = own.rows == Rows::absences;
    table.of_skills = own.rows == Rows::skills;
    table.of_people = own.rows >= Rows::people;
    is_whole &= questions.attempt([&] {
      table.spelling = std::make_shared<Spelling>(Spelling::Sources{own.languages, own.terms});
      if (own.rows == Rows::jobs && !files.jobs) return;
      const auto [grid, rows] = rows_of(files, reading, own);
      table.grid = grid;
      table.origin = grid->origin;
      table.delimiter = grid->delimiter;
      table.from_1904 = grid->from_1904;
      read_body(table, rows, legend_rows(files, own, *tables), reading.settings, questions, notes);
    });
  }
  if (!is_whole) return nullptr;
  Table& jobs = tables->jobs;
  Table& staff = tables->staff;
  require_two_tables(jobs.grid, staff.grid);
  for (const auto& [table, other] : {std::pair{&jobs, &staff}, {&staff, &jobs}}) {
    table->set_selectors(other->headings());
    settle_weeks(*table, *other);
  }
  for (Table& table : tables->further) table.set_selectors(table.headings());
  return tables;
}

void require_two_tables(const Grid* jobs, const Grid* staff) {
  if (jobs == staff)
    throw InputError(jobs->origin,
                     "cannot hold both the jobs and who does them; --jobs-sheet, and "
                     "--shifts-sheet or --people-sheet, choose the sheets");
}

std::size_t row_limit(Sheet sheet) { return sheet == Sheet::jobs ? limits::jobs : limits::shifts; }

void require_within_rows(const TableBase& table, std::size_t rows) {
  if (rows > row_limit(table.sheet))
    throw InputError(table.origin,
                     fmt::format("is past the limit of {} rows", row_limit(table.sheet)));
}

}  // namespace shiftclass::tables
