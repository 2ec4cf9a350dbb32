// The names of days and months in the languages of Unicode's CLDR.
#pragma once

#include <string_view>
#include <vector>

namespace shiftclass::tables {

struct CldrName {
  std::string_view language{};  ///< Such as "pl".
  bool is_weekday = false;      ///< Otherwise a month.
  bool is_full = false;         ///< Otherwise it is an abbreviation.
  int number = 0;               ///< Monday and January are 1.
};

/// What the word, which is folded, names in each language that has it.
std::vector<CldrName> cldr_names(std::string_view word);

bool is_cldr_language(std::string_view language);

/// A line for each name, in the order of their bytes: "mars\t fr:M3 sv:M3". cmake/cldr_names.cpp
/// writes them. They are searched as they stand, so that they cost nothing at the start.
extern const std::string_view cldr_lines;

}  // namespace shiftclass::tables
