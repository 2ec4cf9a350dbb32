#include "cli/source.hpp"

#include "cli/inputs.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "planner/tables/times/lengths.hpp"
#include "planner/tables/times/written_time.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::cli {
namespace {

template <class Value>
Take set_choice(std::optional<Value>& target,
                const std::vector<std::pair<std::string, Value>>& choices) {
  return [&target, choices](const std::string& text) {
    std::string names;
    for (const auto& [name, value] : choices) {
      if (name == lower_case(text)) target = value;
      names += (names.empty() ? "" : ", ") + name;
    }
    if (!target) throw InputError(quote(text) + " is not one of " + names);
  };
}

void require_all_read(const std::vector<Unread>& unread) {
  if (unread.empty()) return;
  std::string lines;
  for (const Unread& part : unread) lines += "\n  " + to_string(part);
  throw InputError("--strict",
                   "these parts of the tables would be left unread; take them out, or give a "
                   "column its role with --column or set it aside with --ignore:" +
                       lines);
}

Rational clock_time(const std::string& text) {
  const auto time = tables::read_time(text);
  if (!time || time->date || time->weekday || !time->clock || *time->clock >= 24 * 60)
    throw InputError(quote(text) + " is not a clock time such as 4:00");
  return *time->clock;
}

}  // namespace

void Source::add_options(std::vector<Parameter>& parameters) {
  using tables::BareTime;
  parameters.insert(
      parameters.end(),
      {
          {"--jobs", "FILE", "A table of jobs, as CSV, TSV or .xlsx", set_text(jobs)},
          {"--shifts", "FILE", "A table of shifts, each with any number of people",
           set_text(shifts)},
          {"--people", "FILE", "In place of that: when each person, room or vehicle is available",
           set_text(people)},
          {"--jobs-sheet", "SHEET", "Of a workbook, by name or position", set_text(jobs_sheet)},
          {"--shifts-sheet", "SHEET", "The same, for the shifts", set_text(shifts_sheet)},
          {"--people-sheet", "SHEET", "The same, for the people", set_text(shifts_sheet)},
          {"--column", "HEADING=ROLE",
           "Give a column its role, as in 'On blocks=start'; may be repeated",
           add_text(options.columns), false, false, true},
          {"--ignore", "HEADING", "Plan without this column; may be repeated",
           add_text(options.ignored), false, false, true},
          {"--strict", "", "Refuse tables that hold anything that would be left unread",
           set_flag(is_strict)},
          {"--unknown-as-absent", "", "A job may name people whom the other table lacks",
           set_flag(options.unknown_are_absent)},
          {"--gap", "TIME", "The least time between two jobs of one person, such as 0:15",
           [this](const std::string& text) { options.gap = tables::read_gap(text); }},
          {"--priority", "ORDER", "1-is-highest or 1-is-lowest",
           set_choice<bool>(options.one_is_highest,
                            {{"1-is-highest", true}, {"1-is-lowest", false}})},
          {"--problem", "P",
           "scs, mscs, scd or preemptive-scs (default: what the file or the columns say)",
           [this](const std::string& text) { options.problem = problem_named(lower_case(text)); }},
          {"--day-start", "TIME",
           "Clock times before this are on the next day (default: the earliest shift begin)",
           [this](const std::string& text) { options.day_start = clock_time(text); }},
          {"--date-order", "ORDER", "dmy, mdy or ymd, for dates such as 01/02/2001",
           set_choice<DateOrder>(
               options.date_order,
               {{"dmy", DateOrder::dmy}, {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}})},
          {"--year", "YEAR", "Of dates that have none", set_number(options.year, 1800, 9000)},
          {"--times", "KIND",
           "hours, minutes, hhmm, h.mm, days or numbers, for times that are only a number",
           set_choice<BareTime>(options.bare_times, {{"hours", BareTime::hours},
                                                     {"minutes", BareTime::minutes},
                                                     {"hhmm", BareTime::hhmm},
                                                     {"h.mm", BareTime::dotted},
                                                     {"days", BareTime::days},
                                                     {"numbers", BareTime::number}})},
          {"--early-end", "WHEN", "afternoon or next-day, for the 5 of 9-5",
           set_choice<bool>(options.early_end_is_afternoon,
                            {{"afternoon", true}, {"next-day", false}})},
          {"--last-day", "HOW", "included or excluded, for an end that is only a date",
           set_choice<bool>(options.last_day_included, {{"included", true}, {"excluded", false}})},
          {"--time-zone", "ZONE", "Of the times that have no offset, such as Europe/Amsterdam",
           set_text(options.time_zone)},
          {"--clock-change", "WHICH",
           "earlier or later, for a local time that is skipped or repeated",
           set_choice<bool>(options.later_at_clock_change, {{"earlier", false}, {"later", true}})},
          {"--offset", "OFFSET", "From UTC, such as +01:00, of the times that have none",
           [this](const std::string& text) { options.offset = tables::read_offset(text); }},
          {"--decimal", "MARK", "point or comma, for numbers such as 1,234",
           set_choice<char>(options.decimal_mark, {{"point", '.'}, {"comma", ','}})},
          {"--encoding", "NAME", "Of tables that are not Unicode (default windows-1252)",
           set_text(options.encoding)},
      });
}

Source::Loaded Source::load(bool shows_caveats) const {
  const std::string& staff = people.empty() ? shifts : people;
  if (file.empty() == (jobs.empty() && staff.empty()) || jobs.empty() != staff.empty() ||
      (!shifts.empty() && !people.empty()))
    throw InputError(
        "give either an instance in JSON, or both --jobs and --shifts, or both --jobs and "
        "--people");
  if (file.empty()) {
    tables::SheetOptions own = options;
    own.people = !people.empty();
    tables::Spreadsheet sheet =
        tables::read_spreadsheet({read_bytes(jobs), origin_of(jobs), jobs_sheet},
                                 {read_bytes(staff), origin_of(staff), shifts_sheet}, own);
    tell_notes(sheet.notes);
    if (is_strict) require_all_read(sheet.notation.unread);
    if (!shows_caveats) {
      tell_notes(sheet.notation.caveats);
      // The notes above name the columns.
      for (const Unread& part : sheet.notation.unread) {
        if (part.kind != Unread::Kind::column) tell_notes({"unread: " + to_string(part)});
      }
    }
    return {std::move(sheet.rota), std::move(sheet.notation)};
  }
  if (!options.columns.empty() || !options.ignored.empty())
    throw InputError("--column and --ignore are for tables, and not for JSON");
  Loaded loaded{load_any_rota(file)};
  auto* rota = std::get_if<Rota>(&loaded.instance);
  if (rota == nullptr) {
    if (options.gap ||
        (options.problem && options.problem != problem_of(plain_instance(loaded.instance))))
      throw InputError(options.gap ? "--gap" : "--problem",
                       origin_of(file) + " has no jobs and shifts");
    return loaded;
  }
  rota->instance.problem = options.problem.value_or(rota->instance.problem);
  if (options.gap) rota->rules.gap = options.gap->amount;
  if (options.gap && options.gap->has_unit)
    tell_notes({"the gap is " + number_text(rota->rules.gap) + ", which takes the times of " +
                origin_of(file) + " to be minutes"});
  loaded.notation.for_planners = has_people(rota->rules);
  return loaded;
}

}  // namespace shiftclass::cli
