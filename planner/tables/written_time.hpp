// One time as it is written, before the rest of the files says what it means.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "planner/rota/notation.hpp"

namespace shiftclass::tables {

struct WrittenDate {
  std::array<int, 3> fields{};       ///< In the order written.
  std::optional<DateOrder> order{};  ///< If the text itself shows it.
  char separator = '-';
};

struct WrittenTime {
  std::optional<WrittenDate> date{};
  std::optional<Rational> clock{};  ///< Minutes after midnight.
  std::optional<int> offset{};      ///< Minutes ahead of UTC.
  bool twelve_hours = false;
};

/// Reads 9:05, 1:00 PM, 24:00, 2001-02-19 05:25, 19/02/2001 5:25, Feb 19, 2001 5:25 AM, ISO 8601
/// and the like. Nothing is returned for what has no look of a time, and so may be a number. Throws
/// InputError for a time that is malformed or does not exist.
std::optional<WrittenTime> read_time(std::string_view text);

/// Reads Z, UTC, +01:00, -0530 or +1. Throws InputError.
int read_offset(std::string_view text);

/// Days since 1970. Throws InputError if there is no such date.
std::int64_t day_of(const WrittenDate& date, DateOrder order);

}  // namespace shiftclass::tables
