#include "planner/tables/guess/heading_zones.hpp"

#include <algorithm>
#include <array>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// "Est. start" is an estimate, so that a zone must come after the first word.
const WordList* zone_named_by(const Column& column) {
  const std::vector<std::string> words = words_of(column.full_heading());
  for (const WordList* zone : word_lists("[zone ")) {
    if (words.size() > 1 && std::any_of(words.begin() + 1, words.end(), [&](const auto& word) {
          return zone->languages.contains(word);
        }))
      return zone;
  }
  return nullptr;
}

}  // namespace

std::optional<int> offset_in_heading(const Cell& cell) {
  const std::string written = cell.of_column().full_heading();
  const std::string heading = lower_case(written);
  const std::size_t at =
      std::min({heading.find("utc"), heading.find("gmt+"), heading.find("gmt-")});
  // "Dutch" names no zone, and "startutc" does.
  if (at == std::string::npos ||
      (!has_word(written, "[universal time]") && !squeezed(heading).ends_with("utc")))
    return std::nullopt;
  const std::string rest = replaced(heading.substr(at + 3), " ", "");
  const std::string offset = rest.substr(0, rest.find_first_not_of("+-0123456789:."));
  if (!has_digit(offset) || has_digit(offset.substr(0, 1))) return 0;
  try {
    return read_offset(offset);
  } catch (const InputError& error) {
    cell.refuse(error.what());
  }
}

void require_one_named_zone(const Draft& jobs, const Draft& shifts) {
  std::optional<Cell> first;
  for (const Draft* table : {&jobs, &shifts}) {
    for (std::size_t k = 0; k < table->columns.size(); ++k) {
      const Candidate& column = table->columns[k];
      if (!holds_times(column.role) || column.role == Role::of_person ||
          zone_named_by(column) == nullptr || offset_in_heading(table->header_cell(k)))
        continue;
      if (!first) first = table->header_cell(k);
      if (zone_named_by(column) != zone_named_by(first->of_column()))
        table->header_cell(k).refuse("is in another time zone than " + first->cited() +
                                     "; write each offset in its heading, as in 'Start (UTC-5)'");
    }
  }
}

}  // namespace shiftclass::tables
