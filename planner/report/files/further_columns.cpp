#include "planner/report/files/further_columns.hpp"

#include <algorithm>
#include <array>

#include "lib/model/text.hpp"

namespace shiftclass {

std::vector<std::string> further_headings(const Notation& notation, bool with_label) {
  constexpr auto own =
      std::to_array<std::string_view>({"job", "start", "finish", "shift", "machine", "status",
                                       "person", "day", "reason", "length", "label"});
  std::vector<std::string> headings;
  if (with_label && notation.has_labels) headings.emplace_back("label");
  for (const std::string& heading : notation.carried) {
    std::string plain = lower_case(heading);
    std::erase_if(plain, [](char c) { return c < 'a' || c > 'z'; });
    headings.push_back(std::ranges::count(own, plain) > 0 ? heading + " (from the table)"
                                                          : heading);
  }
  return headings;
}

std::vector<std::string_view> further_cells(const Notation& notation, std::size_t job,
                                            bool with_label) {
  if (notation.details.empty()) return {};
  const JobDetails& details = notation.details[job];
  std::vector<std::string_view> cells(details.cells.begin(), details.cells.end());
  if (with_label && notation.has_labels) cells.insert(cells.begin(), details.label);
  return cells;
}

}  // namespace shiftclass
