// Days as they are written: dates and weekdays, and ranges and lists of them.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "planner/rota/notation.hpp"
#include "planner/tables/formats/scanner.hpp"

namespace shiftclass::tables {

struct WrittenDate {
  std::array<int, 3> fields{};       ///< In the order written.
  std::optional<DateOrder> order{};  ///< If the text itself shows it.
  char separator = '-';
  bool has_year = true;
  std::optional<int> weekday{};  ///< If one is written beside it.
};

struct WrittenDays {
  Weekdays weekdays{};
  std::vector<std::pair<WrittenDate, WrittenDate>> dates{};  ///< The first and last of each range.
};

/// Both leave the scanner as it is if they find nothing. 2/3 is a date only if `surely_a_day`.
std::optional<int> take_weekday(Scanner& in);
std::optional<WrittenDate> take_date(Scanner& in, bool surely_a_day = false);

/// Reads "Mon", "Mon-Fri", "Mon, Wed & Sat", "weekends", "MWF", "2026-03-02", "Mon 2 Mar", "2 Mar -
/// 6 Mar" and the like.
std::optional<WrittenDays> read_days(std::string_view text, const Spelling& spelling);

/// A serial date counts too.
bool is_day_heading(std::string_view text, const Spelling& spelling);
/// The number, if it is that of a day from 1954 to 2119 in a spreadsheet.
std::optional<int> serial_day(std::string_view text);

/// Days since 1970. Throws InputError if there is no such date.
std::int64_t day_of(const WrittenDate& date, DateOrder order);

}  // namespace shiftclass::tables
