#include "planner/tables/guess/codes.hpp"

#include <map>

#include "planner/tables/formats/days.hpp"
#include "planner/tables/read/legend.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// "Early", "Long day", "Frühdienst".
bool names_a_shift(std::string_view text) {
  const auto is_such_a_word = [](const std::string& word) {
    return is_among(word, "[name of a shift]") || (word.size() == 1 && has_digit(word)) ||
           std::ranges::any_of(word_list("[name of a duty]").words, [&](const std::string& duty) {
             return word.ends_with(duty) &&
                    is_among(word.substr(0, word.size() - duty.size()), "[name of a shift]");
           });
  };
  return std::ranges::all_of(words_of(text), is_such_a_word);
}

bool speaks_of_time_off(std::string_view text) {
  return means_off(text) || has_word(text, "[off]") || has_word(text, "[absence]") ||
         has_word(text, "[busy]") || has_word(text, "[course]");
}

}  // namespace

Words codes_in(std::span<const TableRow> rows, std::span<const TableRow> legend,
               const Spelling& spelling) {
  const std::vector<LegendEntry> entries = possible_entries(legend, spelling);
  const bool is_own = rows.data() == legend.data();
  std::map<std::string, const LegendEntry*> timed;
  std::set<CellPlace> beginnings;
  for (const LegendEntry& entry : entries) {
    if (!entry.has_times) continue;
    timed.emplace(folded(entry.code), &entry);
    beginnings.emplace(entry.row, entry.first_column);
  }
  Words codes;
  constexpr std::size_t most_rows = 2000;
  for (const TableRow& row : rows.first(timed.empty() ? 0 : std::min(rows.size(), most_rows))) {
    for (std::size_t k = 1; k < row.cells.size(); ++k) {
      const std::string_view text = row.cells[k];
      if (text.size() > 60 || !may_be_a_code_in(Role::of_day, text)) continue;
      // The heading of a slot may have a day before its code.
      const std::size_t space = text.rfind(' ');
      const bool has_a_day =
          space != std::string_view::npos && is_day_heading(text.substr(0, space), spelling);
      const auto found = timed.find(folded(has_a_day ? text.substr(space + 1) : text));
      if (found == timed.end()) continue;
      const LegendEntry& entry = *found->second;
      const bool is_like_its_row =
          is_own && !entry.is_plainly_one &&
          (k == entry.first_column ||
           (k > entry.first_column && beginnings.contains({row.number, entry.first_column})));
      if (!is_like_its_row)
        codes.emplace(found->first, Word{entry.code, Sense::text, entry.meaning});
    }
  }
  // Such as "O = off", beside those with times.
  for (const LegendEntry& entry : codes.empty() ? std::vector<LegendEntry>() : entries) {
    if (!entry.has_times && means_off(entry.meaning))
      codes.emplace(folded(entry.code), Word{entry.code, Sense::text, entry.meaning});
  }
  return codes;
}

void judge_entry(const LegendEntry& entry, bool is_used, Draft& table) {
  const bool is_like_a_code =
      entry.code.size() <= 2 ||
      (entry.code.size() <= 4 && std::ranges::none_of(entry.code, [](char c) { return c >= 'a'; }));
  if (!is_used && (is_like_a_code || names_a_shift(entry.code)) &&
      (entry.has_times || means_off(entry.meaning)))
    table.plan.shift_names.insert(folded(entry.code));
  if (!entry.name.empty() && names_a_shift(entry.name)) table.plan.shift_names.insert(entry.name);
  const bool is_time_off =
      entry.has_times
          ? speaks_of_time_off(entry.name) || (!is_like_a_code && speaks_of_time_off(entry.code))
          : !means_off(entry.meaning) && speaks_of_time_off(entry.meaning);
  if (is_time_off) table.codes_of_time_off.insert(folded(entry.code));
}

void find_codes(Draft& table, std::span<const TableRow> rows, const std::vector<TableFile*>& files,
                const Grid* of_jobs) {
  table.codes = codes_in(rows, rows, *table.spelling);
  if (!table.codes.empty()) table.legend_grid = table.grid;
  for (TableFile* file : files) {
    for (const Workbook::Worksheet& worksheet : file->sheets()) {
      if (table.legend_grid != nullptr) return;
      if (is_set_aside(worksheet.name, table.options->ignored_sheets) ||
          has_word(worksheet.name, "[absence]"))
        continue;
      try {
        const Grid& other = file->sheet(worksheet);
        if (&other == table.grid || &other == of_jobs) continue;
        table.codes = codes_in(rows, other.rows, *table.spelling);
        // Any sheet may have a numbered list with times.
        const bool is_of_codes = has_word(worksheet.name, "[sheet of codes]") ||
                                 has_word(worksheet.name, "[heads a legend]");
        std::erase_if(table.codes,
                      [&](const auto& code) { return !is_of_codes && !has_letter(code.first); });
        if (!table.codes.empty()) table.legend_grid = &other;
      } catch (const InputError&) {
        continue;  // The sheet is then unread, with its fault in place of its text.
      }
    }
  }
}

}  // namespace shiftclass::tables
