// A cell of a table whose columns have their roles, and what both read/ and guess/ know of a table.
#pragma once

#include <algorithm>
#include <functional>
#include <memory>
#include <set>

#include "planner/tables/cells/rows.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/spelling.hpp"
#include "planner/tables/reading/options.hpp"

namespace shiftclass::tables {

class Ledger;

struct Column : ColumnFormat {
  std::string heading{};   ///< As it was written.
  std::string unit{};      ///< From a row of units under the header.
  std::string slot{};      ///< The times in its heading, or the word for them.
  std::string selector{};  ///< What --column and --ignore call it.
  const Words* words = nullptr;

  [[nodiscard]] std::string full_heading() const {
    return unit.empty() ? heading : heading + " (" + unit + ")";
  }
  /// The options that give the column this role, or none, as they are typed.
  [[nodiscard]] std::string option(std::string_view new_role) const;
  [[nodiscard]] std::string ignore_option() const;
};

struct TableBase {
  std::string origin{};
  Sheet sheet = Sheet::jobs;
  bool of_people = false;    ///< Its rows are persons, and not shifts.
  bool of_absences = false;  ///< These two are of people too.
  bool of_skills = false;
  char delimiter = ',';  ///< 0 for a workbook.
  bool from_1904 = false;
  std::size_t header_row = 0;
  std::vector<std::reference_wrapper<const TableRow>> rows{};
  std::shared_ptr<const Spelling> spelling{};
  Words codes{};  ///< From its legend.

  // Both are null while the reading is being guessed.
  const TableReading* reading = nullptr;
  std::shared_ptr<Ledger> ledger{};

  [[nodiscard]] Rows kind() const;
  [[nodiscard]] const TableRow& row(std::size_t index) const { return rows[index]; }
};

/// Some text of a table, and where it stands. It refers to the table.
struct Cell {
  std::string_view text{};           ///< For a word that stands for another text, that text.
  const TableBase* table = nullptr;  ///< Null if the table has no such column.
  const Column* owner = nullptr;
  std::uint32_t row = 0;  ///< Its number.
  std::uint16_t column = 0;
  bool typed = false;  ///< See TableRow.
  Sense sense = Sense::blank;
  std::string_view code{};  ///< What is written, if the text is what a legend has for that.

  [[nodiscard]] bool exists() const { return table != nullptr; }
  [[nodiscard]] const Column& of_column() const { return *owner; }
  [[nodiscard]] const Spelling& spelling() const { return *table->spelling; }
  [[nodiscard]] Cell part(std::string_view inside) const {
    return {inside, table, owner, row, column, typed, Sense::text};
  }
  /// It is empty, a dash, or a word that says as much.
  [[nodiscard]] bool is_blank() const { return sense == Sense::blank; }
  [[nodiscard]] bool is_off() const { return sense == Sense::off || sense == Sense::cancelled; }
  /// By a word, by 1 or 0, or by a tick or a cross. Blank and off are no.
  [[nodiscard]] std::optional<bool> yes_or_no() const;
  /// The same, and it is entered in the ledger. Throws InputError if it is neither.
  [[nodiscard]] bool is_ticked() const;

  /// Enters it in the ledger of its table: it has had its say in the rota.
  Cell use() const;

  /// "'9:05' in row 2 of jobs.csv".
  [[nodiscard]] std::string cited() const;
  /// "jobs.csv: row 2, column 3 ('end')".
  [[nodiscard]] std::string place() const;
  /// Throws InputError, with the place.
  [[noreturn]] void refuse(const std::string& cause) const;
  /// The same, and it says that --ignore leaves the column out.
  [[noreturn]] void refuse_or_ignore(const std::string& cause) const;
  /// For a cause that many cells may have. Only the first with each topic is asked about.
  [[noreturn]] void ask(std::string topic, const std::string& cause) const;
  /// For a word that the reading lacks. `meanings` is such as "yes or no".
  [[noreturn]] void ask_meaning(const std::string& cause, std::string_view meanings) const;
  /// Refuses a formula that was saved without its value.
  void require_calculated() const;
};

/// 1, 0, and Unicode's ticks and crosses.
std::optional<bool> yes_or_no_by_sign(std::string_view text);

/// Whether the text could be the code of a shift in a column with this role. A start such as 9 is
/// none.
bool may_be_a_code_in(Role role, std::string_view text);

/// The cell, with the sense that its column's words, the legend or its signs give it.
Cell interpreted(Cell cell);

/// `OwnColumn` is Column, or has more.
template <class OwnColumn>
struct TableOf : TableBase {
  std::vector<OwnColumn> columns{};

  /// The first column with the role, and all of them.
  [[nodiscard]] std::optional<std::size_t> find(Role role) const {
    for (std::size_t k = 0; k < columns.size(); ++k) {
      if (columns[k].role == role) return k;
    }
    return std::nullopt;
  }
  [[nodiscard]] std::vector<std::size_t> all(Role role) const {
    std::vector<std::size_t> found;
    for (std::size_t k = 0; k < columns.size(); ++k) {
      if (columns[k].role == role) found.push_back(k);
    }
    return found;
  }
  [[nodiscard]] bool has(Role role) const { return find(role).has_value(); }
  [[nodiscard]] bool is_grid() const {
    return has(Role::of_day) || has(Role::of_person) || has(Role::of_slot);
  }
  /// Those whose headings are people.
  [[nodiscard]] std::vector<std::size_t> people_across() const {
    return all(has(Role::can_do) ? Role::can_do : Role::of_person);
  }
  [[nodiscard]] bool has_people_across() const { return has(Role::of_person) || has(Role::can_do); }
  /// Empty if there is no such column.
  [[nodiscard]] std::string_view heading(Role role) const {
    const std::optional<std::size_t> k = find(role);
    return k ? std::string_view(columns[*k].heading) : "";
  }

  [[nodiscard]] Cell cell(const TableRow& own, std::optional<std::size_t> k) const {
    if (!k) return {};
    return interpreted({*k < own.cells.size() ? std::string_view(own.cells[*k]) : "", this,
                        &columns[*k], static_cast<std::uint32_t>(own.number),
                        static_cast<std::uint16_t>(*k), *k < own.typed.size() && own.typed[*k]});
  }
  [[nodiscard]] Cell cell(const TableRow& own, Role role) const { return cell(own, find(role)); }
  [[nodiscard]] Cell header_cell(std::size_t k) const {
    return {columns[k].heading,
            this,
            &columns[k],
            static_cast<std::uint32_t>(header_row),
            static_cast<std::uint16_t>(k),
            false,
            Sense::text};
  }

  /// Folded.
  [[nodiscard]] std::multiset<std::string> headings() const;
  /// `others` are the headings of the other tables.
  void set_selectors(const std::multiset<std::string>& others);
};

/// The heading, or the position where that would be unclear or awkward to type.
std::string selector_of(const Column& column, std::size_t position, Rows rows,
                        const std::multiset<std::string>& own,
                        const std::multiset<std::string>& others);

template <class OwnColumn>
std::multiset<std::string> TableOf<OwnColumn>::headings() const {
  std::multiset<std::string> all;
  for (const Column& column : columns) all.insert(folded(column.heading));
  return all;
}

template <class OwnColumn>
void TableOf<OwnColumn>::set_selectors(const std::multiset<std::string>& others) {
  const std::multiset<std::string> own = headings();
  for (std::size_t k = 0; k < columns.size(); ++k)
    columns[k].selector = selector_of(columns[k], k, kind(), own, others);
}

}  // namespace shiftclass::tables
