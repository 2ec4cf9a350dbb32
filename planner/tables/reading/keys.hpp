// The keys of a saved reading. Each list is walked by the writer and by the parser, so that the two
// cannot differ.
#pragma once

#include "planner/tables/reading/reading.hpp"

namespace shiftclass::tables {

template <class Value>
using Choices = std::vector<std::pair<std::string_view, Value>>;

// The command's flags take the same words.
inline Choices<BareTime> bare_time_choices() {
  return {{"hours", BareTime::hours}, {"minutes", BareTime::minutes},
          {"hhmm", BareTime::hhmm},   {"h.mm", BareTime::dotted},
          {"days", BareTime::days},   {"numbers", BareTime::number}};
}
inline Choices<DateOrder> date_order_choices() {
  return {{"dmy", DateOrder::dmy}, {"mdy", DateOrder::mdy}, {"ymd", DateOrder::ymd}};
}
inline Choices<MarkRule> mark_choices() {
  return {{"unread", MarkRule::unread}, {"use", MarkRule::use}, {"leave-out", MarkRule::leave_out}};
}
inline Choices<bool> early_end_choices() { return {{"afternoon", true}, {"next-day", false}}; }
inline Choices<bool> last_day_choices() { return {{"included", true}, {"excluded", false}}; }
inline Choices<bool> last_minute_choices() { return {{"midnight", false}, {"exact", true}}; }
inline Choices<bool> clock_change_choices() { return {{"earlier", false}, {"later", true}}; }
inline Choices<bool> tick_choices() { return {{"available", false}, {"away", true}}; }
inline Choices<char> decimal_choices() { return {{"point", '.'}, {"comma", ','}}; }
inline Choices<RowRule> row_rule_choices() {
  return {{"unread", RowRule::unread}, {"use", RowRule::use}, {"header", RowRule::header}};
}

// `keys` has a member for each kind of value. It gets the key and the field, and for a field that
// is not optional, the value that goes without saying if that is not its zero.

template <class Keys, class OwnSettings>
void visit_settings(Keys& keys, OwnSettings& own) {
  Choices<Problem> problems;
  for (const Problem problem : {Problem::scs, Problem::mscs, Problem::scd, Problem::preemptive_scs})
    problems.emplace_back(name_of(problem), problem);
  keys.choice("problem", own.problem, problems);
  keys.gap("gap", own.gap);
  keys.texts("most_hours", own.duties.most_hours);
  keys.texts("most_jobs", own.duties.most_jobs);
  keys.text("longest_day", own.duties.longest_day);
  keys.text("pause", own.duties.pause);
  keys.text("pause_after", own.duties.pause_after);
  keys.text("rest", own.duties.rest);
  keys.text("new_day_at", own.duties.new_day_at);
  keys.text("travel_time", own.duties.travel_time);
  keys.text("speed", own.duties.speed);
  keys.flag("travel_table", own.duties.has_travel_table);
  keys.flag("unknown_as_absent", own.unknown_are_absent);
  keys.text("encoding", own.encoding);
  keys.choice("date_order", own.date_order, date_order_choices());
  keys.number("year", own.year, 1800, 9000);
  keys.offset("offset", own.offset);
  keys.text("time_zone", own.time_zone);
  keys.choice("clock_change", own.later_at_clock_change, clock_change_choices());
  keys.choice("early_end", own.early_end_is_afternoon, early_end_choices());

  keys.clock("day_start", own.day_start);
  keys.choice("last_minute", own.is_last_minute_exact, last_minute_choices());
  keys.choice("struck", own.struck, mark_choices());
  keys.choice("hidden", own.hidden, mark_choices());
  keys.texts("ignore_sheets", own.ignored_sheets);
  keys.texts("ignore_texts", own.ignored_texts);
}

template <class Keys, class OwnTable>
void visit_table(Keys& keys, OwnTable& own) {
  keys.text("sheet", own.sheet);
  keys.choice("delimiter", own.delimiter,
              Choices<char>{{",", ','}, {";", ';'}, {"tab", '\t'}, {"|", '|'}}, ',');
  keys.flag("own_file", own.has_own_file);
  keys.text("title", own.title);
  keys.number("header_row", own.header_row, 0, 1'000'000'000);
  keys.number("header_rows", own.header_rows, 0, 2, 1);
  keys.flag("units_row", own.has_units);
  keys.text("week_title", own.week_title);
  keys.legend("legend", own.legend);
  keys.texts("shift_names", own.shift_names);
  keys.texts("languages", own.languages);
  keys.choice("decimal", own.decimal_mark, decimal_choices());
  keys.choice("times", own.bare_times, bare_time_choices());
  keys.flag("short_hours", own.has_short_hours);
  keys.flag("whole_times", own.has_whole_times);
  keys.choice("ticks", own.ticks_mean_away, tick_choices());
  keys.choice("last_day", own.last_day_included, last_day_choices());
}

/// But for the role and the words.
template <class Keys, class OwnRule>
void visit_column(Keys& keys, OwnRule& own) {
  keys.text("pair", own.set);
  keys.text("day", own.day);
  keys.text("skill", own.skill);
  if (own.role == Role::break_length || holds_a_length(own.role))
    keys.choice("unit", own.minutes,
                Choices<int>{{"minutes", 1}, {"hours", 60}, {"days", minutes_a_day}});
  keys.choice("lengths", own.lengths,
              Choices<BareTime>{{"h.mm", BareTime::dotted}, {"days", BareTime::days}});
  keys.offset("offset", own.offset);
  keys.choice("scale", own.scale,
              Choices<Scale>{{"values", Scale::values},
                             {"higher-first", Scale::higher_first},
                             {"lower-first", Scale::lower_first},
                             {"words", Scale::words}});
  keys.number("least", own.least, 0, 1'000'000);
  keys.flag("things", own.names_things);
  keys.flag("doubtful", own.is_doubtful);
  keys.flag("heading_unread", own.is_heading_unread);
}

}  // namespace shiftclass::tables
