#include "planner/tables/columns/roles.hpp"

#include <algorithm>
#include <array>

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct RoleName {
  std::string_view name;
  Role role;
  std::optional<Sheet> only_in{};
  std::string_view also{};  // Other names, squeezed.
  std::optional<int> minutes{};
  bool hourly = false;
};

using enum Sheet;

constexpr auto role_names = std::to_array<RoleName>({
    {"name", Role::name, {}, " id job shift "},
    {"person", Role::person, shifts},
    {"surname", Role::surname, shifts},
    {"person-id", Role::person_id, shifts},
    {"start", Role::start, {}, " begin from "},
    {"end", Role::finish, {}, " finish to "},
    {"times", Role::times, {}, " time range "},
    {"duration", Role::duration, {}, " length "},
    {"minutes", Role::duration, {}, "", 1},
    {"hours", Role::duration, {}, "", 60},
    {"nights", Role::duration, {}, "", minutes_a_day},
    {"date", Role::date, {}, " startdate "},
    {"end-date", Role::end_date, {}, " finishdate "},
    {"last-day", Role::last_day},
    {"days", Role::days, {}, " day weekday weekdays "},
    {"week", Role::week},
    {"all-day", Role::all_day},
    {"break", Role::break_times, shifts, " breaks "},
    {"break-start", Role::break_start, shifts},
    {"break-end", Role::break_end, shifts},
    {"break-length", Role::break_length, shifts},
    {"value", Role::value, jobs},
    {"priority", Role::priority, jobs},
    {"count", Role::count, shifts, " machines people "},
    {"cost", Role::cost, shifts},
    {"hourly-cost", Role::cost, shifts, " rate costperhour ", {}, true},
    {"skills", Role::licences, {}, " skill licence licences license licenses "},
    {"has-skill", Role::licence_flag},
    {"people", Role::crew, jobs, " crew count "},
    {"assigned", Role::assigned, jobs, " assignedto person "},
    {"allowed", Role::allowed, jobs},
    {"required", Role::required, jobs, " must mandatory "},
    {"optional", Role::optional, jobs},
    {"status", Role::status},
    {"cancelled", Role::cancelled},
});

}  // namespace

std::string_view role_name(const Column& column) {
  const auto* found = std::ranges::find_if(role_names, [&](const RoleName& known) {
    return known.role == column.role &&
           (column.role != Role::cost || known.hourly == column.hourly) &&
           (column.role != Role::duration || known.minutes == column.minutes);
  });
  return found == role_names.end() ? "" : found->name;
}

bool give_role(Column& column, std::string_view name, Sheet sheet) {
  const std::string wanted = squeezed(name);
  bool exists = false;
  std::vector<std::string> names;
  for (const RoleName& known : role_names) {
    names.emplace_back(known.name);
    if (squeezed(known.name) != wanted && !is_among(wanted, known.also)) continue;
    exists = true;
    if (known.only_in.value_or(sheet) != sheet) continue;
    column.role = column.guess = known.role;
    column.given = true;
    column.is_weak = column.is_staffing = false;
    column.rank = 0;
    if (known.minutes) column.minutes = known.minutes;
    column.hourly = known.hourly;
    return true;
  }
  if (!exists)
    throw InputError("--column",
                     quote(name) + " is not one of the roles " + joined(names, names.size()));
  return false;
}

bool holds_times(Role role) {
  return role == Role::start || role == Role::finish || role == Role::times ||
         role == Role::of_day || role == Role::of_person;
}

}  // namespace shiftclass::tables
