// How a workbook stores the text of a cell, and what that stands for.
#pragma once

#include <string>
#include <string_view>

namespace shiftclass::tables {

/// XML cannot hold every character, so that a workbook may write any UTF-16 unit as _xHHHH_. For
/// example, _x000D_ is a carriage return. Half of a surrogate pair is left as it is written.
std::string unescaped(std::string_view text);

/// A strict workbook writes a time in ISO 8601, with the error of floating point: 15:59:59.99999979
/// stands for 16:00. This rounds it to the nearest second, and leaves any other text as it is.
std::string to_nearest_second(std::string_view text);

}  // namespace shiftclass::tables
