// What a cell looks like. None of these throws.
#pragma once

#include <algorithm>
#include <optional>
#include <string_view>
#include <vector>

#include "planner/tables/formats/spelling.hpp"
#include "planner/tables/guess/lists.hpp"

namespace shiftclass::tables {

/// A test of a text that goes by a table's spelling, to which it refers.
struct LooksLike {
  enum class Kind : std::uint8_t {
    clock,  ///< With or without a day.
    days,   ///< Dates or weekdays, with no time.
    range,
  };
  Kind kind = Kind::clock;
  const Spelling* spelling = nullptr;

  bool operator()(std::string_view text) const;
};

/// Empty, a dash, or "n/a".
bool is_blank(std::string_view text);
/// Blank is no.
std::optional<bool> yes_or_no(std::string_view text);
bool is_yes_or_no(std::string_view text);
bool says_yes(std::string_view text);
bool means_off(std::string_view text);
bool means_all(std::string_view text);
bool means_whole_day(std::string_view text);
/// What a grid of who is free holds: yes, no, maybe, or off.
bool is_an_answer(std::string_view text);

/// The "Monday" of "When can you help? [Monday]", which is how a form heads the columns of a grid.
/// May be empty.
std::string_view in_square_brackets(std::string_view heading);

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
