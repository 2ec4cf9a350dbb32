// How to speak to the user: in their own words for times, and for machines.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

enum class DateOrder : std::uint8_t { ymd, dmy, mdy };

struct TimeStyle {
  /// Clock times are minutes from midnight, and dates minutes from 1970, both at `offset`.
  enum class Kind : std::uint8_t { number, clock, date };
  Kind kind = Kind::number;
  bool twelve_hours = false;
  DateOrder order = DateOrder::ymd;
  char separator = '-';
  int offset = 0;
};

std::string clock_text(const Rational& minutes, const TimeStyle& style);
std::string date_text(const Rational& minutes, const TimeStyle& style);

/// A decimal where one of up to 12 places is exact, and otherwise a fraction.
std::string number_text(const Rational& x);

struct Label {
  std::string from{};
  std::string to{};
};

struct Notation {
  TimeStyle style{};
  /// The times as they were written. If these are empty, times are shown as numbers.
  std::vector<Label> jobs{};
  std::vector<Label> shifts{};
  char delimiter = ',';
  bool for_planners = false;  ///< Machines are people.

  [[nodiscard]] Label of_job(const Instance& instance, std::size_t j) const;
  [[nodiscard]] Label of_shift(const Instance& instance, std::size_t z) const;
  /// "1 machine", "3 people".
  [[nodiscard]] std::string machines(std::int64_t count) const;
};

/// "5:25 to 6:00", fit for a terminal.
std::string to_string(const Label& label);

}  // namespace shiftclass
