#pragma once

#include <optional>
#include <string>
#include <vector>

#include "planner/rota/notation.hpp"

namespace shiftclass::tables {

/// What a time that is only a number stands for.
enum class BareTime : std::uint8_t { number, hours, minutes, hhmm, dotted, days };

/// A length of time: minutes if it was written with a unit, and otherwise as it stands.
struct Length {
  Rational amount{};
  bool has_unit = false;
};

/// What settles an ambiguous file. Messages name the flags of the command that set these.
struct SheetOptions {
  std::optional<Problem> problem{};
  bool people = false;  ///< The second table is of people, whatever its headings.
  std::optional<Length> gap{};
  /// HEADING=ROLE, and HEADING. A heading may be #3 for the third column, and may follow "jobs:",
  /// "shifts:" or "people:".
  std::vector<std::string> columns{};
  std::vector<std::string> ignored{};
  bool unknown_are_absent = false;  ///< Names in the table of jobs that the other table lacks.
  std::string encoding{};
  std::optional<char> decimal_mark{};
  std::optional<bool> one_is_highest{};

  std::optional<DateOrder> date_order{};
  std::optional<int> year{};  ///< Of the dates that have none.
  std::optional<BareTime> bare_times{};
  std::optional<int> offset{};  ///< Of the times that have none, in minutes.
  std::string time_zone{};
  std::optional<bool> later_at_clock_change{};
  std::optional<bool> early_end_is_afternoon{};  ///< As in 9-5.
  std::optional<bool> last_day_included{};       ///< Where an end is only a day.
  std::optional<Rational> day_start{};           ///< In minutes after midnight.
};

}  // namespace shiftclass::tables
