// One time as it is written, before the rest of the files says what it means.
#pragma once

#include <optional>
#include <string_view>

#include "planner/tables/formats/days.hpp"

namespace shiftclass::tables {

struct WrittenTime {
  std::optional<WrittenDate> date{};
  std::optional<Rational> clock{};  ///< Minutes after midnight.
  std::optional<int> offset{};      ///< Minutes ahead of UTC.
  bool twelve_hours = false;
  std::optional<int> weekday{};  ///< Where there is no date.
};

/// Reads 9:05, 1:00 PM, 24:00, Mon 9:05, 2001-02-19 05:25, 19/02/2001 5:25, Feb 19, 2001 5:25 AM,
/// ISO 8601 and the like. Nothing is returned for what has no look of a time, and so may be a
/// number. Throws InputError for a time that is malformed or does not exist.
std::optional<WrittenTime> read_time(std::string_view text, const Spelling& spelling);

/// Whether it is a clock time, with or without a day. It does not throw.
bool is_clock_time(std::string_view text, const Spelling& spelling);

/// Reads Z, UTC, +01:00, -0530 or +1. Throws InputError.
int read_offset(std::string_view text);

}  // namespace shiftclass::tables
