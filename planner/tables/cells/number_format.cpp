#include "planner/tables/cells/number_format.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"

namespace shiftclass::tables {
namespace {

using FormatKind = NumberFormat::Kind;

// ECMA-376, part 1, 18.8.30. Those from 27 to 36 and from 50 are East Asian and Thai.
NumberFormat built_in(int id) {
  const auto within = [&](int first, int last) { return id >= first && id <= last; };
  if (id == 22 || id == 77) return {FormatKind::date_and_time};
  if (id == 46 || id == 79) return {FormatKind::elapsed};
  if (within(18, 21) || within(45, 47) || within(32, 33) || within(75, 80))
    return {FormatKind::time};
  if (within(14, 17) || within(27, 36) || within(50, 58) || within(71, 81))
    return {FormatKind::date};
  return {.decimals = id == 2 ? 2 : 0};
}

// The first section, without literal text, colours and locales. [h] becomes H.
std::string symbols_of(std::string_view code) {
  const std::string lowered = replaced(replaced(lower_case(code), "general", ""), "am/pm", "");
  std::string symbols;
  for (std::size_t at = 0; at < lowered.size() && lowered[at] != ';'; ++at) {
    const char c = lowered[at];
    if (c == '\\' || c == '_' || c == '*') {
      ++at;
    } else if (c == '"' || c == '[') {
      const std::size_t end = std::min(lowered.find(c == '"' ? '"' : ']', at + 1), lowered.size());
      if (c == '[' && end > at + 1 && lowered.find_first_not_of("hms", at + 1) == end)
        symbols += 'H';
      at = end;
    } else {
      symbols += c;
    }
  }
  return symbols;
}

// One run of three or four d, and no year. An m beside an h is the minutes, and otherwise the
// month.
bool shows_only_weekday(std::string_view symbols) {
  const std::size_t first = symbols.find("ddd");
  return first != std::string_view::npos && first == symbols.find('d') &&
         symbols.rfind('d') <= first + 3 &&
         symbols.find_first_of(symbols.find('h') == std::string_view::npos ? "ym" : "y") ==
             std::string_view::npos;
}

std::string clock_of(std::int64_t seconds) {
  const std::string minutes = fmt::format("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
  return seconds % 60 == 0 ? minutes : fmt::format("{}:{:02}", minutes, seconds % 60);
}

std::string plain_number(const NumberFormat& format, double value) {
  std::string text = fmt::format("{:.15g}", value + 0.0);
  if (value < 0 || text.find('e') != std::string::npos) return text;
  const int whole = static_cast<int>(std::min(text.find('.'), text.size()));
  const int decimals = std::max(0, static_cast<int>(text.size()) - whole - 1);
  if (decimals < format.decimals)
    text.append(decimals == 0 ? "." : "").append(format.decimals - decimals, '0');
  return text.insert(0, std::max(0, format.whole_digits - whole), '0');
}

}  // namespace

NumberFormat number_format(int id, std::string_view code) {
  if (code.empty()) return built_in(id);
  const std::string symbols = symbols_of(code);
  const auto has = [&](const char* any) { return symbols.find_first_of(any) != std::string::npos; };
  if (has("H")) return {FormatKind::elapsed};
  if (has("hs"))
    return {.kind = has("dy") ? FormatKind::date_and_time : FormatKind::time,
            .is_weekday = shows_only_weekday(symbols)};
  if (has("dym")) return {.kind = FormatKind::date, .is_weekday = shows_only_weekday(symbols)};
  if (symbols.find_first_not_of("0.:") != std::string::npos || symbols.size() > 12) return {};
  const auto zeros = [](std::string_view part) {
    return static_cast<int>(std::ranges::count(part, '0'));
  };
  const std::size_t point = std::min(symbols.find('.'), symbols.size());
  return {FormatKind::number, zeros(symbols.substr(0, point)),
          zeros(symbols.substr(point)) == 2 ? 2 : 0};
}

std::string shown_as(const NumberFormat& format, double value, bool from_1904) {
  constexpr std::int64_t day = 86'400;
  if (format.kind == FormatKind::number || value < 0 || value > 2'958'465)
    return plain_number(format, value);
  const std::int64_t seconds = std::llround(value * day);
  // Such a small number stands for the weekday that is shown, and not for a day of 1900. There the
  // spreadsheet's weekdays are a day before the calendar's, since it counts a 29 February.
  if (format.is_weekday && seconds < 61 * day) {
    const std::string weekday(weekday_name(weekday_of((seconds / day) + serial_epoch(from_1904))));
    return format.kind == FormatKind::date && seconds % day == 0
               ? weekday
               : weekday + " " + clock_of(seconds % day);
  }
  // A time format hides the date, and one past 24:00 has no date worth the name.
  const std::int64_t first_date = format.kind == FormatKind::elapsed ? 10'000
                                  : format.kind == FormatKind::time  ? 61
                                                                     : 2;
  if (seconds < first_date * day) return clock_of(seconds);
  // The 1900 system counts a 29 February 1900 that never was.
  const std::int64_t date =
      (seconds / day) + serial_epoch(from_1904) + (!from_1904 && seconds < 60 * day ? 1 : 0);
  const bool has_time = format.kind != FormatKind::date || seconds % day != 0;
  return date_text(date * minutes_a_day, {}) + (has_time ? " " + clock_of(seconds % day) : "");
}

}  // namespace shiftclass::tables
