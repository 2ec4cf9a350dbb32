// What a column can be for.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace shiftclass::tables {

/// The second table is of shifts or of people.
enum class Sheet : std::uint8_t { jobs, shifts };

enum class Role : std::uint8_t {
  unused,
  ignored,
  name,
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
  break_start,
  break_end,
  break_times,
  break_length,

  value,
  priority,
  count,
  cost,
  licences,
  licence_flag,  ///< The heading is a licence, and the cells say yes or no.
  crew,
  assigned,
  allowed,
  required,
  optional,
  status,
  cancelled,
};

struct Column {
  std::string heading{};  ///< As it was written.
  std::string unit{};     ///< From a row of units under the header.
  Role role = Role::unused;
  bool given = false;       ///< By --column or --ignore.
  bool is_in_both = false;  ///< The other table has the same heading.

  // What the heading alone suggests.
  Role guess = Role::unused;
  std::string word{};        ///< The known word in it.
  std::size_t rank = 0;      ///< Of two columns for one role, the lower wins.
  bool is_staffing = false;  ///< Such as "Staff": a count if it holds numbers, and otherwise names.
  bool is_weak = false;      ///< The cells, or the other table, must bear the guess out.
  bool is_thing = false;     ///< A room or a vehicle, where a person would stand.
  std::string set{};         ///< What pairs a start with its end, as in "Start 2" or "Mon start".
  std::string day{};         ///< The day in the heading.
  std::optional<int> minutes{};  ///< In one unit of a duration.
  bool hourly = false;

  [[nodiscard]] std::string full_heading() const {
    return unit.empty() ? heading : heading + " (" + unit + ")";
  }
};

/// What --column calls the role of this column.
std::string_view role_name(const Column& column);

/// Gives the column the role that --column calls `name`. False if that sheet has no such role.
/// Throws InputError if neither has.
bool give_role(Column& column, std::string_view name, Sheet sheet);

/// Whether its cells hold the times of a row.
bool holds_times(Role role);

}  // namespace shiftclass::tables
