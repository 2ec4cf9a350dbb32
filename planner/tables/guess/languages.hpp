// Which language a table's names of days and months are in, and which other words its times have.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// For finding the header and the roles: the usual languages, and any other that the first rows
/// show.
Spelling::Sources likely_spelling(std::span<const TableRow> rows, const SheetOptions& options);

/// Once the roles are known: gives the plan the fewest languages that have all its names of days
/// and months, and the terms that the table uses. If two languages would do as well and disagree,
/// the column gets a question.
void settle_spelling(Draft& table, std::vector<std::string>& notes);

}  // namespace shiftclass::tables
