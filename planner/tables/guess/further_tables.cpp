#include "planner/tables/guess/further_tables.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/guess/links.hpp"
#include "planner/tables/guess/vocabulary.hpp"

namespace shiftclass::tables {
namespace {

Draft draft_of_absences(Located found, Questions& questions) {
  Draft table = draft_of(std::move(found), questions);
  for (std::size_t k = 0; k < table.columns.size(); ++k) {
    Candidate& column = table.columns[k];
    if (column.given) continue;
    // "Days: 5" beside the two ends counts working days, and a count or a cost has no part here.
    const bool is_a_length_too =
        column.role == Role::duration && (table.has(Role::finish) || table.has(Role::last_day));
    if (is_a_length_too || (column.role >= Role::break_start && column.role < Role::status))
      column.set_role(Role::unused);
    // A kind such as "Annual leave" says no more than that the person is away.
    if (column.role == Role::unused && all_are(table.all_values(k), means_off))
      column.set_role(Role::status);
  }
  return table;
}

bool is_title_of_absences(const TableRow& row) {
  return filled_cells(row) == 1 && first_text(row).size() < 60 &&
         has_word(first_text(row), "[absence]");
}

bool names_some_of(const Draft& further, const Draft& staff) {
  const auto names = [](const Draft& table) {
    return vocabulary_of(table, {Role::person, Role::person_id, Role::of_person, Role::name});
  };
  const Vocabulary known = names(staff);
  const auto is_known = [&](const std::string& name) {
    const auto after = known.lower_bound(name);
    return known.contains(name.substr(0, name.find(' '))) ||
           (after != known.end() && (*after == name || after->starts_with(name + " ")));
  };
  return std::ranges::any_of(names(further), is_known);
}

bool goes_with(const Draft& absences, const Draft& jobs, const Draft& staff) {
  return is_dated(absences) && (has_dates(absences) ? has_dates(jobs) : is_dated(jobs)) &&
         names_some_of(absences, staff);
}

// Leaves the table only the roles that it has as one of skills. False if it is none.
bool link_skills(Draft& table, Draft& jobs) {
  Draft linked = jobs;
  link_tables(linked, table);
  const bool has_needs = jobs.has(Role::licences) || jobs.has(Role::licence_flag);
  if (!table.has(Role::of_job) &&
      !(has_needs && (table.has(Role::licences) || table.has(Role::licence_flag))))
    return false;
  if (const std::optional<std::size_t> label = linked.find(Role::label))
    jobs.columns[*label].set_role(Role::label);
  for (Candidate& column : table.columns) {
    const bool has_a_part = (holds_names(column.role) && column.role != Role::name) ||
                            (column.role >= Role::licences && column.role <= Role::of_job);
    if (!has_a_part && !column.given) column.set_role(Role::unused);
  }
  table.of_skills = true;
  return true;
}

}  // namespace

std::vector<Draft> absences_under_titles(Located& staff, const Search& search,
                                         Questions& questions) {
  std::vector<Draft> tables;
  const Search of_absences{Rows::absences, search.options};
  const Grid& grid = *staff.blank.grid;
  for (std::size_t r = staff.rows.size(); r-- > 2 && tables.size() < 10;) {
    if (r + 1 == staff.rows.size() || !is_title_of_absences(staff.rows[r])) continue;
    Located found = locate_in(grid, staff.rows.subspan(r + 1), of_absences);
    Located rest = found.header && found.header->index == 0
                       ? locate_in(grid, staff.rows.first(r), search)
                       : Located();
    if (!rest.header) continue;
    found.blank.plan.title = first_text(staff.rows[r]);
    tables.insert(tables.begin(), draft_of_absences(std::move(found), questions));
    rest.blank.plan = staff.blank.plan;
    staff = std::move(rest);
  }
  return tables;
}

std::vector<Draft> skills_elsewhere(const TableFiles& files, const std::set<const Grid*>& taken,
                                    Draft& jobs, const Draft& staff) {
  std::vector<Draft> tables;
  for (TableFile* file : staff.of_people ? files.all() : std::vector<TableFile*>()) {
    for (const Workbook::Worksheet& worksheet : file->sheets()) {
      if (worksheet.hidden || is_set_aside(worksheet.name, staff.options->ignored_sheets)) continue;
      Questions own;
      own.attempt([&] {
        const Grid& grid = file->sheet(worksheet);
        // Next year's list of staff, or last year's, has skills too.
        const bool has_skills_already =
            staff.has(Role::licences) || staff.has(Role::licence_flag) || staff.has(Role::of_job);
        if (taken.contains(&grid) || has_skills_already || !tables.empty()) return;
        Draft table = draft_of(locate_in(grid, grid.rows, {Rows::people, staff.options}), own);
        table.plan.sheet = worksheet.name;
        if (own.all().empty() && !has_times(table) && !is_dated(table) &&
            names_some_of(table, staff) && link_skills(table, jobs))
          tables.push_back(std::move(table));
      });
    }
  }
  return tables;
}

std::vector<Draft> absences_elsewhere(const TableFiles& files, const std::string& wanted_sheet,
                                      const Draft& jobs, const Draft& staff, Questions& questions) {
  const Search search{Rows::absences, staff.options};
  std::vector<Draft> tables;
  if (files.absences || !wanted_sheet.empty()) {
    TableFile& file = files.absences               ? *files.absences
                      : files.staff->is_workbook() ? *files.staff
                                                   : *files.jobs;
    if (!files.absences && !file.is_workbook())
      throw InputError("--absences-sheet", "there is no workbook; --absences gives a file");
    Located found = locate(file, wanted_sheet, search);
    found.blank.plan.has_own_file = files.absences != nullptr;
    tables.push_back(draft_of_absences(std::move(found), questions));
    return tables;
  }
  for (TableFile* file : files.all()) {
    for (const Workbook::Worksheet& worksheet : file->sheets()) {
      if (worksheet.hidden || !has_word(worksheet.name, "[absence]") ||
          has_word(worksheet.name, "[surely hours]") ||
          is_set_aside(worksheet.name, staff.options->ignored_sheets))
        continue;
      Questions own;
      own.attempt([&] {
        const Grid& grid = file->sheet(worksheet);
        if (&grid == jobs.grid || &grid == staff.grid) return;
        Draft table = draft_of_absences(locate_in(grid, grid.rows, search), own);
        table.plan.sheet = worksheet.name;
        if (own.all().empty() && goes_with(table, jobs, staff)) tables.push_back(std::move(table));
      });
    }
  }
  return tables;
}

}  // namespace shiftclass::tables
