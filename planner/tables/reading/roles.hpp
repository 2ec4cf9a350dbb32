// What a table and a column can be for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "shiftclass/instance.hpp"

namespace shiftclass::tables {

/// A table is of the jobs, or of those who do them.
enum class Sheet : std::uint8_t { jobs, shifts };

/// What each row of a table is. One of `skills` says what a person can do, whose hours are in
/// another table.
enum class Rows : std::uint8_t { jobs, shifts, people, absences, skills };

constexpr Sheet sheet_of(Rows rows) { return rows == Rows::jobs ? Sheet::jobs : Sheet::shifts; }
std::string_view name_of(Rows rows);

enum class Role : std::uint8_t {
  unused,   ///< It is listed as unread, and travels with its jobs.
  ignored,  ///< Set aside.
  shown,    ///< Set aside, and it travels with its jobs.
  name,
  label,  ///< What a job is shown as, where its id is its position.
  person,
  surname,
  person_id,

  start,
  finish,
  times,  ///< 9:00-17:00
  duration,
  date,
  end_date,
  last_day,  ///< The row is repeated on each day up to this.
  days,
  week,  ///< The first date of the week that the row's weekdays are in.
  all_day,
  of_day,     ///< In a grid, the heading is a day.
  of_person,  ///< In a grid, the heading is a person.
  of_slot,    ///< In a grid, the heading is a range of times, and the cells say yes or no.
  break_start,
  break_end,
  break_times,
  break_length,
  days_off,
  off_from,
  off_to,

  value,
  priority,
  count,
  cost,
  licences,
  licence_flag,  ///< The heading is a licence, and the cells say yes or no.
  of_job,        ///< The heading is a job, and the cells say who can do it.
  can_do,  ///< The heading is a person, each row is a job, and the cells say which that person can
           ///< do.
  crew,
  assigned,
  assigned_id,  ///< The number of the person whom an `assigned` column names.
  allowed,
  may_do,  ///< The heading is a person, and the cells say which jobs they may do.
  does,    ///< The same, and they must do those.
  required,
  optional,
  status,
  cancelled,

  most_hours,
  most_jobs,
  longest_day,
  rest,
  pause_after,  ///< The most work before a pause.
  pause,
  buffer,
  level,
  crew_skill,  ///< The heading is a skill, and the cells say how many of the crew need it.
  place,
  end_place,
  latitude,
  longitude,
};

/// What a time that is only a number stands for.
enum class BareTime : std::uint8_t { number, hours, minutes, hhmm, dotted, days };

/// How the cells of a column of values or priorities rank the jobs.
enum class Scale : std::uint8_t {
  values,        ///< Each number is what its job is worth.
  higher_first,  ///< Levels: a job is never dropped for any number of jobs with lower numbers.
  lower_first,
  words,  ///< As higher_first, and each cell must be one of the column's words.
};

/// How a column is read.
struct ColumnFormat {
  Role role = Role::unused;
  bool given = false;        ///< The user chose the role.
  bool is_doubtful = false;  ///< Of a label or a scale: the answer says that it is only a guess.
  bool is_heading_unread =
      false;  ///< The role was guessed from the cells, or from only part of the heading.
  bool names_things = false;  ///< Such as rooms, so that "Main hall" is a name with no remark.
  int least = 0;        ///< Of durations whose unit was guessed: a number below this is a question.
  std::string set{};    ///< What pairs a start with its end, as in "Start 2" or "Mon start".
  std::string day{};    ///< The day that the column is for.
  std::string skill{};  ///< Of a licence_flag. If it is empty, the heading is the skill.
  std::optional<int> minutes{};       ///< In one unit of a duration.
  std::optional<BareTime> lengths{};  ///< Of durations: 1.30 is 1:30, or 0.25 a quarter of a day.
  std::optional<int> offset{};        ///< Of its times, in minutes ahead of UTC.
  Scale scale = Scale::values;
  /// The cost is by the hour or by the day; the date is the first of many; a yes under
  /// `cancelled` makes the row time off; a cap is for a day, a week or the whole plan.
  enum class Variant : std::uint8_t { plain, hourly, daily, first_day, absent, weekly, in_all };
  Variant variant = Variant::plain;

  void take_format(const ColumnFormat& other) { *this = other; }
};

/// What --column and a saved reading call the role of this column.
std::string_view role_name(const ColumnFormat& column);

/// Gives the column the role that is called `name`. False if that sheet has no such role. Throws
/// InputError if neither has.
bool give_role(ColumnFormat& column, std::string_view name, Sheet sheet);

/// Whether its cells or its heading hold the times of a row.
bool holds_times(Role role);
/// Whether it says anything of days, times or lengths of time.
bool says_when(Role role);
/// Whether its cells say yes or no.
bool holds_ticks(Role role);
/// Whether it says who or what a row is.
bool holds_names(Role role);
/// Whether it is a rule whose cells are lengths of time. Its column may state their unit.
constexpr bool holds_a_length(Role role) {
  return role >= Role::most_hours && role <= Role::buffer && role != Role::most_jobs;
}
constexpr bool says_where(Role role) { return role >= Role::place; }
/// It is unused, ignored or shown.
constexpr bool is_idle(Role role) { return role <= Role::shown; }
/// Whether the answer to this question can depend on a column with this role.
bool is_used_by(Role role, Problem problem);

}  // namespace shiftclass::tables
