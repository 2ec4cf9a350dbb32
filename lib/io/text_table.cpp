#include "lib/io/text_table.hpp"

#include <algorithm>

namespace shiftclass {

std::size_t width_of(std::string_view text) {
  return std::ranges::count_if(text,
                               [](char c) { return (static_cast<unsigned char>(c) >> 6) != 2; });
}

std::string aligned(const TextRows& rows, std::string_view sides, std::string_view indent) {
  constexpr std::size_t widest = 60;  // A longer cell juts out, and does not widen all the others.
  std::vector<std::size_t> widths;
  for (const auto& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t k = 0; k < row.size(); ++k)
      widths[k] = std::max(widths[k], std::min(widest, width_of(row[k])));
  }
  std::string text;
  for (const auto& row : rows) {
    text += indent;
    for (std::size_t k = 0; k < row.size(); ++k) {
      const std::string padding(widths[k] - std::min(widths[k], width_of(row[k])), ' ');
      text += (k < sides.size() && sides[k] == 'r' ? padding + row[k] : row[k] + padding) + "  ";
    }
    while (text.ends_with(' ')) text.pop_back();
    text += '\n';
  }
  return text;
}

}  // namespace shiftclass
