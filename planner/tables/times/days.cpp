#include "planner/tables/times/days.hpp"

#include <algorithm>
#include <chrono>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// The English name, which may be cut to three letters or more, and then whole words.
struct Name {
  std::string_view english;
  std::string_view others;
};

constexpr std::array<Name, 12> months = {{{"january", " januari januar janvier enero "},
                                          {"february", " februari februar février febrero "},
                                          {"march", " maart mrt märz mär mars marzo "},
                                          {"april", " avril abril "},
                                          {"may", " mei mai mayo "},
                                          {"june", " juni juin junio "},
                                          {"july", " juli juillet julio "},
                                          {"august", " augustus août agosto "},
                                          {"september", " septembre septiembre "},
                                          {"october", " oktober okt octobre octubre "},
                                          {"november", " novembre noviembre "},
                                          {"december", " dezember dez décembre diciembre "}}};
constexpr std::array<Name, 7> weekdays = {
    {{"mondays", " mo ma maandag montag lundi lunes lun "},
     {"tuesdays", " tu di dinsdag dienstag mardi martes "},
     {"wednesdays", " we weds wo woensdag mi mittwoch mercredi miércoles mer "},
     {"thursdays", " th do donderdag donnerstag jeudi jueves jeu "},
     {"fridays", " fr vr vrijdag freitag vendredi viernes ven "},
     {"saturdays", " sa za zaterdag samstag samedi sábado "},
     {"sundays", " su zo zondag so sonntag dimanche domingo "}}};

// Its index.
template <std::size_t Count>
std::optional<int> take_name(Scanner& in, const std::array<Name, Count>& names) {
  Scanner ahead = in;
  const std::string_view word = ahead.letters();
  if (word.empty()) return std::nullopt;
  const auto* found = std::ranges::find_if(names, [&](const Name& name) {
    return (word.size() >= 3 && name.english.starts_with(word)) || is_among(word, name.others);
  });
  if (found == names.end()) return std::nullopt;
  in = ahead;
  return static_cast<int>(found - names.begin());
}

struct Field {
  int value = 0;
  std::size_t digits = 0;  // 0 for the name of a month.
};

std::optional<Field> take_field(Scanner& in, bool may_be_named) {
  const std::string_view digits = in.digits();
  if (digits.size() == 3 || digits.size() > 4) return std::nullopt;
  if (!digits.empty()) {
    in.take_one_of({"st", "nd", "rd", "th"});
    return Field{whole_number(digits), digits.size()};
  }
  const std::optional<int> month = may_be_named ? take_name(in, months) : std::nullopt;
  return month ? std::optional(Field{*month + 1}) : std::nullopt;
}

// After "2 Mar", the 9 of "9:00" or of "9am" is no year, nor is the 6 of "- 6 Mar" or of ", 6 Mar".
bool is_year(const Field& field, std::string_view between, Scanner after) {
  if (field.digits == 4) return field.value >= 1800;
  if (field.digits != 2 || (between.size() > 1 && between.find('-') != std::string_view::npos) ||
      after.take_one_of({":", ".", "h"}))
    return false;
  after.take_any(" ");
  return !take_name(after, months) && !after.take_one_of({"am", "pm"});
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
  const std::optional<Field> second = first ? take_field(ahead, first->digits > 0) : std::nullopt;
  if (!first || !second) return std::nullopt;
  const bool named = first->digits == 0 || second->digits == 0;
  if (!named && (between.size() != 1 || between == " " || between == ",")) return std::nullopt;
  WrittenDate date{{first->value, second->value}, {}, named ? ' ' : between[0]};
  if (named) date.order = first->digits == 0 ? DateOrder::mdy : DateOrder::dmy;
  const bool year_first = first->digits == 4 || first->value > 31;
  if (year_first) date.order = DateOrder::ymd;

  const Scanner without_year = ahead;
  const std::string_view again = ahead.take_any("-/., ");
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

std::optional<Weekdays> named_set(const std::string& word) {
  if (is_among(word,
               " weekday weekdays workdays workingdays businessdays everyweekday mf werkdagen "
               "werktags "))
    return 0b0011111;
  if (is_among(word, " weekend weekends ")) return 0b1100000;
  if (is_among(word,
               " daily everyday eachday all alldays allweek any anyday always dagelijks täglich "))
    return 0b1111111;
  return std::nullopt;
}

// "MWF", "TTh", "M/W/F", "MoWeFr": in the order of the week. S by itself could be either day.
std::optional<Weekdays> initials(const std::string& word) {
  Scanner in(word);
  Weekdays days;
  days[0] = in.take_one_of({"mo", "m"});
  days[1] = !Scanner(in).take("th") && in.take_one_of({"tu", "t"});
  days[2] = in.take_one_of({"we", "w"});
  days[3] = in.take_one_of({"th", "r"}) || (days[1] && in.take("t"));
  days[4] = in.take_one_of({"fr", "f"});
  const bool both = in.take("ss");
  days[5] = both || in.take("sa");
  days[6] = both || in.take_one_of({"su", "u"});
  return in.done() && days.any() && word != "t" ? std::optional(days) : std::nullopt;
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
  if (const std::optional<WrittenDate> first = take_date(in, true)) {
    const std::optional<WrittenDate> last = in.take_dash() ? take_date(in, true) : first;
    if (last) days.dates.emplace_back(*first, *last);
    return last.has_value();
  }
  const std::optional<int> first = take_weekday(in);
  if (!first) {
    const std::optional<Weekdays> set = named_set(std::string(in.letters()));
    days.weekdays |= set.value_or(0);
    return set.has_value();
  }
  const std::optional<int> last = in.take_dash() ? take_weekday(in) : first;
  for (int later = 0; last && later <= (*last - *first + 7) % 7; ++later)
    days.weekdays.set((*first + later) % 7);
  return last.has_value();
}

}  // namespace

std::optional<int> take_weekday(Scanner& in) {
  const std::optional<int> day = take_name(in, weekdays);
  if (day && !in.rest().starts_with("..")) in.take(".");
  return day;
}

std::optional<WrittenDate> take_date(Scanner& in, bool surely_a_day) {
  Scanner ahead = in;
  std::optional<int> weekday = take_weekday(ahead);
  if (weekday) ahead.take_any(", \n\r");
  std::optional<WrittenDate> date = take_bare_date(ahead, surely_a_day);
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

std::optional<WrittenDays> read_days(std::string_view text) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered);
  in.take("'");
  in.take_one_of({"every ", "each "});
  WrittenDays days;
  while (take_item(in, days)) {
    in.take_any(" ,;/|&+\n\r");
    in.take("and ");
    if (in.done())
      return days.weekdays.any() && !days.dates.empty() ? std::nullopt : std::optional(days);
  }
  if (has_digit(lowered)) return days_by_place(lowered);
  const std::string word = squeezed(lowered);
  std::optional<Weekdays> set = named_set(word);
  // "MF" is Monday and Friday, and "M-F" all five.
  if (word == "mf" && lowered.find_first_of("-\xE2") == std::string::npos) set.reset();
  if (!set && lowered.find_first_of("-\xE2") == std::string::npos) set = initials(word);
  return set ? std::optional(WrittenDays{*set}) : std::nullopt;
}

std::optional<int> serial_day(std::string_view text) {
  Scanner in(text);
  const std::string_view digits = in.digits();
  in.take_any(".,0");
  const int day = whole_number(digits);
  return in.done() && digits.size() == 5 && day >= 20'000 && day <= 80'000 ? std::optional(day)
                                                                           : std::nullopt;
}

bool is_day_heading(std::string_view text) {
  const std::string lowered = lower_case(text);
  Scanner in(lowered);
  // "All", "M" or "TR" at the head of a column is no day.
  const bool begins_as_one =
      has_digit(lowered) || take_weekday(in) || lowered.starts_with("weekend");
  return serial_day(text) || (begins_as_one && read_days(text));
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
