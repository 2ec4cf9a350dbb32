// The lists of words.txt. Each is asked for by its name in brackets, such as "[off]".
#pragma once

#include <bitset>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "planner/tables/reading/words.hpp"

namespace shiftclass::tables {

/// The languages that words.txt has.
inline constexpr std::array<std::string_view, 5> listed_languages = {"en", "de", "fr", "es", "nl"};
using Languages = std::bitset<listed_languages.size()>;
inline constexpr Languages english = 1;
bool is_listed_language(std::string_view language);

struct WordList {
  std::string name{};
  std::vector<std::string> words{};  ///< In their order, each also without its accents.
  std::unordered_map<std::string, Languages> languages{};  ///< Of each of those.
};

/// Throws std::logic_error if there is none.
const WordList& word_list(std::string_view name);
/// Those whose names begin so, in their order.
std::vector<const WordList*> word_lists(std::string_view beginning);

/// The word is folded.
bool is_among(std::string_view word, std::string_view list);
/// The text is one of the words, but for its spaces and punctuation.
bool is_one_of(std::string_view text, std::string_view list);
bool has_word(std::string_view text, std::string_view list);

/// The same, for a list whose entries have several words.
bool has_phrase(std::string_view text, std::string_view list);

/// The words for "and" and "or" are of these languages, and the others of any.
Terms listed_terms(Languages languages);

/// words.txt, which CMake builds in.
extern const std::string_view words_text;

}  // namespace shiftclass::tables
