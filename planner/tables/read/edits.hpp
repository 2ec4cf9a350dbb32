// The flags that edit a reading's columns, and so need a look at the tables.
#pragma once

#include "planner/tables/read/table.hpp"

namespace shiftclass::tables {

/// --column, --ignore and --priority, for a reading that was saved. Throws InputError.
void edit_columns(const TableFiles& files, const SheetOptions& options, Reading& reading);

/// --word: each word goes to the columns that have it, and whose role can hold it. Throws
/// InputError if there is none.
void edit_words(const TableFiles& files, const SheetOptions& options, Reading& reading);

}  // namespace shiftclass::tables
