#include "planner/tables/read/legend.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/cell.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::size_t most_words_in_a_title = 2;  // Such as "Shift codes:".

void add_to_name(LegendEntry& entry, std::string_view text) {
  for (const std::string& word : words_of(text))
    entry.name.append(entry.name.empty() ? "" : " ").append(word);
}

bool may_be_a_code(std::string_view text, const Spelling& spelling) {
  return text.size() <= 24 && may_be_a_code_in(Role::of_day, text) &&
         !is_clock_time(text, spelling) && read_ranges(text, spelling).empty();
}

// Takes the times out of "Early (07:00-14:30)" or "07:00-14:30 (early)".
void take_meaning(std::string_view text, const Spelling& spelling, LegendEntry& entry) {
  entry.meaning = trimmed(text);
  const std::size_t first = text.find_first_of("0123456789");
  for (std::size_t end = text.size();
       first != std::string_view::npos && end > first && end != std::string_view::npos;
       end = text.find_last_of(" ,()", end - 1)) {
    const std::string_view times = trimmed(text.substr(first, end - first));
    if (read_ranges(times, spelling).empty()) continue;

    entry.meaning = times;
    entry.has_times = true;
    add_to_name(entry, text.substr(0, first));
    add_to_name(entry, text.substr(end));
    return;
  }
}

// "Key: E = 7-15, L = 14-22" has two. So has a cell with "E 7-15" and "L: 14-22" on two lines.
std::vector<LegendEntry> entries_in_cell(std::string_view text, const Spelling& spelling) {
  std::vector<std::string_view> pieces;
  for (const std::string_view line : split(text, ";|\n\r")) {
    std::size_t begin = 0;
    for (std::size_t at = line.find('='); at != std::string_view::npos;) {
      const std::size_t next = line.find('=', at + 1);
      if (next == std::string_view::npos) break;
      const std::size_t comma = line.rfind(',', next);
      const std::size_t cut = comma != std::string_view::npos && comma > at
                                  ? comma
                                  : line.find_last_of(' ', line.find_last_not_of(' ', next - 1));
      if (cut == std::string_view::npos || cut <= at) return {};
      pieces.push_back(line.substr(begin, cut - begin));
      begin = cut + 1;
      at = next;
    }
    pieces.push_back(line.substr(begin));
  }
  std::vector<LegendEntry> entries;
  bool says_more = false;
  for (const std::string_view piece : pieces) {
    const std::size_t equals = piece.find('=');
    const std::size_t end = equals != std::string_view::npos ? equals : piece.find_first_of(" :(");
    const std::size_t title = equals != std::string_view::npos ? piece.rfind(':', equals) + 1 : 0;
    LegendEntry entry{.code = std::string(trimmed(piece.substr(title, end - title))),
                      .is_plainly_one = equals != std::string_view::npos};
    if (end != std::string_view::npos) take_meaning(piece.substr(end + 1), spelling, entry);
    const bool is_entry =
        may_be_a_code(entry.code, spelling) && !entry.meaning.empty() &&
        (entry.has_times || entry.is_plainly_one || (piece[end] == ':' && entry.code.size() <= 3));
    says_more =
        says_more || !is_entry || words_of(piece.substr(0, title)).size() > most_words_in_a_title;
    if (is_entry) entries.push_back(std::move(entry));
  }
  for (LegendEntry& entry : entries) entry.says_more = says_more;
  return entries;
}

// The cells from `first` to the next empty one: a code, perhaps a name, and the times.
std::optional<LegendEntry> entry_in_cells(const TableRow& row, std::size_t first,
                                          const Spelling& spelling) {
  const auto begin = row.cells.begin() + static_cast<std::ptrdiff_t>(first);
  const std::vector<std::string> cells(begin, std::find(begin, row.cells.end(), ""));
  if (cells.size() < 2 || cells.size() > 6 || !may_be_a_code(cells[0], spelling))
    return std::nullopt;
  LegendEntry entry{.code = cells[0],
                    .row = row.number,
                    .first_column = first,
                    .last_column = first + cells.size() - 1};
  const auto is_an_end = [&](std::size_t k) {
    return k < cells.size() && (is_clock_time(cells[k], spelling) || looks_numeric(cells[k]));
  };
  for (std::size_t k = 1; k < std::min<std::size_t>(3, cells.size()) && !entry.has_times; ++k) {
    const bool is_a_pair = is_an_end(k) && is_an_end(k + 1);
    take_meaning(is_a_pair ? cells[k] + "-" + cells[k + 1] : cells[k], spelling, entry);
    // The length of the shift may follow.
    const auto rest = cells.begin() + static_cast<std::ptrdiff_t>(k) + (is_a_pair ? 2 : 1);
    for (auto cell = rest; entry.has_times && cell != cells.end(); ++cell) {
      if (!looks_numeric(*cell)) add_to_name(entry, *cell);
    }
    if (entry.has_times && k == 2) add_to_name(entry, cells[1]);
  }
  return entry.has_times || cells.size() == 2 ? std::optional(entry) : std::nullopt;
}

// For each row, the number of the first of the rows that follow each other with no empty one.
std::map<std::size_t, std::size_t> blocks_of(std::span<const TableRow> rows,
                                             const std::vector<LegendEntry>& entries) {
  std::map<std::size_t, std::size_t> block;
  for (const LegendEntry& entry : entries) block[entry.row] = 0;
  for (std::size_t r = 0, first = 0; r < rows.size(); ++r) {
    if (r == 0 || rows[r - 1].number + 1 != rows[r].number) first = rows[r].number;
    if (const auto found = block.find(rows[r].number); found != block.end()) found->second = first;
  }
  return block;
}

}  // namespace

std::vector<LegendEntry> possible_entries(std::span<const TableRow> rows,
                                          const Spelling& spelling) {
  std::vector<LegendEntry> entries;
  for (std::size_t r = 0; r < rows.size(); ++r) {
    if (r == most_title_rows && rows.size() > 2 * most_title_rows)
      r = rows.size() - most_title_rows;
    const TableRow& row = rows[r];
    for (std::size_t k = 0; k < row.cells.size(); ++k) {
      const std::string& text = row.cells[k];
      if (text.empty() || text.size() > 1000 ||
          (!may_be_a_code_in(Role::of_day, text) && text.find('=') == std::string::npos))
        continue;
      std::vector<LegendEntry> own = entries_in_cell(text, spelling);
      for (LegendEntry& entry : own) {
        entry.row = row.number;
        entry.first_column = entry.last_column = k;
        entries.push_back(std::move(entry));
      }
      if (!own.empty() || (k > 0 && !row.cells[k - 1].empty())) continue;
      if (std::optional<LegendEntry> entry = entry_in_cells(row, k, spelling))
        entries.push_back(std::move(*entry));
    }
  }
  return entries;
}

TableRow Legend::rest_of(TableRow row) const {
  for (std::size_t k = 0; k < row.cells.size() && !understood.empty(); ++k) {
    if (understood.contains({row.number, k})) row.cells[k].clear();
  }
  return row;
}

bool Legend::fills(const TableRow& row) const {
  if (cells.empty()) return false;
  for (std::size_t k = 0; k < row.cells.size(); ++k) {
    if (!row.cells[k].empty() && !cells.contains({row.number, k}))
      return headers.contains(row.number);
  }
  return true;
}

Legend legend_of(std::span<const TableRow> rows, const std::vector<LegendEntry>& entries,
                 const LegendWords& words, std::size_t header_row, const std::string& origin) {
  const std::set<std::string>& used = words.used;
  std::set<CellPlace> in_doubt;  // A cell may hold several entries.
  const std::map<std::size_t, std::size_t> block = blocks_of(rows, entries);
  const auto is_apart = [&](const LegendEntry& entry) {
    return entry.row < header_row || block.at(entry.row) > header_row;
  };
  // Where the legend stands: a block, and a column of it. Each has the first entry that is in use.
  std::map<CellPlace, const LegendEntry*> firsts;
  for (const LegendEntry& entry : entries) {
    // Next to the table, a number with times is more likely to be a row of it.
    const bool may_begin =
        has_letter(entry.code) || entry.is_plainly_one || is_apart(entry) || entry.first_column > 0;
    if (may_begin && entry.has_times && entry.row != header_row &&
        used.contains(folded(entry.code)))
      firsts.emplace(CellPlace{block.at(entry.row), entry.first_column}, &entry);
  }
  // A person's row has the shape of an entry. So next to the table, one must be in use, or follow
  // one that is, on the same side of the header and in as many cells.
  const auto belongs = [&](const LegendEntry& entry, bool is_used) {
    const auto place = firsts.find({block.at(entry.row), entry.first_column});
    if (place == firsts.end() || entry.row == header_row) return false;
    const LegendEntry& first = *place->second;
    if (is_apart(entry)) return entry.row >= first.row || entry.has_times || is_used;
    return (is_used && has_letter(entry.code)) ||
           (entry.row >= first.row && (entry.first_column > 0 || first.row > header_row) &&
            entry.last_column == first.last_column);
  };
  Legend legend;
  for (const LegendEntry& entry : entries) {
    const bool is_used = used.contains(folded(entry.code));
    if (firsts.empty() || (!belongs(entry, is_used) && !entry.is_plainly_one)) continue;
    const auto [known, is_new] =
        legend.codes.emplace(folded(entry.code), Word{entry.code, Sense::text, entry.meaning});
    if (!is_new && is_used && folded(known->second.text) != folded(entry.meaning))
      throw InputError(fmt::format("{}: row {}", origin, entry.row),
                       fmt::format("the legend has {} for {}, and also for {}", quote(entry.code),
                                   quote(entry.meaning), quote(known->second.text)));
    for (std::size_t k = entry.first_column; k <= entry.last_column; ++k) {
      legend.cells.emplace(entry.row, k);
      const bool is_understood = !entry.says_more &&
                                 (is_used || words.names.contains(folded(entry.code))) &&
                                 (entry.name.empty() || words.names.contains(entry.name));
      (is_understood ? legend.understood : in_doubt).emplace(entry.row, k);
    }
  }
  for (const CellPlace& cell : in_doubt) legend.understood.erase(cell);
  for (const auto& [place, first_used] : firsts) {
    const std::size_t first = legend.cells.lower_bound({place.first, 0})->first;
    for (std::size_t row = place.first;
         place.first > header_row && first <= place.first + 2 && row < first; ++row)
      legend.headers.insert(row);
  }
  return legend;
}

}  // namespace shiftclass::tables
