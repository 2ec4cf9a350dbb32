#include "planner/tables/read/bare_time.hpp"

#include <array>

#include "lib/model/text.hpp"

namespace shiftclass::tables {

std::size_t decimals_in(std::string_view text) {
  const std::size_t mark = text.find_last_of(".,");
  return mark == std::string_view::npos ? 0 : text.size() - mark - 1;
}

bool could_be_an_hour(const Cell& cell, const Rational& number) {
  return cell.text.size() <= 2 && number >= 1 && number <= 24;
}

bool may_be_dotted(const Cell& cell, const Rational& number) {
  const bool has_two_places =
      cell.text.size() > 3 && !has_digit(cell.text.substr(cell.text.size() - 3, 1));
  return has_two_places && cell.of_column().minutes.value_or(60) == 60 &&
         100 * (number - number.floor()) < 60;
}

Rational minutes_of(const Cell& cell, const Rational& number, BareTime reading) {
  if (number < 0 || number > 10'000'000) cell.refuse(quote(cell.text) + " is no time");
  if (reading == BareTime::hours) return 60 * number;
  if (reading == BareTime::days) {
    const Rational minutes = number * minutes_a_day;
    const std::size_t decimals = std::min<std::size_t>(decimals_in(cell.text), 20);
    const bool is_rounded =
        decimals >= 3 && 2 * abs(minutes - nearest(minutes)) <=
                             minutes_a_day / Rational::parse("1e" + std::to_string(decimals));
    return is_rounded ? nearest(minutes) : nearest(60 * minutes) / 60;
  }
  if (reading != BareTime::hhmm && reading != BareTime::dotted) return number;
  const Rational digits = reading == BareTime::dotted ? 100 * number : number;
  if (!digits.is_integer() || modulo(digits, 100) >= 60 || digits >= 4800)
    cell.refuse(quote(cell.text) + " is not hours and minutes; " + bare_time_advice);
  return (60 * (digits / 100).floor()) + modulo(digits, 100);
}

std::string_view description_of(BareTime reading) {
  constexpr std::array<std::string_view, 6> descriptions = {
      "plain numbers",
      "hours, where 7.5 is 7:30",
      "minutes after midnight",
      "hours and minutes, where 0530 is 5:30",
      "hours and minutes, where 5.30 is 5:30",
      "days as a spreadsheet counts them, where 0.25 is 6:00"};
  return descriptions.at(static_cast<std::size_t>(reading));
}

}  // namespace shiftclass::tables
