// A planner's tables as a rota. A reading is guessed, or is one that was saved; the flags edit it;
// and read/ applies it. docs/spreadsheets.md and docs/readings.md are the manual.
#pragma once

#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/read.hpp"
#include "planner/tables/reading/options.hpp"

namespace shiftclass::tables {

struct SheetFiles {
  SheetFile jobs{};
  SheetFile staff{};
  /// If it has no origin, its worksheet is one in the workbook of the others.
  SheetFile absences{};
  SheetFile travel{};  ///< The same.
};

/// How the tables were understood.
struct Understanding {
  Reading reading{};
  Questions questions{};
  /// While a question is open, only its notes and examples are of use, if even those can be had.
  std::optional<Spreadsheet> sheet{};

  /// Throws InputError, with all the questions that are open.
  [[nodiscard]] Spreadsheet take_sheet();
};

/// With a `saved` reading nothing is guessed. Throws InputError if a file or a flag is of no use at
/// all.
Understanding understand(SheetFiles files, const SheetOptions& given,
                         std::optional<Reading> saved = {});

/// Throws InputError, with the file, row and column.
Spreadsheet read_spreadsheet(SheetFile jobs, SheetFile shifts, const SheetOptions& options = {});

/// Only the names and times of a table of shifts, whatever else it says.
Spreadsheet read_shift_times(SheetFile shifts);

/// For the command's arguments. The first reads 0:15, 15min, or a number in the unit of the times.
/// Both throw InputError.
Length read_gap(std::string_view text);
std::optional<WrittenTime> read_time_in_english(std::string_view text);

}  // namespace shiftclass::tables
