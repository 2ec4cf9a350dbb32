#include "planner/tables/written_time.hpp"

#include <algorithm>
#include <chrono>
#include <string>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::array<std::string_view, 12> months = {
    "january", "february", "march",     "april",   "may",      "june",
    "july",    "august",   "september", "october", "november", "december"};
constexpr std::array<std::string_view, 7> weekdays = {"monday", "tuesday",  "wednesday", "thursday",
                                                      "friday", "saturday", "sunday"};

// Over lower-case text. It is cheap to copy, which is how a reading is tried and taken back.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }

  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  std::string_view take_any(std::string_view characters) {
    const std::string_view run = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(run.size());
    return run;
  }

  std::string_view digits() { return take_any("0123456789"); }

  // The number from 1 of the name that comes next, whole or cut to three letters or more.
  template <std::size_t Count>
  std::optional<int> name(const std::array<std::string_view, Count>& names) {
    Scanner ahead = *this;
    const std::string_view word = ahead.take_any("abcdefghijklmnopqrstuvwxyz");
    const auto* found = std::ranges::find_if(
        names, [&](std::string_view known) { return word.size() >= 3 && known.starts_with(word); });
    if (found == names.end()) return std::nullopt;
    *this = ahead;
    return static_cast<int>(found - names.begin()) + 1;
  }

 private:
  std::string_view rest_;
};

int number(std::string_view digits) {
  int value = 0;
  for (const char digit : digits.substr(0, 8)) value = (10 * value) + (digit - '0');
  return value;
}

std::optional<WrittenDate> take_date(Scanner& in) {
  Scanner ahead = in;
  WrittenDate date;
  std::array<std::size_t, 3> lengths{};
  std::optional<std::size_t> named_month;
  for (std::size_t k = 0; k < 3; ++k) {
    const std::string_view between = k == 0 ? "" : ahead.take_any("-/., ");
    const std::string_view digits = ahead.digits();
    if (k == 0 && digits.size() == 8 && ahead.take("t")) {
      in = ahead;
      return WrittenDate{
          {number(digits.substr(0, 4)), number(digits.substr(4, 2)), number(digits.substr(6))},
          DateOrder::ymd};
    }
    const std::optional<int> month =
        digits.empty() && k < 2 && !named_month ? ahead.name(months) : std::nullopt;
    if (month) named_month = k;
    if (!month && (digits.empty() || digits.size() == 3 || digits.size() > 4)) return std::nullopt;
    if (k == 1 && !between.empty()) date.separator = between.front();
    if (k > 0 && !named_month &&
        (between.size() != 1 || between[0] != date.separator || between == " " || between == ","))
      return std::nullopt;
    date.fields.at(k) = month.value_or(number(digits));
    lengths.at(k) = digits.size();
  }
  if (named_month) date.order = *named_month == 0 ? DateOrder::mdy : DateOrder::dmy;
  if (lengths[0] == 4 || date.fields[0] > 31) date.order = DateOrder::ymd;
  if (named_month) date.separator = ' ';
  in = ahead;
  return date;
}

void apply_half_of_day(Scanner& in, int& hours, WrittenTime& time) {
  Scanner ahead = in;
  ahead.take_any(" ");
  const bool afternoon = ahead.take("p");
  if (!afternoon && !ahead.take("a")) return;
  ahead.take_any(".m ");
  if (hours < 1 || hours > 12)
    throw InputError("has an hour that is not from 1 to 12, before AM or PM");
  hours = (hours % 12) + (afternoon ? 12 : 0);
  time.twelve_hours = true;
  in = ahead;
}

void take_clock(Scanner& in, WrittenTime& time) {
  if (in.take("noon")) time.clock = 12 * 60;
  if (in.take("midnight")) time.clock = 0;
  if (time.clock) return;
  Scanner ahead = in;
  const std::string_view first = ahead.digits();
  std::array<std::string_view, 3> parts = {first};
  bool marked = time.date.has_value();
  if (marked && (first.size() == 4 || first.size() == 6)) {
    parts = {first.substr(0, 2), first.substr(2, 2), first.substr(4)};
  } else if (first.empty() || first.size() > 2) {
    return;
  } else if (const bool colon = ahead.take(":"); colon || ahead.take("h") || ahead.take(".")) {
    marked = marked || colon || !Scanner(in).take(std::string(first) + ".");
    parts[1] = ahead.digits();
    if (colon && ahead.take(":")) parts[2] = ahead.digits();
    if (marked && (parts[1].size() > 2 || parts[1].size() == 1 || (colon && parts[1].empty())))
      throw InputError("needs two digits of minutes");
  }
  Rational seconds = number(parts[2]);
  if (!parts[2].empty() && (ahead.take(".") || ahead.take(",")))
    seconds += Rational::parse("0." + std::string(ahead.digits()));
  int hours = number(parts[0]);
  apply_half_of_day(ahead, hours, time);
  if (!marked && !time.twelve_hours) return;
  if (parts[1].size() == 1 || number(parts[1]) > 59 || seconds >= 60)
    throw InputError("has minutes or seconds that are not from 00 to 59");
  // Timetables write the small hours of the next day as 25:30.
  time.clock = (60 * hours) + number(parts[1]) + (seconds / 60);
  if (time.date ? *time.clock > 24 * 60 : hours >= 48) throw InputError("has no such hour");
  in = ahead;
}

// Timetables write 06:00+1 for the next day. An offset has two digits.
void take_days_later(Scanner& in, WrittenTime& time) {
  Scanner ahead = in;
  ahead.take_any(" ");
  const std::string_view days = ahead.take("+") ? ahead.digits() : "";
  if (days.size() != 1 || !ahead.done()) return;
  time.clock = time.clock.value_or(0) + (24 * 60 * number(days));
  in = ahead;
}

std::optional<int> take_offset(Scanner& in) {
  in.take_any(" ");
  const bool named = in.take("z") || in.take("utc") || in.take("gmt");
  const bool behind = in.take("-");
  if (!behind && !in.take("+")) return named ? std::optional(0) : std::nullopt;
  std::string_view hours = in.digits();
  std::string_view minutes = in.take(":") ? in.digits() : "00";
  if (hours.size() == 4) minutes = std::exchange(hours, hours.substr(0, 2)).substr(2);
  if (hours.empty() || number(hours) > 14 || minutes.size() != 2 || number(minutes) > 59)
    throw InputError("has an offset that is not like +01:00");
  return (behind ? -1 : 1) * ((60 * number(hours)) + number(minutes));
}

}  // namespace

std::optional<WrittenTime> read_time(std::string_view text) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered);
  in.take("'");
  const bool has_weekday = in.name(weekdays).has_value();
  if (has_weekday) in.take_any("., ");
  WrittenTime time{take_date(in)};
  if (time.date && !in.take("t")) in.take_any(", ");
  if (time.date) in.take("at ");
  try {
    take_clock(in, time);
    if (!time.date && !time.clock && text.find(':') == std::string_view::npos) return std::nullopt;
    if (time.clock) take_days_later(in, time);
    if (time.clock) time.offset = take_offset(in);
    if (has_weekday && !time.date)
      throw InputError("has a weekday and no date; write it as 2001-02-19 05:25");
    if (!in.done())
      throw InputError("is not a time such as 9:05, 1:00 PM or, with its year, 2001-02-19 05:25");
  } catch (const InputError& error) {
    throw InputError(quote(text) + " " + error.what());
  }
  return time;
}

int read_offset(std::string_view text) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered);
  const std::optional<int> offset = take_offset(in);
  if (!offset || !in.done())
    throw InputError(quote(text) + " is not an offset such as +01:00 or Z");
  return *offset;
}

std::int64_t day_of(const WrittenDate& date, DateOrder order) {
  auto [day, month, year] = date.fields;
  if (order == DateOrder::mdy) std::swap(day, month);
  if (order == DateOrder::ymd) std::swap(day, year);
  if (year < 100) year += year < 69 ? 2000 : 1900;
  if (year < 1800 || year > 9000)
    throw InputError(fmt::format("the year {} is not from 1800 to 9000", year));
  const std::chrono::year_month_day calendar(std::chrono::year(year),
                                             std::chrono::month(std::min(month, 13)),
                                             std::chrono::day(std::min(day, 32)));
  if (!calendar.ok())
    throw InputError(fmt::format("there is no day {} in month {} of {}", day, month, year));
  return std::chrono::sys_days(calendar).time_since_epoch().count();
}

}  // namespace shiftclass::tables
