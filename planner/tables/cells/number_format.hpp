// A workbook holds dates and times as numbers, and only a cell's format tells them apart.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace shiftclass::tables {

struct NumberFormat {
  enum class Kind : std::uint8_t { number, date, date_and_time, time, elapsed };
  Kind kind = Kind::number;
  /// The least digits that it shows. They tell 0530 and 5.30 from other numbers.
  int whole_digits = 0;
  int decimals = 0;
  /// Of a date it shows only the weekday, as dddd does, so that 2 is Monday.
  bool is_weekday = false;
};

/// `code` is empty for the formats that are built in, which have only their number.
NumberFormat number_format(int id, std::string_view code);

/// The day from 1970 of a workbook's day 0.
constexpr std::int64_t serial_epoch(bool from_1904) { return from_1904 ? -24'107 : -25'569; }

/// A number to the 15 digits that a spreadsheet keeps. A date or time in ISO 8601, to the nearest
/// second.
std::string shown_as(const NumberFormat& format, double value, bool from_1904);

}  // namespace shiftclass::tables
