// Lengths of time, as they are written.
#pragma once

#include "planner/tables/options.hpp"

namespace shiftclass::tables {

/// The unit of time that a heading such as "Duration (min)" names.
std::optional<int> minutes_in_unit(std::string_view heading);

/// Reads 0:15, 1:30:00, 15m, 1.5 h, 1h30, 2 hours 5 min, 3 nights and PT1H30M, in minutes. Nothing
/// is returned for anything else, such as a number by itself.
std::optional<Rational> read_length(std::string_view text);

/// The same, or a number by itself. Throws InputError.
Length read_gap(std::string_view text);

}  // namespace shiftclass::tables
