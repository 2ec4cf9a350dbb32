// From a planner's tables and their reading to a rota. It guesses nothing, and knows no language.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/reading/questions.hpp"
#include "planner/tables/reading/reading.hpp"
#include "shiftclass/rota.hpp"

namespace shiftclass::tables {

struct Spreadsheet {
  Rota rota{};
  Notation notation{};
  std::vector<std::string> notes{};  ///< How each table was read, and then what was assumed.
  /// A row or two of each table in words, which shows a wrong role better than its name does.
  std::vector<std::string> examples{};
  /// The latitude and longitude of places, by their folded names.
  std::map<std::string, std::pair<Rational, Rational>> coordinates{};
  bool has_duty_flags = false;
  /// The values in MSCS, or the costs in SCD, are the planner's own, so that a cost of travel can
  /// be weighed against them.
  bool has_amounts = false;
};

/// It reads on past whatever raises a question, to find the others. Then the rota is of no use but
/// for its examples, and nothing is returned if even those cannot be had.
std::optional<Spreadsheet> read_rota(const TableFiles& files, const Reading& reading,
                                     Questions& questions);

/// Only the names and times of the shifts, whatever else their table says. Throws InputError.
Spreadsheet read_times_of_shifts(const TableFiles& files, const Reading& reading);

}  // namespace shiftclass::tables
