// What a few free words in a cell may be saying.
#pragma once

#include "planner/tables/guess/vocabulary.hpp"

namespace shiftclass::tables {

/// "Mornings", "Tue".
bool speaks_of_times(std::string_view text);

/// "Not Fridays", "on maternity leave".
bool limits_hours(std::string_view remark);

/// "Needs 2 carers", "double up", "2:1".
bool asks_for_a_crew(std::string_view remark);

/// "Do not send Bob", "Ann only". `names` has the words of people's names.
bool picks_people(std::string_view remark, const Vocabulary& names);

/// "Early (07:00-15:00)", "9 till 5", but not "ages 5-11".
bool mentions_hours(std::string_view text, const Draft& table);

}  // namespace shiftclass::tables
