#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/duty_flags.hpp"
#include "planner/tables/read/periods.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

struct FlaggedLimit {
  Period period = Period::plan;
  WorkLimit limit{};
  std::string words{};
};

std::pair<std::string_view, Period> amount_and_period(const char* flag, std::string_view text) {
  const std::size_t slash = text.rfind('/');
  const std::string name = slash == std::string_view::npos ? "" : squeezed(text.substr(slash + 1));
  for (const auto& [known, period] :
       {std::pair("day", Period::day), {"week", Period::week}, {"plan", Period::plan}}) {
    if (name == known) return {trimmed(text.substr(0, slash)), period};
  }
  throw InputError(
      flag, quote(text) + " does not say for how long; write it as 8/day, 40/week or 100/plan");
}

std::vector<FlaggedLimit> limits_of_flags(const DutyFlags& flags) {
  constexpr std::array<const char*, 3> periods = {"a day", "a week", "in the whole plan"};
  const auto in_words = [](const Rational& length) {
    return length_text(length, {TimeStyle::Kind::clock});
  };
  std::vector<FlaggedLimit> all;
  for (const std::string& text : flags.most_hours) {
    const auto [amount, period] = amount_and_period("--most-hours", text);
    const Rational work = length_of_flag("--most-hours", amount, 60);
    all.push_back({period,
                   {.work = work},
                   fmt::format("at most {} of work {}", in_words(work),
                               periods.at(static_cast<std::size_t>(period)))});
  }
  for (const std::string& text : flags.most_jobs) {
    const auto [amount, period] = amount_and_period("--most-jobs", text);
    if (amount.empty() || amount.size() > 7 ||
        amount.find_first_not_of("0123456789") != std::string_view::npos)
      throw InputError("--most-jobs", quote(amount) + " is not a number of jobs");
    const std::int64_t jobs = std::stoll(std::string(amount));
    all.push_back({period,
                   {.jobs = jobs},
                   fmt::format("at most {} {}", counted(jobs, "job"),
                               periods.at(static_cast<std::size_t>(period)))});
  }
  if (!flags.longest_day.empty()) {
    const Rational spread = length_of_flag("--longest-day", flags.longest_day, 60);
    all.push_back({Period::day,
                   {.spread = spread},
                   "at most " + in_words(spread) + " from a day's first start to its last finish"});
  }
  if (!flags.rest.empty()) {
    const Rational rest = length_of_flag("--rest", flags.rest, 60);
    all.push_back({Period::day, {.rest = rest}, in_words(rest) + " of rest between days"});
  }
  if (flags.pause.empty() != flags.pause_after.empty())
    throw InputError(
        "--pause and --pause-after go together, as in --pause 0:30 --pause-after 6:00");
  if (!flags.pause.empty()) {
    const Rational run = length_of_flag("--pause-after", flags.pause_after, 60);
    const Rational pause = length_of_flag("--pause", flags.pause, 1);
    all.push_back(
        {Period::plan,
         {.run = run, .pause = pause},
         fmt::format("a pause of {} after at most {} of work", in_words(pause), in_words(run))});
  }
  for (const auto& [period, limit, words] : all) {
    if (period == Period::day &&
        std::max({limit.work, limit.spread, limit.rest}) > 2 * minutes_a_day)
      throw InputError(
          "'" + words +
          "' cannot be meant; a number by itself is in hours, so write minutes as 600min");
  }
  return all;
}

// What a planner may expect of the limits, and they do not do.
void add_caveats(const Periods& periods, Spreadsheet& sheet) {
  bool has_weekly_shifts = false;
  bool has_days = false;
  std::optional<Interval> begins;
  for (const std::vector<std::size_t>& worker : periods.workers()) {
    const auto& [person, breaks, own, level] = sheet.rota.rules.shifts[worker.front()];
    const Shift& shift = sheet.rota.instance.shifts[worker.front()];
    for (const WorkLimit& limit : own) {
      const bool is_long = !limit.run && (!limit.begin || !limit.end ||
                                          *limit.end - *limit.begin > 2 * minutes_a_day);
      has_weekly_shifts |=
          person.empty() && (limit.rest || is_long) && shift.end - shift.begin <= minutes_a_day;
      has_days |= limit.end && shift.begin < *limit.end && *limit.end < shift.end;
    }
    if (person.empty())
      begins = {std::min(begins ? begins->begin : shift.begin, shift.begin),
                std::max(begins ? begins->end : shift.begin, shift.begin)};
  }
  if (has_weekly_shifts && begins && begins->end - begins->begin >= minutes_a_day)
    sheet.notation.caveats.emplace_back(
        "A shift's people are not known from one day to the next, so that each limit holds for one "
        "shift at a time, and no rest is kept between shifts. --people names them.");
  if (has_days)
    sheet.notes.emplace_back(
        "for those on duty round the clock, a new day begins at midnight, or at the time of "
        "--new-day-at");
}

}  // namespace

Rational length_of_flag(const char* flag, std::string_view text, int unit) try {
  const Length length = read_gap(text);
  if (!length.has_unit && unit == 1 && !length.amount.is_integer())
    throw InputError(quote(text) +
                     " would be minutes; write it with its unit, as in 0.5h or 30min");
  return length.has_unit ? length.amount : length.amount * unit;
} catch (const InputError& error) {
  throw InputError(flag, error.what());
}

void apply_limit_flags(const DutyFlags& flags, Spreadsheet& sheet) {
  const std::vector<FlaggedLimit> all = limits_of_flags(flags);
  if (all.empty() && !needs_duties(sheet.rota.rules)) return;
  Periods periods(sheet.rota, sheet.notation.style, new_day_at(flags.new_day_at));
  for (const auto& [period, limit, words] : all) {
    for (const std::vector<std::size_t>& worker : periods.workers())
      periods.add(worker, period, limit);
    sheet.notes.push_back("each person has " + words);
  }
  if (!all.empty() || sheet.notation.style.kind != TimeStyle::Kind::number)
    add_caveats(periods, sheet);
}

}  // namespace shiftclass::tables
