#include "planner/tables/guess/languages.hpp"

#include <map>
#include <set>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/table_file.hpp"
#include "planner/tables/formats/cldr.hpp"
#include "planner/tables/formats/days.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/guess/day_words.hpp"
#include "planner/tables/guess/initials.hpp"
#include "planner/tables/read/legend.hpp"
#include "planner/tables/read/titles.hpp"

namespace shiftclass::tables {
namespace {

// How much the first rows speak for each language: by full names of weekdays, by three names in one
// row or column (two for a listed language), and by dates that name their month.
std::map<std::string_view, std::size_t> signs_of_languages(std::span<const TableRow> rows) {
  std::map<std::string_view, std::set<std::string>> words;
  std::map<std::pair<std::string_view, std::ptrdiff_t>, std::map<int, std::string>>
      in_line;  // Columns are below 0.
  for (const TableRow& row : rows.first(std::min(rows.size(), most_title_rows))) {
    for (std::size_t k = 0; k < std::min<std::size_t>(row.cells.size(), 100); ++k) {
      const std::string& text = row.cells[k];
      const std::vector<std::string> own =
          text.size() <= 40 ? possible_day_words(text) : std::vector<std::string>();
      for (const std::string& word : own.size() <= 3 ? own : std::vector<std::string>()) {
        for (const CldrName& name : cldr_names(word)) {
          if (name.is_full && word.size() > 3 && (name.is_weekday || has_digit(text)))
            words[name.language].insert(word);
          if (!name.is_weekday) continue;
          in_line[{name.language, row.number}][name.number] = word;
          in_line[{name.language, -1 - static_cast<std::ptrdiff_t>(k)}][name.number] = word;
        }
      }
    }
  }
  for (const auto& [line, days] : in_line) {
    for (const auto& [number, word] : days) {
      if (days.size() >= (is_listed_language(line.first) ? 2 : 3)) words[line.first].insert(word);
    }
  }
  std::map<std::string_view, std::size_t> signs;
  for (const auto& [language, own] : words) signs[language] = own.size();
  return signs;
}

// Asks the spelling for each word that the reader will ask it for.
void parse_all_times(const Draft& table) {
  const Spelling& spelling = *table.spelling;
  std::unordered_set<std::string> seen;
  const auto parse = [&](const std::string& text, Role role) {
    if (!has_letter(text) || text.size() > 1000) return;
    std::string shape = text;
    std::ranges::replace_if(shape, [](char c) { return c >= '0' && c <= '9'; }, '0');
    if (!seen.insert(shape + static_cast<char>(role)).second) return;
    if (says_when(role) && !holds_times(role)) static_cast<void>(read_days(text, spelling));
    static_cast<void>(table.is_range(text));
    static_cast<void>(table.is_clock(text));
    static_cast<void>(is_day_heading(text, spelling));
    static_cast<void>(read_length(text, spelling));
  };
  for (const TableRow& title : table.titles) {
    for (const std::string_view word : letter_runs(title.cells.back()))
      static_cast<void>(spelling.month(word));
  }
  for (const TableRow& row : table.grid->rows) {
    const bool is_apart = row.number <= table.header_row || filled_cells(row) == 1;
    if (row.number < table.header_row)
      static_cast<void>(date_after(table.plan.week_title, row, spelling));
    for (std::size_t k = 0; k < row.cells.size(); ++k) {
      const Role role = k < table.columns.size() && row.number > table.header_row
                            ? table.columns[k].role
                            : Role::unused;
      if (is_apart || says_when(role)) parse(row.cells[k], role);
    }
  }
  for (const Candidate& column : table.columns) {
    for (const std::string* text : {&column.day, &column.slot}) parse(*text, Role::of_day);
  }
  for (const auto& [key, word] : table.given_words) parse(word.text, Role::of_day);
  if (table.legend_grid != nullptr)
    static_cast<void>(possible_entries(table.legend_grid->rows, spelling));
}

}  // namespace

Spelling::Sources likely_spelling(std::span<const TableRow> rows, const SheetOptions& options) {
  const std::map<std::string_view, std::size_t> signs = signs_of_languages(rows);
  std::vector<std::string_view> shown;
  for (const auto& [language, count] : signs) shown.push_back(language);
  std::ranges::stable_sort(shown, {}, [&](std::string_view own) {
    return std::pair(-static_cast<int>(signs.at(own)), preference_for(own));
  });
  shown.resize(std::min<std::size_t>(shown.size(), 2));
  Spelling::Sources sources{
      options.languages, all_terms(options, english), {"fr", "es"}, weekdays_by_initials};
  // A second language is seldom more than a relative of the first.
  if (!shown.empty()) sources.languages.emplace_back(shown[0]);
  sources.languages.insert(sources.languages.end(), {"en", "de", "nl"});
  if (shown.size() > 1) sources.full_names_in.emplace_back(shown[1]);
  return sources;
}

void settle_spelling(Draft& table, std::vector<std::string>& notes) {
  std::vector<std::string>& languages = table.plan.languages = languages_of_days(table);
  if (languages.size() > table.options->languages.size() &&
      languages[table.options->languages.size()] != "en")
    notes.push_back(
        fmt::format("{}: the names of days and months were taken to be in the language {}; "
                    "--language gives another",
                    table.origin, quote(languages[table.options->languages.size()])));
  Languages own = english | table.languages_of_headings();
  for (std::size_t k = 0; k < listed_languages.size(); ++k)
    own[k] = own[k] || std::ranges::count(languages, listed_languages.at(k)) > 0;
  const Terms terms = all_terms(*table.options, own);
  table.set_spelling({languages, terms, {}, weekdays_by_initials});
  parse_all_times(table);
  table.plan.terms = table.spelling->terms_used();
  // Without these two, next week's "hoist and insulin" would be one skill, and raise no question.
  for (const char* name : {"and", "or"}) table.plan.terms[name] = terms.at(name);
}

}  // namespace shiftclass::tables
