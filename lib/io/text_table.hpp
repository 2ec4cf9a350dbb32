#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace shiftclass {

using TextRows = std::vector<std::vector<std::string>>;

/// The rows in columns, each line after `indent`. `sides` has an 'r' for each column that is flush
/// right. The cells must be printable already.
std::string aligned(const TextRows& rows, std::string_view sides = "",
                    std::string_view indent = "");

/// The characters in UTF-8 text.
std::size_t width_of(std::string_view text);

}  // namespace shiftclass
