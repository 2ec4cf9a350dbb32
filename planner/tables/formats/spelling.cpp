#include "planner/tables/formats/spelling.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/cldr.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::size_t most_remembered = 10'000;

std::string key_of_word(std::string_view word) {
  const bool is_plain = std::ranges::all_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
  return is_plain ? std::string(word) : folded(word);
}

}  // namespace

Spelling::Spelling(Sources sources) : sources_(std::move(sources)) {
  for (const std::string& language : sources_.languages) {
    if (!is_cldr_language(language))
      throw InputError(quote(language) + " is not the code of a language, such as de, pl or pt");
  }
  for (const auto& [name, words] : sources_.terms) {
    const TermMeaning meaning = meaning_named(name).value_or(TermMeaning{});
    for (const std::string& word : words) entries_[key_of_word(word)].given.add(meaning);
  }
}

Spelling::Entry& Spelling::entry_of(std::string_view word) const {
  std::string key = key_of_word(word);
  if (const auto found = entries_.find(key); found != entries_.end()) return found->second;
  return entries_.size() < most_remembered ? entries_[std::move(key)] : passing_ = {};
}

const TermMeaning& Spelling::cldr_meaning(Entry& entry, std::string_view word) const {
  if (entry.in_cldr) return *entry.in_cldr;
  TermMeaning& meaning = entry.in_cldr.emplace();
  const std::vector<CldrName> names = cldr_names(key_of_word(word));
  for (const auto* languages : {&sources_.languages, &sources_.full_names_in}) {
    for (const std::string& language : *languages) {
      for (const CldrName& name : names) {
        if (name.language != language || (languages != &sources_.languages && !name.is_full))
          continue;
        meaning.add(name.is_weekday ? TermMeaning{.weekdays = Weekdays().set(name.number - 1)}
                                    : TermMeaning{.month = name.number});
      }
    }
  }
  return meaning;
}

bool Spelling::means(std::string_view word, Term term) const {
  const auto found = entries_.find(key_of_word(word));
  if (found == entries_.end() || !found->second.given.is(term)) return false;
  found->second.used.terms.set(static_cast<std::size_t>(term));
  return true;
}

Weekdays Spelling::weekdays(std::string_view word) const {
  Entry& entry = entry_of(word);
  if (entry.given.weekdays.any()) return entry.used.weekdays = entry.given.weekdays;
  return cldr_meaning(entry, word).weekdays;
}

int Spelling::month(std::string_view word) const {
  Entry& entry = entry_of(word);
  if (entry.given.month > 0) return entry.used.month = entry.given.month;
  return cldr_meaning(entry, word).month;
}

Weekdays Spelling::weekdays_in_phrase(std::string_view text) const {
  if (text.size() > 60) return {};
  if (const Weekdays known = weekdays(text); known.any() || !sources_.guess_weekdays) return known;
  const Weekdays guessed = sources_.guess_weekdays(text);
  if (guessed.any()) {
    Entry& entry = entries_[key_of_word(text)];
    entry.used.weekdays = entry.given.weekdays = guessed;
  }
  return guessed;
}

Terms Spelling::terms_used() const {
  Terms terms;
  for (const auto& [word, entry] : entries_) {
    for (const std::string& name : entry.used.names()) terms[name].push_back(word);
  }
  for (auto& [name, words] : terms) std::ranges::sort(words);
  return terms;
}

std::vector<std::string_view> split_at_term(std::string_view text, const Spelling& spelling,
                                            Term term, std::string_view symbols) {
  const std::vector<std::string_view> words = split(text, " ");
  std::vector<std::string_view> parts;
  const char* begin = text.begin();
  for (std::size_t k = 1; k + 1 < words.size(); ++k) {
    const bool is_symbol = words[k].size() == 1 && symbols.find(words[k]) != std::string_view::npos;
    if (!is_symbol && !spelling.means(words[k], term)) continue;
    parts.push_back(trimmed({begin, words[k].begin()}));
    begin = words[k].end();
  }
  parts.push_back(trimmed({begin, text.end()}));
  std::erase(parts, "");
  return parts;
}

}  // namespace shiftclass::tables
