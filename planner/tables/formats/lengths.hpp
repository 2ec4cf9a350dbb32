// Lengths of time, as they are written.
#pragma once

#include "planner/tables/formats/spelling.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::tables {

/// The minutes in the unit that a word such as "h" or "nights" names.
std::optional<Rational> minutes_of_word(std::string_view word, const Spelling& spelling);

/// Reads 0:15, 1:30:00, 15m, 1.5 h, 1h30, 2 hours 5 min, 3 nights and PT1H30M, in minutes. Nothing
/// is returned for anything else, such as a number by itself.
std::optional<Rational> read_length(std::string_view text, const Spelling& spelling);

}  // namespace shiftclass::tables
