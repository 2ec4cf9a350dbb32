// Whether a table has codes of shifts, and where their legend is.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/guess/draft.hpp"
#include "planner/tables/read/legend.hpp"

namespace shiftclass::tables {

/// The entries in `legend` that have times, and whose codes stand in `rows`. The two may be the
/// same rows, where a person's row such as "Ann, 9-5" has the shape of an entry and is none.
Words codes_in(std::span<const TableRow> rows, std::span<const TableRow> legend,
               const Spelling& spelling);

/// Gives the draft, which has its grid, the codes of its own rows, or else those of another sheet
/// than `of_jobs` in one of the files.
void find_codes(Draft& table, std::span<const TableRow> rows, const std::vector<TableFile*>& files,
                const Grid* of_jobs);

/// Adds the entry's words to the plan's names of shifts, if they are plainly no more than that. A
/// code whose entry speaks of time off, as "U = Unavailable 7:00-15:00" does, is noted as one for
/// that.
void judge_entry(const LegendEntry& entry, bool is_used, Draft& table);

}  // namespace shiftclass::tables
