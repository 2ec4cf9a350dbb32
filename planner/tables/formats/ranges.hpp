// A start and an end in one cell.
#pragma once

#include <string_view>
#include <vector>

#include "planner/tables/formats/spelling.hpp"

namespace shiftclass::tables {

/// Parts of the cell's text.
struct WrittenRange {
  std::string_view days{};  ///< May be empty.
  std::string_view start{};
  std::string_view finish{};
};

/// Reads "9:00-17:00", "9am to 5pm", "9-12, 13-17", "Mon-Fri 0900-1700; Sat 10-14" and two dates
/// with times. The list is empty unless the whole text is such ranges.
std::vector<WrittenRange> read_ranges(std::string_view text, const Spelling& spelling);

}  // namespace shiftclass::tables
