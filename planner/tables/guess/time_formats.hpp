// How the tables write their numbers, dates and times. It needs the cells as the reader takes
// them apart, and so comes once all the columns have their rules.
#pragma once

#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/reading/questions.hpp"
#include "planner/tables/reading/reading.hpp"

namespace shiftclass::tables {

/// Fills in each such setting that is not given, where the cells show it. Throws InputError.
void guess_time_formats(const TableFiles& files, Reading& reading, Questions& questions,
                        std::vector<std::string>& notes);

}  // namespace shiftclass::tables
