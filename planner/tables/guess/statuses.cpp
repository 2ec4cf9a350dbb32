#include "planner/tables/guess/statuses.hpp"

namespace shiftclass::tables {
namespace {

// "Holiday cover", "back from leave" and "not cancelled" say the opposite of one of their words.
bool is_turned_round(std::string_view phrase) {
  const std::vector<std::string> words = words_of(phrase);
  if (words.size() < 2 || means_off(phrase) || is_one_of(phrase, "[off by not]")) return false;
  return is_among(words[0], "[turning round]") ||
         is_among(words[0] + " " + words[1], "[coming back]") ||
         is_among(words[1], "[turning round after]");
}

// The word is in the phrase, and does not just describe the next, as in "hospital transfer".
bool says_for_itself(std::string_view phrase, std::string_view list) {
  const std::vector<std::string> words = words_of(phrase);
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (!is_among(words[k], list)) continue;
    if (k + 1 == words.size() || has_digit(words[k + 1]) ||
        is_among(words[k + 1], "[after an absence]") || is_among(words[k + 1], "[days of weeks]") ||
        phrase.find_first_of("-(,:") != std::string_view::npos)
      return true;
  }
  return false;
}

std::optional<Word> taken_out(std::string_view text, const Draft& table, bool is_a_status) {
  if (is_turned_round(text)) return std::nullopt;
  const bool is_away = table.of_people &&
                       (has_word(text, "[surely away]") || says_for_itself(text, "[perhaps away]"));
  const bool has_dropped_out =
      is_a_status &&
      ((table.of_people && is_one_of(text, "[busy]")) || is_one_of(text, "[dropped out]") ||
       has_word(text, "[surely gone]") || says_for_itself(text, "[perhaps gone]"));
  const bool is_cancelled = has_word(text, "[cancelling]");
  if (!is_cancelled && !is_away && !has_dropped_out && !means_off(text)) return std::nullopt;
  return Word{std::string(text),
              is_cancelled ? Sense::cancelled : Sense::off,
              {},
              !means_off(text) && (!is_a_status || words_of(text).size() > 1)};
}

}  // namespace

Word status_meaning(std::string_view text, const Draft& table) {
  if (std::optional<Word> word = taken_out(text, table, true)) return std::move(*word);
  if (yes_or_no(text) == false) return {std::string(text), Sense::no};
  return {std::string(text),
          Sense::yes,
          {},
          !says_yes(text) && !means_whole_day(text) && !is_one_of(text, "[counts]")};
}

std::optional<Word> status_in_name(std::string_view text, const Draft& table, std::size_t column) {
  const bool is_a_sitting =
      is_one_of(text, "[lunch]") && std::ranges::any_of(table.values(column), [](auto other) {
        return has_word(other, "[other meals]");
      });
  return is_a_sitting ? std::nullopt : taken_out(text, table, false);
}

}  // namespace shiftclass::tables
