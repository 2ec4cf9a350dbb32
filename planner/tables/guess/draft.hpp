// A table while its reading is being guessed.
#pragma once

#include <deque>
#include <span>

#include "planner/tables/guess/contents.hpp"
#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

/// A column, with what its heading alone suggests.
struct Candidate : Column {
  Role guess = Role::unused;
  std::string word{};     ///< The known word in the heading.
  Languages languages{};  ///< Of that word.
  std::size_t rank = 0;   ///< Of two columns for one role, the lower wins.
  // These three are explained in words.txt.
  bool is_staffing = false;
  bool is_weak = false;
  bool is_thing = false;
  bool is_number = false;   ///< As "Carer ID" is, beside "Carer".
  bool is_made_up = false;  ///< It stands for the rows that hold only a day, and has no cells.

  Words meanings{};
  std::string question{};

  void set_role(Role own) { role = guess = own; }
};

/// It refers to its grid and to the options.
struct Draft : TableOf<Candidate> {
  const SheetOptions* options = nullptr;
  LooksLike is_clock{};
  LooksLike is_days{};
  LooksLike is_range{};
  Words given_words{};  ///< By --word.

  const Grid* grid = nullptr;
  const Grid* legend_grid =
      nullptr;  ///< Where its codes are explained: its own grid, another, or null.
  std::set<std::string> codes_of_time_off{};  ///< Those for which that is only likely.
  /// Copies of the rows that have part of a legend beside them, without that.
  std::shared_ptr<std::deque<TableRow>> trimmed_rows{};
  std::span<const TableRow> titles{};    ///< The rows above the header.
  std::vector<std::string_view> days{};  ///< The rows that hold only a day.
  TableReading plan{};                   ///< All but its columns and its formats.
  bool is_lost = false;                  ///< No header was found, and the widest row stands for it.

  void set_spelling(Spelling::Sources sources);

  /// The first cells of the column that are not blank.
  [[nodiscard]] Values values(std::size_t column, std::size_t most = 200) const;
  [[nodiscard]] Values all_values(std::size_t column) const { return values(column, rows.size()); }
  /// Each text of the column once, also those that say it is blank.
  [[nodiscard]] Values distinct_values(std::size_t column) const;
  /// The first values, with what the legend or --word has in place of each code.
  [[nodiscard]] Values decoded_values(std::size_t column) const;
  [[nodiscard]] std::string_view decoded(std::string_view text) const;

  /// Those of which the most headings are, apart from English. May be none.
  [[nodiscard]] Languages languages_of_headings() const;
};

/// The heading is "name", which may be that of a shift or of a person.
bool is_bare_name(const Candidate& column);
/// Such as notes or a phone number: by its heading it says nothing of the plan.
bool is_remark(const Column& column);
/// The heading speaks of a place, which bears on a plan only through travel.
bool is_place(const Column& column);

/// Whether the columns say when each row is.
bool has_times(const Draft& table);
/// Whether its rows have dates or weekdays.
bool is_dated(const Draft& table);
/// Whether they have dates.
bool has_dates(const Draft& table);
/// Whether the columns of days hold counts of people.
bool has_counts_by_day(const Draft& table);

}  // namespace shiftclass::tables
