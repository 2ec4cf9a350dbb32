#include "planner/tables/formats/cldr.hpp"

#include <string>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/scanner.hpp"

namespace shiftclass::tables {
namespace {

// What follows the tab, by binary search.
std::string_view cldr_line_of(std::string_view word) {
  for (std::string_view lines = cldr_lines; !lines.empty();) {
    const std::size_t begin = lines.rfind('\n', (lines.size() / 2) - 1) + 1;
    const std::size_t tab = lines.find('\t', begin);
    const std::size_t end = lines.find('\n', tab);
    const std::string_view name = lines.substr(begin, tab - begin);
    if (name == word) return lines.substr(tab + 1, end - tab - 1);
    lines = word < name ? lines.substr(0, begin) : lines.substr(end + 1);
  }
  return {};
}

}  // namespace

std::vector<CldrName> cldr_names(std::string_view word) {
  std::vector<CldrName> names;
  for (const std::string_view entry : split(cldr_line_of(word), " ")) {
    const std::size_t colon = entry.find(':');
    const char letter = entry[colon + 1];
    names.push_back({entry.substr(0, colon), letter == 'D' || letter == 'd',
                     letter == 'D' || letter == 'M', whole_number(entry.substr(colon + 2))});
  }
  return names;
}

bool is_cldr_language(std::string_view language) {
  return language == "en" ||
         cldr_lines.find(" " + std::string(language) + ":") != std::string_view::npos;
}

}  // namespace shiftclass::tables
