#include "planner/tables/read/dated_headings.hpp"

#include <algorithm>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/written_time.hpp"

namespace shiftclass::tables {
namespace {

void drop_midnights(std::vector<std::string>& cells, const Spelling& spelling) {
  std::vector<std::pair<std::string*, std::size_t>> dates;
  for (std::string& cell : cells) {
    if (cell.find(':') == std::string::npos || !is_clock_time(cell, spelling)) continue;
    const WrittenTime time = read_time(cell, spelling).value_or(WrittenTime{});
    if (time.date && time.clock != 0) return;
    if (time.date) dates.emplace_back(&cell, cell.find_last_of(" T", cell.find(':')));
  }
  for (const auto& [cell, length] : dates) cell->resize(std::min(length, cell->size()));
}

// Such as "March 2026". Empty if the row has none.
std::string month_in(const TableRow& title, const Spelling& spelling) {
  const std::string text = text_of(title);
  const std::vector<std::string_view> words = split(text, " ,-/()");
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    const bool has_a_year = words[k + 1].size() == 4 && looks_numeric(words[k + 1]);
    const bool follows_a_day = k > 0 && words[k - 1].size() <= 2 && looks_numeric(words[k - 1]);
    if (has_a_year && !follows_a_day && spelling.month(words[k]) > 0)
      return std::string(words[k]) + " " + std::string(words[k + 1]);
  }
  return {};
}

void add_month(std::vector<std::string>& cells, std::span<const TableRow> titles,
               const Spelling& spelling) {
  const auto is_a_number = [](const std::string& cell) {
    return !cell.empty() && cell.size() <= 2 &&
           cell.find_first_not_of("0123456789") == std::string::npos;
  };
  const auto first = std::ranges::find_if(cells, is_a_number);
  const auto last = std::find_if_not(first, cells.end(), is_a_number);
  const auto is_out_of_step = [](const std::string& x, const std::string& y) {
    return whole_number(x) + 1 != whole_number(y);
  };
  if (last - first < 3 || whole_number(*first) < 1 || whole_number(*(last - 1)) > 31 ||
      std::adjacent_find(first, last, is_out_of_step) != last)
    return;
  std::string month;
  for (auto title = titles.rbegin(); title != titles.rend() && month.empty(); ++title)
    month = month_in(*title, spelling);
  for (auto cell = first; cell != last && !month.empty(); ++cell) cell->append(" ").append(month);
}

}  // namespace

std::vector<std::string> headings_in(std::span<const TableRow> rows, std::size_t index,
                                     const Spelling& spelling) {
  std::vector<std::string> cells = rows[index].cells;
  drop_midnights(cells, spelling);
  add_month(cells, rows.first(index), spelling);
  return cells;
}

}  // namespace shiftclass::tables
