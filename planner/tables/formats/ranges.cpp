#include "planner/tables/formats/ranges.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/days.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view between_ranges = " ,;/|&+\n\r";

// Only its extent: read_time says what it means.
bool skip_clock(Scanner& in) {
  if (in.take(Term::noon) || in.take(Term::midnight)) return true;
  const std::string_view hours = in.digits();
  if (hours.empty() || hours.size() > 4) return false;
  for (Scanner ahead = in; ahead.take_one_of({":", ".", "h"}) && !ahead.digits().empty();)
    in = ahead;
  Scanner ahead = in;
  ahead.take_any(" ");
  // The "a" of "9 a 17" stands between the ends.
  Scanner beyond = ahead;
  const bool is_dash = beyond.take_dash() && !beyond.digits().empty();
  if (!is_dash &&
      (ahead.take(Term::clock) || ahead.take_one_of({"a.m.", "p.m.", "am", "pm", "a", "p", "h"})) &&
      Scanner(ahead).letters().empty())
    in = ahead;
  ahead = in;
  if (ahead.take("+") && ahead.digits().size() == 1 &&
      (ahead.done() || ahead.take_any(",;").size() == 1))
    in.take("+"), in.digits();
  return true;
}

std::string_view without_separators(std::string_view text, const Spelling& spelling) {
  const std::size_t first = text.find_first_not_of(between_ranges);
  if (first == std::string_view::npos) return {};
  text = text.substr(first, text.find_last_not_of(" ,;/|&+\n\r:") + 1 - first);
  const std::size_t last = text.rfind(' ') + 1;  // As in "Mon from" before "9 to 5".
  const bool is_idle =
      std::ranges::any_of(std::array{Term::also, Term::filler, Term::from},
                          [&](Term term) { return spelling.means(text.substr(last), term); });
  return is_idle && (last == 0 || spelling.weekdays(text.substr(last)).none())
             ? trimmed(text.substr(0, last))
             : text;
}

std::vector<WrittenRange> clock_ranges(std::string_view text, std::string_view lowered,
                                       const Spelling& spelling) {
  std::vector<WrittenRange> ranges;
  const auto position = [&](const Scanner& in) { return lowered.size() - in.rest().size(); };
  std::string_view days;
  std::size_t done = 0;
  for (std::size_t at = 0; at < lowered.size(); ++at) {
    if (at > 0 && between_ranges.find(lowered[at - 1]) == std::string_view::npos) continue;
    Scanner in(lowered.substr(at), spelling);
    if (!skip_clock(in)) continue;
    const std::size_t start_ends = position(in);
    if (!in.take_dash()) continue;
    const std::size_t finish_begins = position(in);
    if (!skip_clock(in) ||
        (!in.done() && between_ranges.find(in.rest()[0]) == std::string_view::npos))
      continue;
    if (const std::string_view before = without_separators(text.substr(done, at - done), spelling);
        !before.empty()) {
      if (!read_days(before, spelling)) return {};
      days = before;
    }
    done = position(in);
    ranges.push_back(
        {days, text.substr(at, start_ends - at), text.substr(finish_begins, done - finish_begins)});
    at = done;
  }
  // As in "Mon-Sat 9:00-21:00, Sun closed".
  const std::string_view rest = without_separators(text.substr(done), spelling);
  const std::size_t space = rest.rfind(' ');
  const auto closed =
      space != std::string_view::npos && spelling.means(rest.substr(space + 1), Term::closed)
          ? read_days(without_separators(rest.substr(0, space), spelling), spelling)
          : std::nullopt;
  const auto is_apart = [&](const WrittenRange& own) {
    const Weekdays open = read_days(own.days, spelling).value_or(WrittenDays{}).weekdays;
    return open.any() && (open & closed->weekdays).none();
  };
  if (!rest.empty() && !(closed && closed->dates.empty() && std::ranges::all_of(ranges, is_apart)))
    return {};
  return ranges;
}

}  // namespace

std::vector<WrittenRange> read_ranges(std::string_view text, const Spelling& spelling) {
  text = trimmed(text);
  if (text.starts_with('\'')) text = trimmed(text.substr(1));
  if (text.size() > 500 || !has_digit(text)) return {};
  if (std::vector<WrittenRange> ranges = clock_ranges(text, lower_case(text), spelling);
      !ranges.empty())
    return ranges;
  std::vector<std::string_view> ends = split_at(text, {" - ", "\u2013", "\u2014"});
  if (ends.size() == 1) ends = split_at_term(text, spelling, Term::range);
  const auto is_dated = [&](std::string_view end) {
    const std::string lowered = lower_case(end);
    Scanner in(lowered, spelling);
    return (take_date(in) || take_weekday(in)) && in.rest().find(':') != std::string_view::npos;
  };
  if (ends.size() != 2 || !is_dated(ends[0]) || !is_dated(ends[1])) return {};
  return {{{}, ends[0], ends[1]}};
}

}  // namespace shiftclass::tables
