#include "planner/tables/reading/roles.hpp"

#include <algorithm>
#include <array>

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct RoleName {
  std::string_view name;
  Role role;
  std::optional<Sheet> only_in{};
  std::string_view also{};  // Other names, squeezed.
  std::optional<int> minutes{};
  ColumnFormat::Variant variant = ColumnFormat::Variant::plain;
};

using enum Sheet;
using enum ColumnFormat::Variant;

constexpr auto role_names = std::to_array<RoleName>({
    {"unread", Role::unused},
    {"ignore", Role::ignored, {}, " ignored "},
    {"show", Role::shown, {}, " shown "},
    {"name", Role::name, {}, " id job shift "},
    {"label", Role::label, jobs},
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
    {"first-day", Role::date, {}, "", {}, first_day},
    {"end-date", Role::end_date, {}, " finishdate "},
    {"last-day", Role::last_day},
    {"days", Role::days, {}, " day weekday weekdays "},
    {"week", Role::week},
    {"all-day", Role::all_day},
    {"on-day", Role::of_day},
    {"of-person", Role::of_person, shifts},
    {"in-slot", Role::of_slot},
    {"break", Role::break_times, shifts, " breaks "},
    {"break-start", Role::break_start, shifts},
    {"break-end", Role::break_end, shifts},
    {"break-length", Role::break_length, shifts},
    {"days-off", Role::days_off, shifts, " dayoff timeoff "},
    {"off-from", Role::off_from, shifts},
    {"off-to", Role::off_to, shifts},
    {"value", Role::value, jobs},
    {"priority", Role::priority, jobs},
    {"count", Role::count, shifts, " machines people "},
    {"cost", Role::cost, shifts},
    {"hourly-cost", Role::cost, shifts, " rate costperhour ", {}, hourly},
    {"daily-cost", Role::cost, shifts, "", {}, daily},
    {"skills", Role::licences, {}, " skill licence licences license licenses "},
    {"has-skill", Role::licence_flag},
    {"can-do-job", Role::of_job, shifts},
    {"person-can-do", Role::can_do, shifts},
    {"people", Role::crew, jobs, " crew count "},
    {"assigned", Role::assigned, jobs, " assignedto person "},
    {"assigned-id", Role::assigned_id, jobs},
    {"allowed", Role::allowed, jobs},
    {"may-do", Role::may_do, jobs},
    {"does", Role::does, jobs},
    {"required", Role::required, jobs, " must mandatory "},
    {"optional", Role::optional, jobs},
    {"status", Role::status},
    {"cancelled", Role::cancelled},
    {"absent", Role::cancelled, shifts, "", {}, absent},
    {"most-hours", Role::most_hours, shifts, " maxhours "},
    {"most-hours-a-day", Role::most_hours, shifts, "", {}, daily},
    {"most-hours-a-week", Role::most_hours, shifts, "", {}, weekly},
    {"most-hours-in-all", Role::most_hours, shifts, "", {}, in_all},
    {"most-jobs", Role::most_jobs, shifts, " maxjobs "},
    {"most-jobs-a-day", Role::most_jobs, shifts, "", {}, daily},
    {"most-jobs-a-week", Role::most_jobs, shifts, "", {}, weekly},
    {"most-jobs-in-all", Role::most_jobs, shifts, "", {}, in_all},
    {"longest-day", Role::longest_day, shifts, " spread "},
    {"rest", Role::rest, shifts},
    {"pause-after", Role::pause_after, shifts},
    {"pause", Role::pause, shifts},
    {"buffer", Role::buffer, jobs},
    {"level", Role::level, {}, " size capacity "},
    {"people-with-skill", Role::crew_skill, jobs},
    {"place", Role::place, jobs, " location "},
    {"end-place", Role::end_place, jobs},
    {"latitude", Role::latitude, jobs, " lat "},
    {"longitude", Role::longitude, jobs, " lon lng "},
});

}  // namespace

std::string_view name_of(Rows rows) {
  constexpr std::array<std::string_view, 5> names = {"jobs", "shifts", "people", "absences",
                                                     "skills"};
  return names.at(static_cast<std::size_t>(rows));
}

std::string_view role_name(const ColumnFormat& column) {
  const auto* found = std::ranges::find_if(role_names, [&](const RoleName& known) {
    return known.role == column.role && known.variant == column.variant &&
           (column.role != Role::duration || known.minutes == column.minutes);
  });
  return found == role_names.end() ? "" : found->name;
}

bool give_role(ColumnFormat& column, std::string_view name, Sheet sheet) {
  const std::string wanted = squeezed(name);
  bool exists = false;
  std::vector<std::string> names;
  for (const RoleName& known : role_names) {
    names.emplace_back(known.name);
    if (squeezed(known.name) != wanted &&
        known.also.find(" " + wanted + " ") == std::string_view::npos)
      continue;
    exists = true;
    if (known.only_in.value_or(sheet) != sheet) continue;
    column.role = known.role;
    column.given = true;
    column.is_heading_unread = false;
    if (known.minutes) column.minutes = known.minutes;
    column.variant = known.variant;
    return true;
  }
  if (!exists)
    throw InputError(quote(name) + " is not one of the roles " + joined(names, names.size()));
  return false;
}

bool holds_times(Role role) {
  return role == Role::start || role == Role::finish || role == Role::times ||
         role == Role::of_day || role == Role::of_person || role == Role::of_slot;
}

bool says_when(Role role) { return role >= Role::start && role <= Role::off_to; }

bool holds_ticks(Role role) {
  using enum Role;
  return std::ranges::count(std::array{all_day, of_slot, licence_flag, of_job, can_do, may_do, does,
                                       required, optional, cancelled},
                            role) > 0;
}

bool holds_names(Role role) { return role >= Role::name && role <= Role::person_id; }

bool is_used_by(Role role, Problem problem) {
  if (role == Role::value || role == Role::priority || role == Role::required ||
      role == Role::optional)
    return problem == Problem::mscs;
  return role != Role::cost || problem == Problem::scd;
}

}  // namespace shiftclass::tables
