// A file of tables, which is CSV or a workbook.
#pragma once

#include <map>
#include <memory>

#include "planner/tables/cells/workbook.hpp"

namespace shiftclass::tables {

/// A header is looked for in so many rows.
inline constexpr std::size_t most_title_rows = 100;

struct SheetFile {
  std::string bytes{};
  std::string origin{};
  std::string worksheet{};  ///< Of a workbook: its name, or its position from 1. May be empty.
};

/// The grids that it gives are parsed once, and live as long as it does. All throw InputError.
class TableFile {
 public:
  /// `encoding` and `notes` are as for `decoded`.
  TableFile(SheetFile file, const std::string& encoding, std::vector<std::string>& notes);

  [[nodiscard]] const std::string& origin() const { return origin_; }
  [[nodiscard]] bool is_workbook() const { return book_.has_value(); }

  /// Of CSV: up to so many rows. With the wrong delimiter, quotation marks are out of place, so
  /// that an error only ends the rows. It throws only TooManyColumns, and that only if
  /// `is_width_fatal`.
  [[nodiscard]] std::vector<TableRow> first_rows(char delimiter, std::size_t count,
                                                 bool is_width_fatal = false) const;
  /// Of CSV: its first line, for a message.
  [[nodiscard]] std::string_view first_line() const;
  /// Of CSV: all of it. The first call settles the delimiter, and `first_rows` is then of no use.
  const Grid& csv(char delimiter, std::size_t row_limit);

  /// Empty for CSV.
  [[nodiscard]] const std::vector<Workbook::Worksheet>& sheets() const;
  /// By its name or its position from 1. Null if there is none.
  [[nodiscard]] const Workbook::Worksheet* find_sheet(const std::string& wanted) const;
  /// Each in quotes.
  [[nodiscard]] std::string sheet_names() const;
  [[nodiscard]] std::string origin_of(const Workbook::Worksheet& worksheet) const {
    return book_->origin_of(worksheet);
  }
  const Grid& sheet(const Workbook::Worksheet& worksheet);
  /// All that the sheet holds, as unread. A fault in the sheet stands in place of its text.
  Unread unread_sheet(const Workbook::Worksheet& worksheet);

 private:
  std::string origin_;
  std::string text_;
  std::optional<Workbook> book_;
  std::map<const Workbook::Worksheet*, Grid> grids_;  // CSV is under null.
};

/// The files of one rota. A workbook that holds several of the tables is opened once.
struct TableFiles {
  std::shared_ptr<TableFile> jobs{};  ///< Null if only the shifts are wanted.
  std::shared_ptr<TableFile> staff{};
  std::shared_ptr<TableFile> absences{};  ///< May be null.

  /// Each once, that of the staff first.
  [[nodiscard]] std::vector<TableFile*> all() const;
};

}  // namespace shiftclass::tables
