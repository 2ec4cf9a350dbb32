// The command's flags. Each is an edit of the reading, whether that was guessed or saved.
#pragma once

#include "planner/tables/reading/reading.hpp"

namespace shiftclass::tables {

struct SheetOptions {
  std::optional<Problem> problem{};
  bool people = false;  ///< The second table is of people, whatever its headings.
  std::optional<Length> gap{};
  /// HEADING=ROLE, and HEADING. A heading may be #3 for the third column, and may follow "jobs:",
  /// "shifts:", "people:" or "absences:".
  std::vector<std::string> columns{};
  std::vector<std::string> ignored{};
  std::vector<std::string> words{};  ///< TEXT=MEANING.
  std::vector<std::string> languages{};
  std::optional<bool> one_is_highest{};

  // These are as in Settings and TableReading.
  bool unknown_are_absent = false;
  std::string encoding{};
  std::optional<char> decimal_mark{};
  std::optional<DateOrder> date_order{};
  std::optional<int> year{};
  std::optional<BareTime> bare_times{};
  std::optional<int> offset{};
  std::string time_zone{};
  std::optional<bool> later_at_clock_change{};
  std::optional<bool> early_end_is_afternoon{};
  std::optional<bool> last_day_included{};
  std::optional<Rational> day_start{};
  std::optional<bool> is_last_minute_exact{};
  std::optional<bool> ticks_mean_away{};
  std::optional<MarkRule> struck{};
  std::optional<MarkRule> hidden{};
  std::vector<std::string> ignored_sheets{};
  std::vector<std::string> ignored_texts{};
  DutyFlags duties{};
  /// Those that a table of travel names, folded, if there is one.
  std::optional<std::set<std::string>> places{};
};

/// Makes each edit that needs no look at the tables: all but those of columns and of their words.
void apply_options(const SheetOptions& options, Reading& reading);

/// What --column and --ignore need to know of a column.
struct ColumnName {
  std::string_view heading{};
  std::string_view full_heading{};  ///< With its unit.
  std::size_t position = 0;         ///< From 0.
  Rows rows = Rows::jobs;
};

/// Gives the column the role that --column or --ignore has for it. False if they have none. Throws
/// InputError.
bool apply_column_options(const SheetOptions& options, const ColumnName& name,
                          ColumnFormat& column);

/// Throws InputError if --column or --ignore speaks of none of the columns, or gives it a role that
/// its table lacks.
void require_known_headings(const SheetOptions& options, const std::vector<ColumnName>& columns);

/// Those of --word that are whole cells, and those that are terms. Both throw InputError.
Words words_given(const SheetOptions& options);
Terms terms_given(const SheetOptions& options);

/// Whether a column with this role can hold such a word. So N=no is not for a column of names.
bool can_hold(Role role, const Word& word);

/// Whether the text is one of those that are set aside.
bool is_set_aside(std::string_view text, const std::vector<std::string>& patterns);

}  // namespace shiftclass::tables
