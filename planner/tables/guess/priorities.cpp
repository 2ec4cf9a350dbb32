#include "planner/tables/guess/priorities.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/formats/scanner.hpp"

namespace shiftclass::tables {
namespace {

// From 0 for the lowest.
std::optional<int> level_of_word(std::string_view text) {
  std::string word = squeezed(text);
  std::erase_if(word, [](char c) { return c >= '0' && c <= '9'; });
  for (const std::string& idle : word_list("[the word priority]").words)
    word = replaced(word, idle, "");
  const std::vector<const WordList*> ladder = word_lists("[priority ");
  for (const std::string& own : {word, word.starts_with('p') ? word.substr(1) : word}) {
    const auto found = std::ranges::find_if(
        ladder, [&](const WordList* list) { return list->languages.contains(own); });
    if (found != ladder.end()) return static_cast<int>(found - ladder.begin());
  }
  return std::nullopt;
}

// P1, "Priority 2", "Cat 1", "1st", or one of the letters A to E.
std::optional<int> place_in(std::string_view text) {
  const std::vector<std::string> words = words_of(text);
  if (words.size() == 1 && words[0].size() == 1 && words[0][0] >= 'a' && words[0][0] <= 'e')
    return words[0][0] - 'a' + 1;
  const auto number = std::ranges::find_if(
      words, [](const std::string& word) { return has_digit(word) && word.size() < 9; });
  const bool is_a_place = words.size() == 2 && number != words.end() &&
                          is_among(words[number == words.begin() ? 1 : 0], "[beside a place]");
  return is_a_place ? std::optional(whole_number(*number)) : std::nullopt;
}

// What a heading such as "priority (1 = highest)" or "priority, higher is better" says.
std::optional<bool> says_one_is_highest(const Column& column) {
  const std::vector<std::string> words = words_of(column.full_heading());
  const auto is_small = [](const std::string& word) { return is_among(word, "[small]"); };
  for (std::size_t k = 1; k + 1 < words.size(); ++k) {
    if (!is_small(words[k]) && !has_digit(words[k]) && !is_among(words[k], "[large]")) continue;
    std::size_t next = k + 1;
    while (next + 1 < words.size() && is_among(words[next], "[is]")) ++next;
    if (has_digit(words[next]) && !has_digit(words[k]))
      return is_small(words[k]) != is_small(words[next]);  // "highest = 1"
    const bool ends_a_range =
        k > 1 && has_digit(words[k - 1]) && has_digit(words[k]) && next + 1 < words.size();
    const bool is_good = is_among(words[next], "[good]");
    if (!ends_a_range && (is_good || is_among(words[next], "[bad]")))
      return is_small(words[k]) == is_good;
  }
  return std::nullopt;
}

}  // namespace

void settle_scale(Draft& jobs, std::size_t position) {
  Candidate& column = jobs.columns[position];
  const std::optional<bool> said =
      jobs.options->one_is_highest ? jobs.options->one_is_highest : says_one_is_highest(column);
  if (column.role == Role::value && said != true) return;
  const Values values = jobs.values(position);
  const bool are_places = most_are(values, [](auto text) { return place_in(text).has_value(); });
  const bool are_words =
      most_are(values, [](auto text) { return level_of_word(text).has_value(); }) ||
      (!are_places && !values.empty() && !most_are(values, has_digit));
  const bool one_is_highest = said.value_or(are_places || is_among(column.word, "[first is best]"));
  column.scale = are_words        ? Scale::words
                 : one_is_highest ? Scale::lower_first
                 : are_places     ? Scale::higher_first
                                  : Scale::values;
  column.is_doubtful = !are_words && !said;
  for (const std::string_view text :
       column.scale == Scale::values ? Values() : jobs.distinct_values(position)) {
    if (const std::optional<int> number = are_words ? level_of_word(text) : place_in(text))
      column.meanings.emplace(folded(text),
                              Word{std::string(text), Sense::text, std::to_string(*number)});
  }
}

}  // namespace shiftclass::tables
