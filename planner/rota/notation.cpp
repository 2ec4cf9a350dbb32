#include "planner/rota/notation.hpp"

#include <chrono>

#include <fmt/core.h>

#include "lib/model/text.hpp"

namespace shiftclass {

std::string clock_text(const Rational& minutes, const TimeStyle& style) {
  constexpr int day = 24 * 60;
  const std::int64_t of_day =
      (minutes - ((minutes / day).floor() * day)).floor().to_integer().value_or(0);
  const std::int64_t hour = of_day / 60;
  if (!style.twelve_hours) return fmt::format("{:02}:{:02}", hour, of_day % 60);
  return fmt::format("{}:{:02} {}", ((hour + 11) % 12) + 1, of_day % 60, hour < 12 ? "AM" : "PM");
}

std::string date_text(const Rational& minutes, const TimeStyle& style) {
  const std::chrono::days days((minutes / (24 * 60)).floor().to_integer().value_or(0));
  const std::chrono::year_month_day date{std::chrono::sys_days(days)};
  const int year = static_cast<int>(date.year());
  const auto month = static_cast<unsigned>(date.month());
  const auto day = static_cast<unsigned>(date.day());
  if (style.order == DateOrder::ymd) return fmt::format("{}-{:02}-{:02}", year, month, day);
  const bool day_first = style.order == DateOrder::dmy;
  return fmt::format("{1:02}{0}{2:02}{0}{3}", style.separator, day_first ? day : month,
                     day_first ? month : day, year);
}

std::string number_text(const Rational& x) {
  constexpr std::int64_t scale = 1'000'000'000'000;
  if (x.is_integer() || !(x * scale).is_integer()) return x.str();
  const Rational whole = abs(x).floor();
  std::string places = (((abs(x) - whole) * scale) + scale).str().substr(1);
  places.erase(places.find_last_not_of('0') + 1);
  return (x < 0 ? "-" : "") + whole.str() + "." + places;
}

Label Notation::of_job(const Instance& instance, std::size_t j) const {
  return jobs.empty()
             ? Label{number_text(instance.jobs[j].start), number_text(instance.jobs[j].finish)}
             : jobs[j];
}

Label Notation::of_shift(const Instance& instance, std::size_t z) const {
  return shifts.empty()
             ? Label{number_text(instance.shifts[z].begin), number_text(instance.shifts[z].end)}
             : shifts[z];
}

std::string Notation::machines(std::int64_t count) const {
  if (!for_planners) return counted(count, "machine");
  return count == 1 ? "1 person" : fmt::format("{} people", count);
}

std::string to_string(const Label& label) { return printable(label.from + " to " + label.to); }

}  // namespace shiftclass
