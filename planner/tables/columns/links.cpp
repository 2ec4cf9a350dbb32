#include "planner/tables/columns/links.hpp"

#include <set>

#include "lib/model/text.hpp"
#include "planner/tables/columns/columns.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/headings.hpp"
#include "planner/tables/columns/vocabulary.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

void require_known_headings(const Table& jobs, const Table& shifts, const SheetOptions& options) {
  const auto require = [&](const char* option, std::string_view selector, const char* otherwise) {
    bool exists = false;
    std::vector<std::string> headings;
    for (const Table* table : {&jobs, &shifts}) {
      for (std::size_t k = 0; k < table->columns.size(); ++k) {
        headings.push_back(quote(table->columns[k].heading));
        if (!is_selected(selector, table->columns[k], k, table->sheet)) continue;
        if (table->columns[k].given) return;
        exists = true;
      }
    }
    throw InputError(option, quote(selector) + (exists ? otherwise
                                                       : " heads no column; the headings are " +
                                                             joined(headings, 30)));
  };
  for (const std::string& option : options.columns)
    require("--column", heading_and_role(option).first, " is in a table that has no such role");
  for (const std::string& selector : options.ignored) require("--ignore", selector, "");
}

void link_assignments(Table& jobs, const Table& shifts) {
  const Vocabulary names =
      vocabulary_of(shifts, {Role::name, Role::person, Role::person_id, Role::of_person});
  for (const std::size_t position : jobs.all(Role::assigned)) {
    Column& column = jobs.columns[position];
    if (!column.is_weak) continue;
    const bool same_kind = std::ranges::any_of(shifts.columns, [&](const Column& other) {
      const bool names_rows =
          other.role == Role::name || other.role == Role::person || other.role == Role::person_id;
      return names_rows && other.word == column.word;
    });
    // "Technician" beside a list of bare names means those, however the names are spelt.
    const bool means_them =
        column.is_staffing && shifts.of_people &&
        std::ranges::any_of(shifts.columns,
                            [](const Column& other) {
                              return other.role == Role::person && is_bare_name(other);
                            }) &&
        !most_are(jobs.values(position), looks_numeric);
    if (!same_kind && !means_them && shared_words(vocabulary_of(jobs, position), names) == 0)
      column.role = Role::unused;
  }
}

bool has_sure_licences(const Table& table) {
  return std::ranges::any_of(
      table.columns, [](const Column& own) { return own.role == Role::licences && !own.is_weak; });
}

bool is_only_required(const Column& column) { return is_among(column.word, " required needed "); }

// "Role" or "Language" counts if the other table has the same column, or skills with the same
// words.
std::vector<std::size_t> idle_licences(const Table& table, const Table& other) {
  std::vector<std::size_t> idle = table.all(Role::licences);
  std::erase_if(idle, [&](std::size_t position) {
    const Column& column = table.columns[position];
    if (!column.is_weak) return true;
    const bool is_asked = table.sheet == Sheet::jobs && !is_only_required(column) &&
                          has_word(column.heading, " required needed needs requires ") &&
                          other.has(Role::licences);
    const bool has_twin = std::ranges::any_of(other.columns, [&](const Column& twin) {
      return twin.role == Role::licences && twin.word.substr(0, 4) == column.word.substr(0, 4);
    });
    const bool is_only_match =
        table.sheet == Sheet::shifts && has_sure_licences(other) && !has_sure_licences(table);
    return is_asked || has_twin || is_only_match ||
           shared_words(vocabulary_of(table, position), vocabulary_of(other, {Role::licences})) > 0;
  });
  return idle;
}

bool is_free_flag(const Table& table, std::size_t position) {
  return table.columns[position].role == Role::unused &&
         all_are(table.values(position), is_yes_or_no);
}

void link_flags(Table& jobs, Table& shifts) {
  std::set<std::string> wanted;  // By a heading that says so.
  for (std::size_t k = 0; k < jobs.columns.size(); ++k) {
    const bool asks =
        is_free_flag(jobs, k) &&
        has_word(jobs.columns[k].heading, " needs need needed requires require required ");
    if (asks || jobs.columns[k].role == Role::licence_flag)
      wanted.insert(skill_of_flag(jobs.columns[k]));
  }
  for (const Column& flag : shifts.columns) {
    const auto is_same = [&](const Column& own) {
      return own.role == Role::unused && skill_of_flag(own) == skill_of_flag(flag);
    };
    if (has_word(flag.heading, " trained certified qualified has can ") &&
        std::ranges::any_of(jobs.columns, is_same))
      wanted.insert(skill_of_flag(flag));
  }
  Vocabulary held = vocabulary_of(shifts, {Role::licences});
  const Vocabulary needed = vocabulary_of(jobs, {Role::licences});
  for (std::size_t k = 0; k < shifts.columns.size(); ++k) {
    const std::string skill = skill_of_flag(shifts.columns[k]);
    if ((needed.contains(skill) || wanted.contains(skill)) && is_free_flag(shifts, k))
      shifts.columns[k].role = Role::licence_flag;
    if (shifts.columns[k].role == Role::licence_flag) held.insert(skill);
  }
  for (std::size_t k = 0; k < jobs.columns.size(); ++k) {
    if (held.contains(skill_of_flag(jobs.columns[k])) && is_free_flag(jobs, k))
      jobs.columns[k].role = Role::licence_flag;
  }
}

// It matters only beside dates, and would otherwise raise questions such as the order of its date.
void take_week_in_title(Table& table, const Table& other) {
  const std::optional<std::size_t> start = other.find(Role::start);
  const auto has_date = [](std::string_view text) {
    return text.size() > 9 && has_digit(text.substr(0, 1));
  };
  const bool meets_dates =
      (other.has(Role::date) && most_are(other.values(*other.find(Role::date)), has_digit)) ||
      (start && most_are(other.values(*start), has_date)) ||
      std::ranges::any_of(other.columns, [](const Column& own) { return has_digit(own.day); });
  if (table.week_in_title.empty() || table.has(Role::week) || table.has(Role::date) || !meets_dates)
    return;
  table.columns.push_back({.heading = "the title", .role = Role::week, .given = true});
  for (TableRow& row : table.rows) {
    row.cells.resize(table.columns.size());
    row.cells.back() = table.week_in_title;
  }
}

}  // namespace

std::string skill_of_flag(const Column& column) {
  constexpr std::string_view idle =
      " needs need needed requires require required has have can trained certified qualified is y "
      "n yes no ";
  std::string skill;
  for (const std::string_view word : split(column.heading, " _?()/")) {
    if (!is_among(lower_case(word), idle)) skill += (skill.empty() ? "" : " ") + folded(word);
  }
  return skill.empty() ? folded(column.heading) : skill;
}

void link_tables(Table& jobs, Table& shifts, const SheetOptions& options) {
  require_known_headings(jobs, shifts, options);
  for (const auto& [table, other] : {std::pair{&jobs, &shifts}, {&shifts, &jobs}}) {
    std::set<std::string> headings;
    for (const Column& column : other->columns) headings.insert(folded(column.heading));
    for (Column& column : table->columns)
      column.is_in_both = headings.contains(folded(column.heading));
  }
  take_week_in_title(jobs, shifts);
  take_week_in_title(shifts, jobs);
  link_assignments(jobs, shifts);
  const std::vector<std::size_t> idle_in_jobs = idle_licences(jobs, shifts);
  for (const std::size_t position : idle_licences(shifts, jobs))
    shifts.columns[position].role = Role::unused;
  for (const std::size_t position : idle_in_jobs) {
    Column& column = jobs.columns[position];
    column.role = Role::unused;
    if (is_only_required(column) && !shifts.has(Role::licences) && !jobs.has(Role::required))
      column.role = column.guess = Role::required;
  }
  link_flags(jobs, shifts);
}

}  // namespace shiftclass::tables
