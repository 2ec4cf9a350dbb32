#include "planner/tables/cells/cell_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <chrono>
#include <optional>

#include <fmt/core.h>
#include <utf8proc.h>

#include "planner/rota/notation.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::size_t escape_length = 7;

// The number that `length` digits make from `at` on, if they are all digits.
std::optional<int> digits_at(std::string_view text, std::size_t at, std::size_t length,
                             int base = 10) {
  if (at + length > text.size()) return std::nullopt;
  unsigned number = 0;
  const char* last = text.data() + at + length;
  return std::from_chars(last - length, last, number, base).ptr == last
             ? std::optional(static_cast<int>(number))
             : std::nullopt;
}

std::optional<int> escape_at(std::string_view text, std::size_t at) {
  if (at + escape_length > text.size() || text.substr(at, 2) != "_x" || text[at + 6] != '_')
    return std::nullopt;
  return digits_at(text, at + 2, 4, 16);
}

// From 1970, for a date such as 2026-03-02.
std::optional<std::int64_t> iso_day(std::string_view text) {
  if (text.size() != 10 || text[4] != '-' || text[7] != '-') return std::nullopt;
  const std::optional<int> year = digits_at(text, 0, 4);
  const std::chrono::year_month_day date = std::chrono::year(year.value_or(0)) /
                                           digits_at(text, 5, 2).value_or(0) /
                                           digits_at(text, 8, 2).value_or(0);
  if (!year || !date.ok()) return std::nullopt;
  return std::chrono::sys_days(date).time_since_epoch().count();
}

}  // namespace

std::string unescaped(std::string_view text) {
  if (text.find("_x") == std::string_view::npos) return std::string(text);
  std::string plain;
  for (std::size_t at = 0; at < text.size();) {
    int code = escape_at(text, at).value_or(-1);
    std::size_t length = escape_length;
    const int low = escape_at(text, at + escape_length).value_or(0);
    if (code >> 10 == 0xD800 >> 10 && low >> 10 == 0xDC00 >> 10) {
      code = 0x10000 + ((code & 0x3FF) << 10) + (low & 0x3FF);
      length *= 2;
    }
    if (!utf8proc_codepoint_valid(code)) {
      plain += text[at++];
      continue;
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    plain.append(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()));
    at += length;
  }
  return plain;
}

std::string to_nearest_second(std::string_view text) {
  constexpr std::size_t clock_length = 8;  // hh:mm:ss
  const std::size_t point = text.find('.');
  if (point == std::string_view::npos || point < clock_length) return std::string(text);
  const std::string_view date = text.substr(0, point - clock_length);
  const std::string_view clock = text.substr(date.size(), clock_length);
  const std::optional<std::int64_t> day =
      date.ends_with('T') ? iso_day(date.substr(0, date.size() - 1)) : std::nullopt;
  const std::array fields = {digits_at(clock, 0, 2), digits_at(clock, 3, 2), digits_at(clock, 6, 2),
                             digits_at(text, point + 1, 1)};
  if (clock[2] != ':' || clock[5] != ':' || (!day && !date.empty() && date != "T") ||
      std::ranges::count(fields, std::optional<int>()) > 0)
    return std::string(text);
  const auto [hour, minute, second, tenths] = fields;
  int seconds = (3600 * *hour) + (60 * *minute) + *second + (*tenths >= 5 ? 1 : 0);
  std::string rounded;
  if (day) {
    rounded = date_text(Rational(*day + (seconds / 86'400)) * minutes_a_day, {}) + "T";
    seconds %= 86'400;
  }
  const std::string_view zone =
      text.substr(std::min(text.find_first_not_of("0123456789", point + 1), text.size()));
  return fmt::format("{}{:02}:{:02}:{:02}{}", rounded, seconds / 3600, seconds / 60 % 60,
                     seconds % 60, zone);
}

}  // namespace shiftclass::tables
