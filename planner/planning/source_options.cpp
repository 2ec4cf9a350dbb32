// The options that say what to read, and how.
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/planning/source.hpp"
#include "planner/tables/reading/keys.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {
namespace {

template <class Value>
Take set_choice(std::optional<Value>& target, const tables::Choices<Value>& choices) {
  return [&target, choices](const std::string& text) {
    std::string names;
    for (const auto& [name, value] : choices) {
      if (name == lower_case(text)) target = value;
      names.append(names.empty() ? "" : ", ").append(name);
    }
    if (!target) throw InputError(quote(text) + " is not one of " + names);
  };
}

Rational clock_time(const std::string& text) {
  const auto time = tables::read_time_in_english(text);
  if (!time || time->date || time->weekday || !time->clock || *time->clock >= 24 * 60)
    throw InputError(quote(text) + " is not a clock time such as 4:00");
  return *time->clock;
}

}  // namespace

void Source::add_options(std::vector<Parameter>& parameters) {
  parameters.insert(
      parameters.end(),
      {
          {"--jobs", "FILE", "A table of jobs, as CSV, TSV or .xlsx", set_text(inputs.jobs.name)},
          {"--shifts", "FILE", "A table of shifts, each with any number of people",
           set_text(inputs.shifts.name)},
          {"--people", "FILE", "In place of that: when each person, room or vehicle is available",
           set_text(inputs.people.name)},
          {"--jobs-sheet", "SHEET", "Of a workbook, by name or position", set_text(jobs_sheet)},
          {"--shifts-sheet", "SHEET", "The same, for the shifts", set_text(shifts_sheet)},
          {"--people-sheet", "SHEET", "The same, for the people", set_text(shifts_sheet)},
          {"--absences", "FILE", "A table of holidays and other time off",
           set_text(inputs.absences.name)},
          {"--absences-sheet", "SHEET", "Its sheet, in that file or in the workbook of the people",
           set_text(absences_sheet)},
          {"--reading", "FILE",
           "Read the tables as this file from 'shiftclass read' says, and guess nothing",
           set_text(inputs.reading.name)},
          {"--column", "HEADING=ROLE",
           "Give a column its role, as in 'On blocks=start'; may be repeated",
           add_text(options.columns), false, false, true},
          {"--ignore", "HEADING", "Plan without this column; may be repeated",
           add_text(options.ignored), false, false, true},
          {"--word", "TEXT=MEANING",
           "Say what a word means, as in 'E=7:00-14:30' or 'flu=off'; may be repeated",
           add_text(options.words), false, false, true},
          {"--language", "CODE", "Of the names of days and months, such as pl; may be repeated",
           [this](const std::string& text) { options.languages.push_back(lower_case(text)); },
           false, false, true},
          {"--ignore-sheet", "SHEET",
           "Set a sheet aside, so that it is not listed as unread; may be repeated",
           add_text(options.ignored_sheets), false, false, true},
          {"--ignore-text", "TEXT",
           "The same for a title, comment or other remark, in which * stands for anything",
           add_text(options.ignored_texts), false, false, true},
          {"--ticks", "MEANING", "available or away, for the ticks in a grid of days or slots",
           set_choice(options.ticks_mean_away, tables::tick_choices())},
          {"--struck", "RULE", "leave-out, use or unread (the default), for what is struck through",
           set_choice(options.struck, tables::mark_choices())},
          {"--hidden", "RULE", "The same, for rows that are hidden",
           set_choice(options.hidden, tables::mark_choices())},
          {"--strict", "", "Refuse tables that hold anything that would be left unread",
           set_flag(is_strict)},
          {"--unknown-as-absent", "", "A job may name people whom the other table lacks",
           set_flag(options.unknown_are_absent)},
          {"--gap", "TIME", "The least time between two jobs of one person, such as 0:15",
           [this](const std::string& text) { options.gap = tables::read_gap(text); }},
          {"--most-hours", "HOURS/PERIOD",
           "The most work of each person, as in 8/day, 37:30/week or 100/plan; may be repeated",
           add_text(options.duties.most_hours), false, false, true},
          {"--most-jobs", "N/PERIOD", "The same, for the number of jobs",
           add_text(options.duties.most_jobs), false, false, true},
          {"--longest-day", "TIME", "From a person's first start to their last finish, such as 10h",
           set_text(options.duties.longest_day)},
          {"--pause", "TIME", "The idle time that must follow so much work, such as 0:30",
           set_text(options.duties.pause)},
          {"--pause-after", "TIME", "The most work between two such pauses, such as 6h",
           set_text(options.duties.pause_after)},
          {"--rest", "TIME", "The least time between a person's days, such as 11h",
           set_text(options.duties.rest)},
          {"--new-day-at", "TIME",
           "When a day begins, for those limits (default: midnight, or the end of a night shift)",
           set_text(options.duties.new_day_at)},
          {"--travel", "FILE", "The travel between the jobs' places: a matrix, or a list of pairs",
           set_text(inputs.travel.name)},
          {"--travel-sheet", "SHEET", "Its sheet, in that file or in the workbook of the jobs",
           set_text(travel_sheet)},
          {"--travel-time", "TIME",
           "Between any two different places that have no time of their own",
           set_text(options.duties.travel_time)},
          {"--speed", "SPEED", "Such as 30km/h or 20mph, for coordinates or a table of distances",
           set_text(options.duties.speed)},
          {"--priority", "ORDER", "1-is-highest or 1-is-lowest",
           set_choice<bool>(options.one_is_highest,
                            {{"1-is-highest", true}, {"1-is-lowest", false}})},
          {"--problem", "P",
           "scs, mscs, scd or preemptive-scs, or for a graph clique, independent-set or colouring "
           "(default: what the file or the columns say)",
           [this](const std::string& text) {
             options.problem = problem_among(
                 text, "scs, mscs, scd, preemptive-scs, clique, independent-set, colouring");
           }},
          k_option(question),
          {"--day-start", "TIME",
           "Clock times before this are on the next day (default: the earliest shift begin)",
           [this](const std::string& text) { options.day_start = clock_time(text); }},
          {"--date-order", "ORDER", "dmy, mdy or ymd, for dates such as 01/02/2001",
           set_choice(options.date_order, tables::date_order_choices())},
          {"--year", "YEAR", "Of dates that have none", set_number(options.year, 1800, 9000)},
          {"--times", "KIND",
           "hours, minutes, hhmm, h.mm, days or numbers, for times that are only a number",
           set_choice(options.bare_times, tables::bare_time_choices())},
          {"--early-end", "WHEN", "afternoon or next-day, for the 5 of 9-5",
           set_choice(options.early_end_is_afternoon, tables::early_end_choices())},
          {"--last-day", "HOW", "included or excluded, for an end that is only a date",
           set_choice(options.last_day_included, tables::last_day_choices())},
          {"--last-minute", "HOW", "midnight (the default) or exact, for hours that end at 23:59",
           set_choice(options.is_last_minute_exact, tables::last_minute_choices())},
          {"--time-zone", "ZONE", "Of the times that have no offset, such as Europe/Amsterdam",
           set_text(options.time_zone)},
          {"--clock-change", "WHICH",
           "earlier or later, for a local time that is skipped or repeated",
           set_choice(options.later_at_clock_change, tables::clock_change_choices())},
          {"--offset", "OFFSET", "From UTC, such as +01:00, of the times that have none",
           [this](const std::string& text) { options.offset = tables::read_offset(text); }},
          {"--decimal", "MARK", "point or comma, for numbers such as 1,234",
           set_choice(options.decimal_mark, tables::decimal_choices())},
          {"--encoding", "NAME", "Of tables that are not Unicode (default windows-1252)",
           set_text(options.encoding)},
      });
}

Parameter k_option(GraphQuestion& question) {
  return {"--k", "N",
          "For a graph: the size of the clique or independent set, or the number of colours",
          [&question](const std::string& text) {
            question.k = whole_number(text, 0, limits::variables);
          }};
}

}  // namespace shiftclass
