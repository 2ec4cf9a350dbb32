#include "planner/rota/notation.hpp"

#include <algorithm>
#include <array>
#include <chrono>

#include <fmt/core.h>

#include "lib/model/text.hpp"

namespace shiftclass {

std::int64_t day_at(const Rational& minutes) {
  return (minutes / minutes_a_day).floor().to_integer().value_or(0);
}

int weekday_of(std::int64_t day) {
  return static_cast<int>((((day - undated_monday) % 7) + 7) % 7);
}

std::string_view weekday_name(int weekday) {
  constexpr std::array<std::string_view, 7> names = {"Mon", "Tue", "Wed", "Thu",
                                                     "Fri", "Sat", "Sun"};
  return names.at(static_cast<std::size_t>(weekday));
}

Rational TimeStyle::local(const Rational& minutes) const {
  const auto next =
      std::ranges::upper_bound(clock_changes, minutes, {}, &std::pair<Rational, int>::first);
  return next == clock_changes.begin() ? minutes : minutes + (next - 1)->second;
}

std::string length_text(const Rational& length, const TimeStyle& style) {
  const std::optional<std::int64_t> minutes = length.to_integer();
  if (style.kind == TimeStyle::Kind::number) return number_text(length);
  return minutes ? fmt::format("{}:{:02}", *minutes / 60, *minutes % 60)
                 : number_text(length) + " min";
}

std::string clock_text(const Rational& minutes, const TimeStyle& style) {
  const Rational local = style.local(minutes);
  const std::int64_t of_day =
      (local - (Rational(day_at(local)) * minutes_a_day)).floor().to_integer().value_or(0);
  const std::int64_t hour = of_day / 60;
  if (!style.twelve_hours) return fmt::format("{:02}:{:02}", hour, of_day % 60);
  return fmt::format("{}:{:02} {}", ((hour + 11) % 12) + 1, of_day % 60, hour < 12 ? "AM" : "PM");
}

std::string date_text(const Rational& minutes, const TimeStyle& style) {
  const std::chrono::days days(day_at(style.local(minutes)));
  if (style.kind == TimeStyle::Kind::week)
    return std::string(weekday_name(weekday_of(days.count())));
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

std::string Notation::job_name(const Instance& instance, std::size_t j) const {
  if (details.empty() || details[j].label.empty()) return instance.jobs[j].id;
  const JobDetails& own = details[j];
  return own.repeat_in_row == 0 ? own.label
                                : fmt::format("{} (row {})", own.label, own.repeat_in_row);
}

std::string Notation::carried_text(std::size_t j) const {
  std::string text;
  for (std::size_t k = 0; k < carried.size(); ++k) {
    if (!details[j].cells[k].empty())
      text += fmt::format("{}{}: {}", text.empty() ? "" : "; ", carried[k], details[j].cells[k]);
  }
  return on_one_line(text);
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

Label Notation::of_time(const Interval& time) const {
  if (style.kind == TimeStyle::Kind::number)
    return {number_text(time.begin), number_text(time.end)};
  const auto text = [&](const Rational& minutes, bool with_day) {
    return (with_day && style.kind >= TimeStyle::Kind::week ? date_text(minutes, style) + " "
                                                            : "") +
           clock_text(minutes, style);
  };
  return {text(time.begin, true), text(time.end, time.end - time.begin >= minutes_a_day)};
}

std::string Notation::machines(std::int64_t count) const {
  if (!for_planners) return counted(count, "machine");
  return count == 1 ? "1 person" : fmt::format("{} people", count);
}

std::string Notation::machine_name(const std::string& shift, std::int64_t machine) const {
  return fmt::format("{}, {} {}", shift, for_planners ? "person" : "machine", machine);
}

std::string on_one_line(std::string_view name) {
  std::string text = printable(name);
  for (const char* escape : {R"(\x0d\x0a)", R"(\x0a)", R"(\x09)"})
    text = replaced(text, escape, " ");
  return text;
}

std::string name_as_written(const std::string& id) {
  constexpr std::string_view mark = " (row ";
  const std::size_t at = id.rfind(mark);
  const bool has_row = at != std::string::npos && id.ends_with(')') &&
                       id.find_first_not_of("0123456789, ", at + mark.size()) == id.size() - 1;
  return has_row ? id.substr(0, at) : id;
}

std::string to_string(const Label& label) { return on_one_line(label.from + " to " + label.to); }

}  // namespace shiftclass
