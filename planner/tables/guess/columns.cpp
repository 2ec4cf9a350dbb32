#include "planner/tables/guess/columns.hpp"

#include <map>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/grids.hpp"
#include "planner/tables/guess/time_columns.hpp"

namespace shiftclass::tables {
namespace {

bool begins_with_digit(std::string_view text) {
  return has_digit(text.substr(0, 1)) || looks_numeric(text);
}

bool are_flags(const Values& values) { return all_are(values, is_yes_or_no); }

// "Required" may say whether a job must be done, how many it needs, or what skill.
Role role_of_required(const Candidate& column, const Values& values) {
  const auto is_necessity = [](std::string_view text) {
    return is_yes_or_no(text) || has_word(text, "[necessity]");
  };
  if (values.empty() || all_are(values, is_necessity)) return Role::required;
  return most_are(values, looks_numeric)            ? Role::crew
         : is_among(column.word, "[only required]") ? Role::licences
                                                    : Role::required;
}

bool are_plain_ticks(const Values& values) {
  return are_flags(values) && !most_are(values, looks_numeric);
}

// "Available" may say whether, on which days, at what times, or how many.
Role role_of_availability(const Candidate& column, const Values& values, const Draft& table) {
  if (are_plain_ticks(values) ||
      most_are(values, [](auto text) { return means_off(text) || is_one_of(text, "[available]"); }))
    return Role::status;
  if (std::ranges::count(values, "24/7") > 0) return Role::times;
  if (most_are(values, table.is_days)) return Role::days;
  return column.role == Role::status && std::ranges::any_of(values, has_digit) ? Role::unused
                                                                               : column.role;
}

Role role_by_cells(const Candidate& column, const Values& values, const Draft& table) {
  const Sheet sheet = table.sheet;
  if (sheet == Sheet::shifts && is_among(column.word, "[may be a count]") &&
      all_are(values, looks_numeric) &&
      (table.languages_of_headings() & word_list("[may be a count]").languages.at(column.word))
          .any())
    return Role::count;
  const bool are_ticks = are_plain_ticks(values);
  if (column.is_staffing && column.role != Role::assigned && !values.empty() &&
      !most_are(values, begins_with_digit)) {
    if (are_ticks || column.rank % 200 > 90) return Role::unused;
    return sheet == Sheet::jobs ? Role::assigned : Role::person;
  }
  if (column.role == Role::required || column.word == "needed")
    return role_of_required(column, values);
  if (is_among(column.word, "[availability]")) return role_of_availability(column, values, table);
  switch (column.role) {
    case Role::licences:
      // X and Y may be the names of skills.
      return are_ticks && !column.is_weak &&
                     std::ranges::any_of(
                         values,
                         [](auto text) { return text.size() > 1 || yes_or_no(text) == false; })
                 ? Role::licence_flag
                 : column.role;
    case Role::allowed:
    case Role::assigned:
    case Role::person:
      return most_are(values, is_yes_or_no) && !most_are(values, looks_numeric) &&
                     values.front().size() > 1
                 ? Role::unused
                 : column.role;
    case Role::of_day:  // A tick under "Mon AM" gives no hours.
      return is_among(column.word, "[part of a day]") && std::ranges::any_of(values, is_yes_or_no)
                 ? Role::unused
                 : column.role;
    case Role::value:
      return !values.empty() && std::ranges::none_of(values, has_digit) ? Role::priority
                                                                        : column.role;
    case Role::cancelled:
      return values.empty() || are_flags(values) ? column.role : Role::unused;
    default:
      return column.role;
  }
}

bool takes_several(Role role) {
  using enum Role;
  return holds_times(role) ||
         std::ranges::count(
             std::array{unused,    ignored,     shown,        licences,  licence_flag, of_job,
                        can_do,    assigned,    assigned_id,  allowed,   may_do,       does,
                        days_off,  off_from,    off_to,       status,    cancelled,    break_start,
                        break_end, break_times, break_length, crew_skill},
             role) > 0;
}

void keep_the_best(Draft& table) {
  std::map<Role, Candidate*> best;
  for (Candidate& column : table.columns) {
    if (takes_several(column.role)) continue;
    const auto [entry, is_first] = best.emplace(column.role, &column);
    if (is_first) continue;
    Candidate* loser =
        column.rank < entry->second->rank ? std::exchange(entry->second, &column) : &column;
    loser->role = Role::unused;
  }
}

// "Min" by itself is minutes.
void find_least_crew(Draft& table) {
  const auto small_numbers_under = [&](std::string_view list) -> Candidate* {
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      if (!table.columns[k].given && is_one_of(table.columns[k].heading, list) &&
          all_are(table.values(k),
                  [](auto text) { return text.size() <= 2 && looks_numeric(text); }))
        return &table.columns[k];
    }
    return nullptr;
  };
  Candidate* least = small_numbers_under("[least]");
  const bool has_an_end =
      table.has(Role::finish) || table.all(Role::duration).size() > 1 ||
      (table.has(Role::start) && most_are(table.values(table.all(Role::start)[0]), table.is_range));
  if (least != nullptr && small_numbers_under("[most]") != nullptr && has_an_end &&
      !table.has(Role::crew))
    least->set_role(Role::crew);
}

bool counts_several(const Draft& table) {
  for (const std::size_t column : table.all(Role::count)) {
    const Values values = table.all_values(column);
    if (!table.columns[column].is_weak && !std::ranges::all_of(values, [](auto text) {
          return looks_numeric(text) && is_yes_or_no(text);
        }))
      return true;
  }
  return false;
}

// A room or a gate beside the name of a shift is only where the shift works.
bool headings_say_people(const Draft& table) {
  const auto has = [&](auto test) { return std::ranges::any_of(table.columns, test); };
  if (has([](const Candidate& own) {
        return own.role == Role::of_person || (own.role == Role::person && own.given);
      }))
    return true;
  const bool names_otherwise =
      has([](const Candidate& own) { return own.role == Role::name && own.word != "id"; });
  return !counts_several(table) && has([&](const Candidate& own) {
    const bool identifies =
        own.role == Role::person || own.role == Role::person_id || own.role == Role::surname;
    return identifies && (!own.is_thing || !names_otherwise ||
                          (own.role == Role::person_id && has(is_bare_name)));
  });
}

// How well the column would name the person, from 0, or nothing if it would not.
std::optional<int> as_person(const Draft& table, std::size_t position) {
  const Candidate& column = table.columns[position];
  if (column.role == Role::person) return column.given ? 0 : column.is_thing ? 3 : 1;
  if (column.role == Role::name && (column.given || is_bare_name(column))) return 2;
  if (column.role == Role::surname) return 4;
  if (column.role == Role::person_id) return 5;
  if (column.role == Role::name)
    return column.word == "id" ? 7 : is_among(column.word, "[name of a duty]") ? 8 : 6;
  return std::nullopt;
}

// Beside "Vorname", "Name" is the surname.
void find_surname(Draft& table) {
  const auto name = std::ranges::find_if(
      table.columns, [](const Candidate& own) { return is_bare_name(own) && !own.given; });
  const bool has_first_name = std::ranges::any_of(table.columns, [](const Candidate& own) {
    return own.role == Role::person && (own.languages & english).none() &&
           is_among(own.word, "[first name]");
  });
  if (has_first_name && name != table.columns.end() && !table.has(Role::surname))
    name->set_role(Role::surname);
}

void choose_person(Draft& table) {
  find_surname(table);
  std::optional<std::pair<int, std::size_t>> best;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (const std::optional<int> fit = as_person(table, column);
        fit && (!best || *fit < best->first))
      best = {*fit, column};
  }
  // The corner of a grid is often empty, or says what its cells mean.
  const bool is_a_grid = table.has(Role::of_day) || table.has(Role::of_slot) || is_all_ticks(table);
  const std::size_t corner = table.columns.size() > 1 && is_remark(table.columns[0]) &&
                                     table.columns[1].role == Role::unused && !is_all_ticks(table)
                                 ? 1
                                 : 0;
  if (!best && is_a_grid && table.columns[corner].role == Role::unused &&
      !table.columns[corner].given) {
    best = {0, corner};
    table.columns[corner].is_heading_unread = true;
  }
  if (!best || table.has(Role::of_person)) return;
  for (Candidate& column : table.columns) {
    if (column.role == Role::person || (column.role == Role::person_id && column.is_thing &&
                                        !table.columns[best->second].is_thing && best->first != 2))
      column.role = column.guess = Role::unused;
  }
  table.columns[best->second].role = Role::person;
}

void name_by_person(Draft& table) {
  for (Candidate& column : table.columns) {
    if (column.role == Role::surname) column.role = Role::unused;
    if (column.role != Role::person && column.role != Role::person_id) continue;
    column.role = Role::name;
    column.rank += 1'000'000;
  }
}

}  // namespace

void settle_columns(Draft& table) {
  for (std::size_t position = 0; position < table.columns.size(); ++position) {
    Candidate& column = table.columns[position];
    if (column.given || column.role == Role::unused) continue;
    const Role role = role_by_cells(column, table.values(position), table);
    if (role != column.role && column.is_staffing) column.is_weak = column.is_thing;
    if (role != column.role && role == Role::licences) column.is_weak = true;
    column.role = column.guess = role;
  }
  if (table.sheet == Sheet::jobs) find_least_crew(table);
  if (table.sheet == Sheet::shifts) find_slots(table);
  settle_time_columns(table);
  if (table.sheet == Sheet::shifts) {
    find_people_across(table);
    table.of_people = table.options->people || table.of_absences || headings_say_people(table);
    table.of_people ? choose_person(table) : name_by_person(table);
  }
  keep_the_best(table);
}

}  // namespace shiftclass::tables
