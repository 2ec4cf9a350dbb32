// A legend says what the codes of shifts stand for, as in "E = 07:00-14:30", or in a row
// "E, Early, 07:00, 14:30". It is read again with each table, since its times may change.
#pragma once

#include <functional>
#include <span>

#include "planner/tables/cells/rows.hpp"
#include "planner/tables/formats/spelling.hpp"

namespace shiftclass::tables {

struct LegendEntry {
  std::string code{};
  std::string meaning{};  ///< A range of times, or else words.
  std::string name{};     ///< The words beside the times, such as "Early".
  std::size_t row = 0;    ///< Its number.
  std::size_t first_column = 0;
  std::size_t last_column = 0;
  bool has_times = false;
  bool is_plainly_one = false;  ///< It has an equals sign, so that it is no row of a table.
  bool says_more = false;       ///< As "E = 7-15, not on Fridays" does. It is then unread as well.
};

/// Whatever has the shape of an entry, in the first and the last hundred rows. A person's row with
/// one range has that shape too.
std::vector<LegendEntry> possible_entries(std::span<const TableRow> rows, const Spelling& spelling);

struct Legend {
  Words codes{};
  std::set<CellPlace> cells{};       ///< Those that it takes up.
  std::set<CellPlace> understood{};  ///< Those of them that say nothing more.
  std::set<std::size_t> headers{};   ///< The numbers of the rows that head it.

  /// The row without the cells that are understood.
  [[nodiscard]] TableRow rest_of(TableRow row) const;
  [[nodiscard]] bool fills(const TableRow& row) const;
};

/// Folded: the codes that a table uses, and the words that only name a shift.
struct LegendWords {
  std::set<std::string> used{};
  std::set<std::string> names{};
};

/// The entries for the codes in use, and those that stand with them. One is understood if its code
/// is in use or is a name, and whatever stands beside its times is a name. `header_row` is the
/// number of the table's header, or 0 if the rows are of another sheet. Throws InputError if a code
/// has two meanings.
Legend legend_of(std::span<const TableRow> rows, const std::vector<LegendEntry>& entries,
                 const LegendWords& words, std::size_t header_row, const std::string& origin);

}  // namespace shiftclass::tables
