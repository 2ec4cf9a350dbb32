#include "planner/tables/guess/day_words.hpp"

#include <map>
#include <unordered_set>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/formats/cldr.hpp"
#include "planner/tables/formats/lengths.hpp"

namespace shiftclass::tables {
namespace {

struct DayWord {
  std::string word{};
  bool may_be_a_month = false;  // It stands beside a number.
  Cell cell{};

  // 1 to 7 for a weekday, 101 to 112 for a month, and 0 if the language lacks it.
  [[nodiscard]] int meaning_in(std::string_view language) const {
    int meaning = 0;
    for (const CldrName& name : cldr_names(word)) {
      if (name.language == language && (name.is_weekday || may_be_a_month))
        meaning = std::max(meaning, name.number + (name.is_weekday ? 0 : 100));
    }
    return meaning;
  }
};

class DayWords {
 public:
  explicit DayWords(const Draft& table)
      : table_(&table),
        terms_({{}, all_terms(*table.options, english | table.languages_of_headings())}) {
    for (std::size_t k = 0; k < table.columns.size(); ++k) {
      const Candidate& column = table.columns[k];
      if (!says_when(column.role) || column.role == Role::duration ||
          holds_lengths_or_breaks(column.role))
        continue;
      add(table.header_cell(k).part(column.day));
      for (const std::string_view day :
           column.is_made_up || column.role == Role::date ? table.days : Values())
        add(table.header_cell(k).part(day));
      for (const TableRow& row : table.rows) {
        if (k >= row.cells.size() || !has_letter(row.cells[k]) || holds_ticks(column.role))
          continue;
        // Among times, a word by itself is a code, such as the "Sa" of a shift.
        const bool may_be_a_code = holds_times(column.role) && !has_digit(row.cells[k]) &&
                                   (column.role > Role::finish || !table.is_days(row.cells[k]));
        if (!may_be_a_code) add(table.cell(row, k));
      }
    }
  }

  [[nodiscard]] std::vector<DayWord> take() { return std::move(words_); }

 private:
  static bool holds_lengths_or_breaks(Role role) {
    return role >= Role::break_start && role <= Role::break_length;
  }

  [[nodiscard]] bool is_a_term(const std::string& word) const {
    using enum Term;
    return terms_.weekdays(word).any() || terms_.month(word) > 0 ||
           is_among(word, "[symbols in times]") ||
           std::ranges::any_of(
               std::array{range, also, of, filler, from, ordinal, clock, noon, midnight, closed},
               [&](Term term) { return terms_.means(word, term); });
  }

  void add(const Cell& cell) {
    if (cell.text.size() > 200 || words_.size() > 100 || table_->decoded(cell.text) != cell.text)
      return;
    const bool has_a_number = has_digit(cell.text);
    for (std::string& word : possible_day_words(cell.text)) {
      if (seen_.insert(word + (has_a_number ? "0" : "")).second && !cldr_names(word).empty() &&
          !is_a_term(word))
        words_.push_back({std::move(word), has_a_number, cell});
    }
  }

  const Draft* table_;
  Spelling terms_;
  std::unordered_set<std::string> seen_;
  std::vector<DayWord> words_;
};

// Those that have the most of the words, the likeliest first. One abbreviation is too little to go
// by for a language that nothing else speaks for.
std::vector<std::string_view> languages_with_most(const std::vector<DayWord>& words,
                                                  Languages of_headings) {
  std::map<std::string_view, std::set<std::string>> known;
  std::set<std::string_view> has_a_full_name;
  for (const DayWord& own : words) {
    for (const CldrName& name : cldr_names(own.word)) {
      if (!name.is_weekday && !own.may_be_a_month) continue;
      known[name.language].insert(own.word);
      if (name.is_full || !name.is_weekday) has_a_full_name.insert(name.language);
    }
  }
  const auto merit = [&](std::string_view language) {
    const std::size_t k = std::ranges::find(listed_languages, language) - listed_languages.begin();
    return std::tuple(known.at(language).size(), language == "en",
                      is_listed_language(language) && of_headings[k], is_listed_language(language));
  };
  std::vector<std::string_view> best;
  for (const auto& [language, own] : known) {
    if (own.size() < 2 && !has_a_full_name.contains(language) && !is_listed_language(language))
      continue;
    if (!best.empty() && merit(language) > merit(best[0])) best.clear();
    if (best.empty() || merit(language) == merit(best[0])) best.push_back(language);
  }
  std::ranges::stable_sort(best, {}, preference_for);
  return best;
}

std::string meaning_in_english(int meaning) {
  const TermMeaning own = meaning > 100 ? TermMeaning{.month = meaning - 100}
                                        : TermMeaning{.weekdays = Weekdays().set(meaning - 1)};
  return own.names().front();
}

void ask_if_they_differ(const std::vector<DayWord>& words,
                        const std::vector<std::string_view>& languages, Draft& table) {
  for (const std::string_view other : languages) {
    for (const DayWord& own : words) {
      const int first = own.meaning_in(languages[0]);
      const int second = own.meaning_in(other);
      std::string& question = table.columns[own.cell.column].question;
      if (first == second || first == 0 || second == 0 || !question.empty()) continue;
      question =
          fmt::format("{}: {} is {} with --language {}, and {} with --language {}; say which",
                      own.cell.place(), quote(own.word), meaning_in_english(first), languages[0],
                      meaning_in_english(second), other);
      return;
    }
  }
}

}  // namespace

Terms all_terms(const SheetOptions& options, Languages languages) {
  Terms terms = listed_terms(languages);
  for (const auto& [name, words] : terms_given(options))
    std::ranges::copy(words, std::back_inserter(terms[name]));
  return terms;
}

std::vector<std::string> possible_day_words(std::string_view text) {
  const std::vector<std::string_view> runs = letter_runs(text);
  std::vector<std::string> words;
  for (std::size_t k = 0; k < runs.size(); ++k) {
    const bool may_go_on = k + 1 < runs.size() && runs[k].end() + 1 == runs[k + 1].begin();
    std::string both = may_go_on ? folded({runs[k].begin(), runs[k + 1].end()}) : "";
    if (may_go_on && !cldr_names(both).empty()) {
      words.push_back(std::move(both));
      ++k;
    } else if (runs[k].size() > 1) {
      words.push_back(folded(runs[k]));
    }
  }
  return words;
}

std::size_t preference_for(std::string_view language) {
  const std::vector<std::string>& usual = word_list("[languages]").words;
  return std::ranges::find(usual, language) - usual.begin();
}

std::vector<std::string> languages_of_days(Draft& table) {
  std::vector<DayWord> words = DayWords(table).take();
  std::vector<std::string> languages;
  const auto take = [&](std::string_view language) {
    if (std::ranges::count(languages, language) == 0) languages.emplace_back(language);
    std::erase_if(words, [&](const DayWord& own) { return own.meaning_in(language) != 0; });
  };
  for (const std::string& language : table.options->languages) take(language);
  for (std::vector<std::string_view> best;
       !(best = languages_with_most(words, table.languages_of_headings())).empty(); take(best[0]))
    ask_if_they_differ(words, best, table);
  take("en");
  return languages;
}

}  // namespace shiftclass::tables
