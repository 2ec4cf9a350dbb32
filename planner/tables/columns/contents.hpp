// What a cell looks like. None of these throws.
#pragma once

#include <algorithm>
#include <string_view>
#include <vector>

namespace shiftclass::tables {

bool looks_numeric(std::string_view text);
/// A clock time, with or without a day.
bool looks_like_clock(std::string_view text);
/// Dates or weekdays, with no time.
bool looks_like_days(std::string_view text);
bool looks_like_range(std::string_view text);
bool is_yes_or_no(std::string_view text);

using Values = std::vector<std::string_view>;

/// Both are false if there are no values.
template <class Test>
bool all_are(const Values& values, Test test) {
  return !values.empty() && std::ranges::all_of(values, test);
}

template <class Test>
bool most_are(const Values& values, Test test) {
  return 2 * std::ranges::count_if(values, test) > std::ssize(values);
}

}  // namespace shiftclass::tables
