// What a status, such as "off sick" or "holiday cover", says of its row.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// For a cell of a column of statuses. One that is not known counts, and is doubtful.
Word status_meaning(std::string_view text, const Draft& table);

/// For the name of a person's row, such as "Annual leave". Nothing if it is only a name.
std::optional<Word> status_in_name(std::string_view text, const Draft& table, std::size_t column);

}  // namespace shiftclass::tables
