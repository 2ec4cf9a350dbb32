#include "planner/tables/guess/lists.hpp"

#include <algorithm>
#include <deque>
#include <stdexcept>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"

namespace shiftclass::tables {
namespace {

class Lists {
 public:
  Lists() {
    for (std::string_view line : split(words_text, "\n")) {
      if (line.starts_with('#')) continue;
      if (line.starts_with('[')) {
        by_name_[line] = &all_.emplace_back(WordList{std::string(line)});
        continue;
      }
      const auto* tag = std::ranges::find(listed_languages, line.substr(0, line.find(':')));
      const bool has_tag = line.find(':') == 2 && tag != listed_languages.end();
      const Languages languages =
          has_tag ? Languages().set(tag - listed_languages.begin()) : english;
      for (const std::string_view word : split(line.substr(has_tag ? 3 : 0), " "))
        take(replaced(word, "_", " "), languages);
    }
  }

  [[nodiscard]] const WordList& named(std::string_view name) const {
    const auto found = by_name_.find(name);
    if (found == by_name_.end())
      throw std::logic_error("words.txt has no list " + std::string(name));
    return *found->second;
  }
  [[nodiscard]] const std::deque<WordList>& all() const { return all_; }

 private:
  void take(const std::string& word, Languages languages) {
    if (word.starts_with('@')) {
      const WordList& other = named("[" + word.substr(1) + "]");
      for (const std::string& own : other.words) add(own, other.languages.at(own));
      return;
    }
    if (std::ranges::all_of(word, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
      return add(word, languages);
    add(folded(word), languages);
    // One letter without its accent is too often something else.
    if (const std::string plain = without_accents(folded(word)); plain.size() > 1)
      add(plain, languages);
  }

  void add(const std::string& word, Languages languages) {
    WordList& list = all_.back();
    Languages& known = list.languages[word];
    if (known.none()) list.words.push_back(word);
    known |= languages;
  }

  std::deque<WordList> all_;
  std::unordered_map<std::string_view, const WordList*> by_name_;
};

const Lists& the_lists() {
  static const Lists lists;
  return lists;
}

}  // namespace

bool is_listed_language(std::string_view language) {
  return std::ranges::count(listed_languages, language) > 0;
}

const WordList& word_list(std::string_view name) { return the_lists().named(name); }

std::vector<const WordList*> word_lists(std::string_view beginning) {
  std::vector<const WordList*> found;
  for (const WordList& list : the_lists().all()) {
    if (list.name.starts_with(beginning)) found.push_back(&list);
  }
  return found;
}

bool is_among(std::string_view word, std::string_view list) {
  return word_list(list).languages.contains(std::string(word));
}

bool is_one_of(std::string_view text, std::string_view list) {
  return text.size() < 40 && is_among(squeezed(text), list);
}

bool has_word(std::string_view text, std::string_view list) {
  const WordList& known = word_list(list);
  return std::ranges::any_of(
      words_of(text), [&](const std::string& word) { return known.languages.contains(word); });
}

bool has_phrase(std::string_view text, std::string_view list) {
  std::string spaced = " ";
  for (const std::string& word : words_of(text)) spaced += word + " ";
  return std::ranges::any_of(word_list(list).words, [&](const std::string& phrase) {
    return spaced.find(" " + phrase + " ") != std::string::npos;
  });
}

Terms listed_terms(Languages languages) {
  constexpr std::string_view beginning = "[term ";
  Terms terms;
  for (const WordList* list : word_lists(beginning)) {
    const std::string name =
        list->name.substr(beginning.size(), list->name.size() - beginning.size() - 1);
    const bool is_for_any = name != "and" && name != "or";
    std::ranges::copy_if(list->words, std::back_inserter(terms[name]),
                         [&](const std::string& word) {
                           return is_for_any || (list->languages.at(word) & languages).any();
                         });
  }
  return terms;
}

}  // namespace shiftclass::tables
