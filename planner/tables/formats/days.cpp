#include "planner/tables/formats/days.hpp"

#include <algorithm>
#include <bit>
#include <chrono>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// From 1.
std::optional<int> take_month(Scanner& in) {
  int month = 0;
  in.take_word([&](std::string_view word) { return (month = in.spelling().month(word)) > 0; });
  return month > 0 ? std::optional(month) : std::nullopt;
}

struct Field {
  int value = 0;
  std::size_t digits = 0;  // 0 for the name of a month.
};

std::optional<Field> take_field(Scanner& in, bool may_be_named) {
  const std::string_view digits = in.digits();
  if (digits.size() == 3 || digits.size() > 4) return std::nullopt;
  if (!digits.empty()) {
    in.take(Term::ordinal);
    return Field{whole_number(digits), digits.size()};
  }
  const std::optional<int> month = may_be_named ? take_month(in) : std::nullopt;
  return month ? std::optional(Field{*month}) : std::nullopt;
}

// After "2 Mar", the 9 of "9:00" or of "9am" is no year, nor is the 6 of "- 6 Mar" or of ", 6 Mar".
bool is_year(const Field& field, std::string_view between, Scanner after) {
  if (field.digits == 4) return field.value >= 1800;
  if (field.digits != 2 || (between.size() > 1 && between.find('-') != std::string_view::npos) ||
      after.take_one_of({":", ".", "h"}))
    return false;
  after.take_any(" ");
  return !take_month(after) && !after.take_one_of({"am", "pm"});
}

std::optional<WrittenDate> take_bare_date(Scanner& in, bool surely_a_day) {
  Scanner ahead = in;
  if (const std::string_view digits = ahead.digits();
      digits.size() == 8 && (surely_a_day || Scanner(ahead).take("t"))) {
    in = ahead;
    return WrittenDate{{whole_number(digits.substr(0, 4)), whole_number(digits.substr(4, 2)),
                        whole_number(digits.substr(6))},
                       DateOrder::ymd};
  }
  ahead = in;
  const std::optional<Field> first = take_field(ahead, true);
  const std::string_view between = first ? ahead.take_any("-/., ") : "";
  const bool has_of = ahead.skip(Term::of);
  const std::optional<Field> second = first ? take_field(ahead, first->digits > 0) : std::nullopt;
  if (!first || !second) return std::nullopt;
  const bool named = first->digits == 0 || second->digits == 0;
  if (!named && (has_of || between.size() != 1 || between == " " || between == ","))
    return std::nullopt;
  WrittenDate date{{first->value, second->value}, {}, named ? ' ' : between[0]};
  if (named) date.order = first->digits == 0 ? DateOrder::mdy : DateOrder::dmy;
  const bool year_first = first->digits == 4 || first->value > 31;
  if (year_first) date.order = DateOrder::ymd;

  const Scanner without_year = ahead;
  const std::string_view again = ahead.take_any("-/., ");
  if (named) ahead.skip(Term::of);
  const std::optional<Field> third = take_field(ahead, false);
  if (third && (named ? year_first || is_year(*third, again, ahead) : again == between)) {
    date.fields[2] = third->value;
    in = ahead;
    return date;
  }
  const bool ends_in_a_dot = between == "." && again.starts_with('.');
  if (year_first || second->value > 31 ||
      !(named || (surely_a_day && (between == "/" || ends_in_a_dot))))
    return std::nullopt;
  date.has_year = false;
  in = without_year;
  in.take(".");
  return date;
}

// A timetable's "1.3.5..": each day that is worked has its number in its place, from Monday.
std::optional<WrittenDays> days_by_place(std::string_view text) {
  WrittenDays days;
  for (std::size_t k = 0; k < 7 && text.size() == 7; ++k) {
    days.weekdays[k] = text[k] == static_cast<char>('1' + k);
    if (!days.weekdays[k] && std::string_view(".-_").find(text[k]) == std::string_view::npos)
      return std::nullopt;
  }
  return days.weekdays.any() ? std::optional(days) : std::nullopt;
}

bool take_item(Scanner& in, WrittenDays& days) {
  // "From Monday" by itself is not just that day.
  const bool needs_an_end = in.skip(Term::from);
  if (const std::optional<WrittenDate> first = take_date(in, true)) {
    const std::optional<WrittenDate> last = in.take_dash() ? take_date(in, true)
                                            : needs_an_end ? std::nullopt
                                                           : first;
    if (last) days.dates.emplace_back(*first, *last);
    return last.has_value();
  }
  const std::optional<int> first = take_weekday(in);
  if (!first) {
    return !needs_an_end && in.take_word([&](std::string_view word) {
      const Weekdays set = in.spelling().weekdays(word);
      days.weekdays |= set;
      return set.any();
    });
  }
  const std::optional<int> last = in.take_dash() ? take_weekday(in)
                                  : needs_an_end ? std::nullopt
                                                 : first;
  for (int later = 0; last && later <= (*last - *first + 7) % 7; ++later)
    days.weekdays.set((*first + later) % 7);
  return last.has_value();
}

}  // namespace

std::optional<int> take_weekday(Scanner& in) {
  std::optional<int> day;
  in.take_word([&](std::string_view word) {
    const Weekdays days = in.spelling().weekdays(word);
    if (days.count() == 1) day = std::countr_zero(days.to_ulong());
    return day.has_value();
  });
  if (day && !in.rest().starts_with("..")) in.take(".");
  return day;
}

std::optional<WrittenDate> take_date(Scanner& in, bool surely_a_day) {
  Scanner ahead = in;
  std::optional<int> weekday = take_weekday(ahead);
  if (weekday) ahead.take_any(", \n\r");
  std::optional<WrittenDate> date = take_bare_date(ahead, surely_a_day);
  if (!date && weekday) {  // The "mar" of "Mar 3" is a Tuesday in some languages.
    weekday.reset();
    ahead = in;
    date = take_bare_date(ahead, surely_a_day);
  }
  if (!date) return std::nullopt;
  in = ahead;
  ahead.take_any(" (\n\r");
  if (!weekday && (weekday = take_weekday(ahead))) {
    ahead.take(")");
    in = ahead;
  }
  date->weekday = weekday;
  return date;
}

std::optional<WrittenDays> read_days(std::string_view text, const Spelling& spelling) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered, spelling);
  in.take("'");
  in.skip(Term::filler);
  WrittenDays days;
  while (take_item(in, days)) {
    in.take_any(" ,;/|&+\n\r");
    if (in.done())
      return days.weekdays.any() && !days.dates.empty() ? std::nullopt : std::optional(days);
    in.skip(Term::also);
    in.skip(Term::filler);
  }
  if (has_digit(lowered)) return days_by_place(lowered);
  const Weekdays set = spelling.weekdays_in_phrase(lowered);
  return set.any() ? std::optional(WrittenDays{set}) : std::nullopt;
}

std::optional<int> serial_day(std::string_view text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  const int day = whole_number(digits);
  const bool is_whole = text.find_first_not_of(".,0", digits.size()) == std::string_view::npos;
  return is_whole && digits.size() == 5 && day >= 20'000 && day <= 80'000 ? std::optional(day)
                                                                          : std::nullopt;
}

bool is_day_heading(std::string_view text, const Spelling& spelling) {
  if (text.size() > 100) return false;
  const std::string lowered = lower_case(text);
  Scanner in(lowered, spelling);
  // A word for a weekend may head a column of days. "All", "M" or "TR" does not.
  const bool begins_as_one =
      has_digit(lowered) || (leading_letters(lowered) > 1 &&
                             (take_weekday(in) || spelling.weekdays(in.letters()) == 0b1100000));
  return serial_day(text) || (begins_as_one && read_days(text, spelling));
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
