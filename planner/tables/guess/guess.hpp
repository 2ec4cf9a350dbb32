// From a planner's tables to a reading, and the questions that it leaves open. This is the only
// door of guess/.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/formats/spelling.hpp"
#include "planner/tables/reading/options.hpp"
#include "planner/tables/reading/questions.hpp"

namespace shiftclass::tables {

/// Each by its name or its position from 1. One that is empty is looked for.
struct WantedSheets {
  std::string jobs{};
  std::string staff{};
  std::string absences{};
};

struct Guess {
  Reading reading{};
  bool has_headers = true;  ///< Otherwise it is only something to edit, and cannot be applied.
  std::vector<std::string> notes{};
  std::vector<std::string> caveats{};
};

/// The questions about single columns are in their rules, and those about single cells are left to
/// the reader. Throws InputError if there is no table to guess at.
Guess guess_reading(const TableFiles& files, const WantedSheets& sheets,
                    const SheetOptions& options, Questions& questions);

/// For times and lengths in the command's own arguments, such as "noon" or "15 minutes".
Spelling english_spelling();

}  // namespace shiftclass::tables
