#include "planner/tables/formats/written_time.hpp"

#include <string>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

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
  if (in.take(Term::noon)) time.clock = 12 * 60;
  if (in.take(Term::midnight)) time.clock = 0;
  if (time.clock) return;
  Scanner ahead = in;
  const std::string_view first = ahead.digits();
  std::array<std::string_view, 3> parts = {first};
  bool marked = time.date || time.weekday || (first.size() == 4 && ahead.rest() == "z");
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
  Rational seconds = whole_number(parts[2]);
  if (!parts[2].empty() && (ahead.take(".") || ahead.take(",")))
    seconds += Rational::parse("0." + std::string(ahead.digits()));
  int hours = whole_number(parts[0]);
  // "16 Uhr" is a time, and "16 hrs" may be a length.
  Scanner beyond = ahead;
  beyond.take_any(" ");
  marked = marked || (Scanner(beyond).take(Term::clock) && !beyond.take(Term::hours));
  apply_half_of_day(ahead, hours, time);
  if (!marked && !time.twelve_hours) return;
  if (parts[1].size() == 1 || whole_number(parts[1]) > 59 || seconds >= 60)
    throw InputError("has minutes or seconds that are not from 00 to 59");
  // Timetables write the small hours of the next day as 25:30.
  time.clock = (60 * hours) + whole_number(parts[1]) + (seconds / 60);
  if (time.date ? *time.clock > 24 * 60 : hours >= 48) throw InputError("has no such hour");
  in = ahead;
}

// Timetables write 06:00+1 for the next day. An offset has two digits.
void take_days_later(Scanner& in, WrittenTime& time) {
  Scanner ahead = in;
  ahead.take_any(" ");
  const std::string_view days = ahead.take("+") ? ahead.digits() : "";
  if (days.size() != 1 || !ahead.done()) return;
  time.clock = time.clock.value_or(0) + (24 * 60 * whole_number(days));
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
  if (hours.empty() || whole_number(hours) > 14 || minutes.size() != 2 ||
      whole_number(minutes) > 59)
    throw InputError("has an offset that is not like +01:00");
  return (behind ? -1 : 1) * ((60 * whole_number(hours)) + whole_number(minutes));
}

}  // namespace

std::optional<WrittenTime> read_time(std::string_view text, const Spelling& spelling) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered, spelling);
  in.take("'");
  WrittenTime time{take_date(in)};
  if (!time.date) time.weekday = take_weekday(in);
  if ((time.date || time.weekday) && !in.take("t")) in.take_any(", ");
  if (time.date) in.skip(Term::filler);
  try {
    take_clock(in, time);
    if (!time.date && !time.weekday && !time.clock && text.find(':') == std::string_view::npos)
      return std::nullopt;
    Scanner ahead = in;
    ahead.take_any(" ");
    if (time.clock && (ahead.take(Term::clock) || ahead.take("h"))) in = ahead;
    if (time.clock) take_days_later(in, time);
    if (time.clock) time.offset = take_offset(in);
    if (!in.done()) throw InputError("is not a time such as 9:05, 1:00 PM or 2001-02-19 05:25");
  } catch (const InputError& error) {
    throw InputError(quote(text) + " " + error.what());
  }
  return time;
}

bool is_clock_time(std::string_view text, const Spelling& spelling) try {
  return text.size() < 50 && read_time(text, spelling).value_or(WrittenTime{}).clock.has_value();
} catch (const InputError&) {
  return false;
}

int read_offset(std::string_view text) {
  const std::string lowered = lower_case(text);
  const Spelling wordless({});
  Scanner in(lowered, wordless);
  const std::optional<int> offset = take_offset(in);
  if (!offset || !in.done())
    throw InputError(quote(text) + " is not an offset such as +01:00 or Z");
  return *offset;
}

}  // namespace shiftclass::tables
