// The flags for limits and travel, applied to a rota whose times are minutes.
#pragma once

#include "planner/tables/guess/travel_table.hpp"
#include "planner/tables/read/read.hpp"

namespace shiftclass::tables {

/// Both add to the sheet's notes and caveats, and throw InputError.
void apply_limit_flags(const DutyFlags& flags, Spreadsheet& sheet);
/// `file` may be null. Each pair of places that a plan could need must have a way, or be barred.
void apply_travel(const DutyFlags& flags, const TravelFile* file, Spreadsheet& sheet);

/// A length such as 0:30 or 11h, in minutes. A number by itself is so many times `unit` minutes.
Rational length_of_flag(const char* flag, std::string_view text, int unit);

}  // namespace shiftclass::tables
