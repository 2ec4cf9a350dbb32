// A reading says how a planner's tables are to be understood. guess/ makes one, a person may edit
// it, and read/ applies it. It names things by their text, so that it fits next week's tables too.
#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "planner/rota/notation.hpp"
#include "planner/tables/reading/roles.hpp"
#include "planner/tables/reading/words.hpp"

namespace shiftclass::tables {

/// A length of time: minutes if it was written with a unit, and otherwise as it stands.
struct Length {
  Rational amount{};
  bool has_unit = false;
};

/// It has a heading, a pattern or a position. Rules with one heading go to its columns in order.
struct ColumnRule : ColumnFormat {
  std::string heading{};
  /// For any number of columns, such as "{day} start". It may hold {day}, {times} and {any}.
  std::string pattern{};
  std::size_t position = 0;  ///< From 1, of a column that has no heading.
  Words words{};
  std::string question{};  ///< While there is one, the role is open, and the tables are refused.
};

/// What is done with a row that is not plainly one of the table's.
enum class RowRule : std::uint8_t {
  unread,  ///< Such as a line of totals.
  use,     ///< It is a row of the table, though it looks like a remark.
  header,  ///< It heads a legend.
};

/// What is done with rows and cells that are struck through, or hidden.
enum class MarkRule : std::uint8_t { unread, use, leave_out };

struct TableReading {
  Rows rows = Rows::jobs;
  std::string sheet{};  ///< Empty for CSV, and for a workbook with one sheet.
  char delimiter = ',';
  /// Of absences: they are in a file of their own, or under this title in the sheet of the people.
  bool has_own_file = false;
  std::string title{};

  std::size_t header_row = 0;  ///< Where the header is looked for first.
  int header_rows = 1;         ///< 0, 1 or 2.
  bool has_units = false;      ///< In a row under the header.
  std::string week_title{};    ///< The words before the date of a title, such as "week commencing".
  /// The sheet that says what the codes of shifts stand for. It is empty for the table's own.
  std::optional<std::string> legend{};
  /// The words in its legend that only name a shift, such as "Early". An entry with any others is
  /// unread.
  std::set<std::string> shift_names{};
  std::vector<ColumnRule> columns{};
  std::map<std::string, RowRule> row_rules{};  ///< By the row's text, or that of its first cell.

  std::vector<std::string> languages{"en"};  ///< Of the names of days and months.
  Terms terms{};
  std::optional<char> decimal_mark{};
  std::optional<BareTime> bare_times{};
  bool has_short_hours = false;  ///< Among times such as 1730, 9 is 9:00 and not 0:09.
  bool has_whole_times =
      false;  ///< `bare_times` was guessed from whole numbers, and 9.30 is a question.
  std::optional<bool> ticks_mean_away{};    ///< In a grid of days or slots.
  std::optional<bool> last_day_included{};  ///< Where an end is only a day.
};

/// The flags for limits and travel, as they were typed. Those that are empty were not given.
struct DutyFlags {
  std::vector<std::string> most_hours{};  ///< Such as 8/day.
  std::vector<std::string> most_jobs{};
  std::string longest_day{};
  std::string pause{};
  std::string pause_after{};
  std::string rest{};
  std::string new_day_at{};
  std::string travel_time{};
  std::string speed{};
  bool has_travel_table = false;  ///< By --travel, which a reading does not hold.
  bool operator==(const DutyFlags&) const = default;
};

/// What holds for all the tables. Times of day and offsets are in minutes.
struct Settings {
  std::optional<Problem> problem{};
  std::optional<Length> gap{};
  DutyFlags duties{};
  bool unknown_are_absent = false;  ///< Names in the table of jobs that the other table lacks.
  std::string encoding{};
  std::optional<DateOrder> date_order{};
  std::optional<int> year{};    ///< Of the dates that have none.
  std::optional<int> offset{};  ///< Of the times that have none.
  std::string time_zone{};
  std::optional<bool> later_at_clock_change{};
  std::optional<bool> early_end_is_afternoon{};  ///< As in 9-5.

  std::optional<Rational> day_start{};
  bool is_last_minute_exact = false;  ///< Otherwise hours that end at 23:59 run to midnight.
  MarkRule struck = MarkRule::unread;
  MarkRule hidden = MarkRule::unread;
  /// What the user has set aside: sheets, and titles, comments or other remarks by their text. In
  /// both, * stands for anything.
  std::vector<std::string> ignored_sheets{};
  std::vector<std::string> ignored_texts{};
};

struct Reading {
  Settings settings{};
  TableReading jobs{};
  TableReading staff{.rows = Rows::shifts};
  std::vector<TableReading> further{};  ///< Of absences, and of skills.
  /// The keys of the saved form whose values were guessed, and not given, such as "date_order".
  /// Each column says so for itself.
  std::set<std::string> guessed{};
};

/// The saved form, which docs/readings.md describes. It has a line for each column.
std::string reading_to_json(const Reading& reading);
/// Throws InputError, also for a key that is not known.
Reading parse_reading(std::string_view json, const std::string& origin);

}  // namespace shiftclass::tables
