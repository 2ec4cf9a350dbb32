#include "planner/tables/columns/columns.hpp"

#include <map>

#include "planner/tables/columns/contents.hpp"
#include "planner/tables/columns/time_columns.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

bool begins_with_digit(std::string_view text) {
  return has_digit(text.substr(0, 1)) || looks_numeric(text);
}

bool are_flags(const Values& values) { return all_are(values, is_yes_or_no); }

// "Required" may say whether a job must be done, how many it needs, or what skill.
Role role_of_required(const Column& column, const Values& values) {
  const auto is_necessity = [](std::string_view text) {
    return is_yes_or_no(text) || has_word(text, " required mandatory must essential optional ");
  };
  if (values.empty() || all_are(values, is_necessity)) return Role::required;
  return most_are(values, looks_numeric)                        ? Role::crew
         : column.word == "required" || column.word == "needed" ? Role::licences
                                                                : Role::required;
}

Role role_by_cells(const Column& column, const Values& values, Sheet sheet) {
  const bool says_yes = are_flags(values) && !most_are(values, looks_numeric);
  if (column.is_staffing && column.role != Role::assigned && !values.empty() &&
      !most_are(values, begins_with_digit)) {
    if (says_yes || column.rank % 200 > 90) return Role::unused;
    return sheet == Sheet::jobs ? Role::assigned : Role::person;
  }
  if (column.role == Role::required || column.word == "needed")
    return role_of_required(column, values);
  if (column.word == "available" || column.word == "availability") {
    if (says_yes || most_are(values, [](auto text) {
          return means_off(text) || squeezed(text) == "available";
        }))
      return Role::status;
    if (std::ranges::count(values, "24/7") > 0) return Role::times;
    if (most_are(values, looks_like_days)) return Role::days;
    if (column.role == Role::status && std::ranges::any_of(values, has_digit)) return Role::unused;
  }
  switch (column.role) {
    case Role::licences:
      // X and Y may be the names of skills.
      return says_yes && !column.is_weak &&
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
      return is_part_of_day(column.word) && std::ranges::any_of(values, is_yes_or_no) ? Role::unused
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
             std::array{unused, ignored, licences, licence_flag, assigned, allowed, status,
                        cancelled, break_start, break_end, break_times, break_length},
             role) > 0;
}

void keep_the_best(Table& table) {
  std::map<Role, Column*> best;
  for (Column& column : table.columns) {
    if (takes_several(column.role)) continue;
    const auto [entry, is_first] = best.emplace(column.role, &column);
    if (is_first) continue;
    Column* loser =
        column.rank < entry->second->rank ? std::exchange(entry->second, &column) : &column;
    loser->role = Role::unused;
  }
}

bool counts_several(const Table& table) {
  for (const std::size_t column : table.all(Role::count)) {
    const Values values = table.values(column, table.rows.size());
    if (!table.columns[column].is_weak && !std::ranges::all_of(values, [](auto text) {
          return looks_numeric(text) && is_yes_or_no(text);
        }))
      return true;
  }
  return false;
}

// A room or a gate beside the name of a shift is only where the shift works.
bool headings_say_people(const Table& table) {
  const auto has = [&](auto test) { return std::ranges::any_of(table.columns, test); };
  if (has([](const Column& own) {
        return own.role == Role::of_person || (own.role == Role::person && own.given);
      }))
    return true;
  const bool names_otherwise =
      has([](const Column& own) { return own.role == Role::name && own.word != "id"; });
  return !counts_several(table) && has([&](const Column& own) {
    const bool identifies =
        own.role == Role::person || own.role == Role::person_id || own.role == Role::surname;
    return identifies && (!own.is_thing || !names_otherwise ||
                          (own.role == Role::person_id && has(is_bare_name)));
  });
}

// How well the column would name the person, from 0, or nothing if it would not.
std::optional<int> as_person(const Table& table, std::size_t position) {
  const Column& column = table.columns[position];
  if (column.role == Role::person) return column.given ? 0 : column.is_thing ? 3 : 1;
  if (column.role == Role::name && (column.given || is_bare_name(column))) return 2;
  if (column.role == Role::surname) return 4;
  if (column.role == Role::person_id) return 5;
  if (column.role == Role::name)
    return column.word == "id" ? 7 : is_among(column.word, " shift duty ") ? 8 : 6;
  return std::nullopt;
}

void choose_person(Table& table) {
  std::optional<std::pair<int, std::size_t>> best;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (const std::optional<int> fit = as_person(table, column);
        fit && (!best || *fit < best->first))
      best = {*fit, column};
  }
  // The corner of a grid is often empty.
  if (!best && table.has(Role::of_day) && table.columns[0].role == Role::unused) best = {0, 0};
  if (!best || table.has(Role::of_person)) return;
  for (Column& column : table.columns) {
    if (column.role == Role::person || (column.role == Role::person_id && column.is_thing &&
                                        !table.columns[best->second].is_thing && best->first != 2))
      column.role = column.guess = Role::unused;
  }
  table.columns[best->second].role = Role::person;
}

void name_by_person(Table& table) {
  for (Column& column : table.columns) {
    if (column.role == Role::surname) column.role = Role::unused;
    if (column.role != Role::person && column.role != Role::person_id) continue;
    column.role = Role::name;
    column.rank += 1'000'000;
  }
}

}  // namespace

bool is_bare_name(const Column& column) {
  return column.guess == Role::name &&
         is_among(squeezed(column.heading), " name names naam nom nombre ");
}

bool has_times(const Table& table) {
  const auto holds_ranges = [&](std::size_t column) {
    return std::ranges::any_of(table.values(column), looks_like_range);
  };
  return (table.has(Role::start) && (table.has(Role::finish) || table.has(Role::duration))) ||
         table.has(Role::times) || table.has(Role::of_person) ||
         std::ranges::any_of(table.all(Role::of_day), holds_ranges);
}

bool is_dated(const Table& table) {
  const auto has_day = [](std::string_view text) {
    return text.size() > 8 || looks_like_days(text);
  };
  const std::optional<std::size_t> start = table.find(Role::start);
  return table.has(Role::date) || table.has(Role::days) || table.has(Role::of_day) ||
         (start && most_are(table.values(*start), has_day));
}

void settle_columns(Table& table, const SheetOptions& options) {
  for (std::size_t position = 0; position < table.columns.size(); ++position) {
    Column& column = table.columns[position];
    if (column.given || column.role == Role::unused) continue;
    const Role role = role_by_cells(column, table.values(position), table.sheet);
    if (role != column.role && column.is_staffing) column.is_weak = column.is_thing;
    if (role != column.role && role == Role::licences) column.is_weak = true;
    column.role = column.guess = role;
  }
  settle_time_columns(table, options);
  if (table.sheet == Sheet::shifts) {
    table.of_people = options.people || headings_say_people(table);
    table.of_people ? choose_person(table) : name_by_person(table);
  }
  keep_the_best(table);
}

}  // namespace shiftclass::tables
