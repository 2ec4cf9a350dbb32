#include "planner/tables/times/ranges.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/times/days.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view between_ranges = " ,;/|&+\n\r";

// Only its extent: read_time says what it means.
bool skip_clock(Scanner& in) {
  if (in.take_one_of({"noon", "midnight"})) return true;
  const std::string_view hours = in.digits();
  if (hours.empty() || hours.size() > 4) return false;
  for (Scanner ahead = in; ahead.take_one_of({":", ".", "h"}) && !ahead.digits().empty();)
    in = ahead;
  Scanner ahead = in;
  ahead.take_any(" ");
  if (ahead.take_one_of({"a.m.", "p.m.", "am", "pm", "a", "p", "hrs", "h", "uhr", "uur"}) &&
      Scanner(ahead).letters().empty())
    in = ahead;
  ahead = in;
  if (ahead.take("+") && ahead.digits().size() == 1 &&
      (ahead.done() || ahead.take_any(",;").size() == 1))
    in.take("+"), in.digits();
  return true;
}

std::string_view without_separators(std::string_view text) {
  const std::size_t first = text.find_first_not_of(between_ranges);
  if (first == std::string_view::npos) return {};
  text = text.substr(first, text.find_last_not_of(" ,;/|&+\n\r:") + 1 - first);
  return lower_case(text) == "and" ? std::string_view() : text;
}

std::vector<WrittenRange> clock_ranges(std::string_view text, std::string_view lowered) {
  std::vector<WrittenRange> ranges;
  const auto position = [&](const Scanner& in) { return lowered.size() - in.rest().size(); };
  std::string_view days;
  std::size_t done = 0;
  for (std::size_t at = 0; at < lowered.size(); ++at) {
    if (at > 0 && between_ranges.find(lowered[at - 1]) == std::string_view::npos) continue;
    Scanner in(lowered.substr(at));
    if (!skip_clock(in)) continue;
    const std::size_t start_ends = position(in);
    if (!in.take_dash()) continue;
    const std::size_t finish_begins = position(in);
    if (!skip_clock(in) ||
        (!in.done() && between_ranges.find(in.rest()[0]) == std::string_view::npos))
      continue;
    if (const std::string_view before = without_separators(text.substr(done, at - done));
        !before.empty()) {
      if (!read_days(before)) return {};
      days = before;
    }
    done = position(in);
    ranges.push_back(
        {days, text.substr(at, start_ends - at), text.substr(finish_begins, done - finish_begins)});
    at = done;
  }
  // As in "Mon-Sat 9:00-21:00, Sun closed".
  const std::string_view rest = without_separators(text.substr(done));
  const std::size_t space = rest.rfind(' ');
  const auto closed = space != std::string_view::npos && means_off(rest.substr(space))
                          ? read_days(without_separators(rest.substr(0, space)))
                          : std::nullopt;
  const auto is_apart = [&](const WrittenRange& own) {
    const Weekdays open = read_days(own.days).value_or(WrittenDays{}).weekdays;
    return open.any() && (open & closed->weekdays).none();
  };
  if (!rest.empty() && !(closed && closed->dates.empty() && std::ranges::all_of(ranges, is_apart)))
    return {};
  return ranges;
}

}  // namespace

std::vector<WrittenRange> read_ranges(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with('\'')) text = trimmed(text.substr(1));
  if (text.size() > 500 || !has_digit(text)) return {};
  if (std::vector<WrittenRange> ranges = clock_ranges(text, lower_case(text)); !ranges.empty())
    return ranges;
  const std::vector<std::string_view> ends =
      split_at(text, {" - ", " to ", " until ", "\u2013", "\u2014"});
  const auto is_dated = [](std::string_view end) {
    const std::string lowered = lower_case(end);
    Scanner in(lowered);
    return (take_date(in) || take_weekday(in)) && in.rest().find(':') != std::string_view::npos;
  };
  if (ends.size() != 2 || !is_dated(ends[0]) || !is_dated(ends[1])) return {};
  return {{{}, ends[0], ends[1]}};
}

}  // namespace shiftclass::tables
