#include "planner/tables/guess/guess.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/guess/doubts.hpp"
#include "planner/tables/guess/duty_roles.hpp"
#include "planner/tables/guess/further_tables.hpp"
#include "planner/tables/guess/grids.hpp"
#include "planner/tables/guess/heading_zones.hpp"
#include "planner/tables/guess/languages.hpp"
#include "planner/tables/guess/links.hpp"
#include "planner/tables/guess/meanings.hpp"
#include "planner/tables/guess/rules.hpp"
#include "planner/tables/guess/time_formats.hpp"
#include "planner/tables/read/edits.hpp"

namespace shiftclass::tables {
namespace {

Problem problem_suggested(const Draft& jobs, const Draft& shifts, std::vector<std::string>& notes) {
  const auto because = [&](Problem problem, const char* reason) {
    notes.push_back(
        fmt::format("{}, so the question is {}; --problem asks another", reason, name_of(problem)));
    return problem;
  };
  const bool has_counts = shifts.has(Role::count) || has_counts_by_day(shifts);
  if (!has_counts && !shifts.of_people)
    return because(Problem::scd, "the shifts have no count of people");
  if (jobs.has(Role::value))
    return because(Problem::mscs, "the jobs have values, the higher the better");
  if (jobs.has(Role::priority)) return because(Problem::mscs, "the jobs have priorities");
  if (shifts.has(Role::cost) && has_counts && !shifts.options->people)
    return because(Problem::scd, "the shifts have costs, and their counts are upper limits");
  return because(Problem::scs, shifts.of_people
                                   ? "the people are named and the jobs have no values"
                                   : "the shifts have counts and the jobs have no values");
}

void require_headings_of_options(const std::vector<Draft*>& tables, const SheetOptions& options) {
  std::deque<std::string> full_headings;
  std::vector<ColumnName> names;
  for (const Draft* table : tables) {
    for (std::size_t k = 0; k < table->columns.size(); ++k) {
      const Candidate& column = table->columns[k];
      if (!column.is_made_up)
        names.push_back(
            {column.heading, full_headings.emplace_back(column.full_heading()), k, table->kind()});
    }
  }
  require_known_headings(options, names);
}

void remark_on_roles(const Draft& jobs, const Draft& staff, Guess& guess) {
  if (!staff.of_people && !staff.has(Role::count) && !has_counts_by_day(staff) &&
      (std::ranges::any_of(staff.columns, is_bare_name) ||
       (!staff.has(Role::name) && staff.has(Role::unused))))
    guess.caveats.push_back(
        fmt::format("Any number of people can be hired from each row of {}. If each name is one "
                    "person, give --people in place of --shifts.",
                    staff.origin));
  std::vector<std::string> places;
  for (const Candidate& column : jobs.columns) {
    if (column.role == Role::unused && is_place(column))
      places.push_back(quote(column.full_heading()));
  }
  if (!places.empty() && !jobs.has(Role::place) && !jobs.has(Role::latitude))
    guess.notes.push_back(
        fmt::format("{}: no time to travel between places is allowed for, other than --gap: {}; "
                    "--travel, --travel-time or --speed adds it",
                    jobs.origin, joined(places)));
}

// The question, and what the roles leave in doubt.
void weigh_roles(Draft& jobs, Draft& staff, Guess& guess, Questions& questions) {
  find_duty_roles(jobs, staff);
  std::optional<Problem>& problem = guess.reading.settings.problem = staff.options->problem;
  if (!problem) {
    problem = problem_suggested(jobs, staff, guess.notes);
    guess.reading.guessed.insert("problem");
  }
  doubt_ticks(staff);
  if (guess.has_headers) doubt_columns(jobs, staff, *problem);
  choose_label(jobs);
  questions.attempt([&] { require_one_named_zone(jobs, staff); });
  remark_on_roles(jobs, staff, guess);
}

}  // namespace

Guess guess_reading(const TableFiles& files, const WantedSheets& sheets,
                    const SheetOptions& options, Questions& questions) {
  Draft jobs;
  if (files.jobs)
    jobs = draft_of(locate(*files.jobs, sheets.jobs, {Rows::jobs, &options}), questions);
  const Search search{options.people ? Rows::people : Rows::shifts, &options, files.all(),
                      jobs.grid};
  Located found = locate(*files.staff, sheets.staff, search);
  std::vector<Draft> further = absences_under_titles(found, search, questions);
  Draft staff = draft_of(std::move(found), questions);
  std::vector<Draft*> tables = {&staff};
  if (files.jobs) {
    require_two_tables(jobs.grid, staff.grid);
    std::ranges::move(absences_elsewhere(files, sheets.absences, jobs, staff, questions),
                      std::back_inserter(further));
    jobs.set_selectors(staff.headings());
    staff.set_selectors(jobs.headings());
    link_tables(jobs, staff);
    std::set<const Grid*> taken = {jobs.grid, staff.grid, staff.legend_grid};
    for (const Draft& table : further) taken.insert(table.grid);
    std::ranges::move(skills_elsewhere(files, taken, jobs, staff), std::back_inserter(further));
    tables.insert(tables.begin(), &jobs);
  }
  for (Draft& table : further) tables.push_back(&table);

  Guess guess{.has_headers = std::ranges::none_of(tables, &Draft::is_lost)};
  if (guess.has_headers) require_headings_of_options(tables, options);
  if (files.jobs) weigh_roles(jobs, staff, guess, questions);
  Reading& reading = guess.reading;
  for (Draft* table : tables) {
    settle_spelling(*table, guess.notes);
    if (table->plan.languages.size() > 1) reading.guessed.insert("languages");
    order_slots(*table, guess.notes);
    find_meanings(*table, jobs);
    (table == &jobs    ? reading.jobs
     : table == &staff ? reading.staff
                       : reading.further.emplace_back()) = reading_of(*table, questions);
  }
  apply_options(options, reading);
  if (!guess.has_headers) return guess;
  edit_words(files, options, reading);
  guess_time_formats(files, reading, questions, guess.notes);
  return guess;
}

Spelling english_spelling() { return Spelling({{"en"}, listed_terms(english)}); }

}  // namespace shiftclass::tables
