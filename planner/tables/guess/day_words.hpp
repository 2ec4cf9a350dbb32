// From the words in a table's days and dates to the languages of CLDR that have them.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// The listed terms (see listed_terms), and those that the options add.
Terms all_terms(const SheetOptions& options, Languages languages);

/// Folded: each run of letters, and each pair of those with a hyphen, as in "segunda-feira".
std::vector<std::string> possible_day_words(std::string_view text);

/// Of languages that would do as well, the one with the lowest is taken.
std::size_t preference_for(std::string_view language);

/// Those that are given, then those that the table's columns of days need, and English. Where that
/// is in doubt, a column gets a question.
std::vector<std::string> languages_of_days(Draft& table);

}  // namespace shiftclass::tables
