// English weekdays that are written in a few letters.
#pragma once

#include <string_view>

#include "planner/tables/reading/words.hpp"

namespace shiftclass::tables {

/// "MWF", "TTh", "M/W/F" and "MoWeFr", which are in the order of the week; and a word for several
/// days with other spaces or dashes than usual, such as "M - F". None if it is no such phrase.
Weekdays weekdays_by_initials(std::string_view phrase);

}  // namespace shiftclass::tables
