// The words that may stand within a day, a time or a list. The parsers have no others: they know
// only digits, punctuation, and the international symbols am, pm, h, min, s, d, T, Z, UTC and GMT.
#pragma once

#include <functional>
#include <string>
#include <unordered_map>

#include "planner/tables/reading/words.hpp"

namespace shiftclass::tables {

/// It remembers what it was asked, so that it is for one thread.
class Spelling {
 public:
  struct Sources {
    /// CLDR's names of days and months in these. Where two disagree, the earlier counts.
    std::vector<std::string> languages{"en"};
    Terms terms{};  ///< They come before CLDR's.

    // While a reading is being guessed:
    std::vector<std::string> full_names_in{};  ///< More languages, without their abbreviations.
    std::function<Weekdays(std::string_view)> guess_weekdays{};  ///< Of a phrase such as "MWF".
  };

  /// Throws InputError for a language that CLDR lacks.
  explicit Spelling(Sources sources);

  /// Each takes a word in any letter case.
  [[nodiscard]] bool means(std::string_view word, Term term) const;
  [[nodiscard]] Weekdays weekdays(std::string_view word) const;
  /// From 1; 0 if it is none.
  [[nodiscard]] int month(std::string_view word) const;
  /// For a whole text that is no list of weekdays.
  [[nodiscard]] Weekdays weekdays_in_phrase(std::string_view text) const;

  /// The terms that were asked for and found so far, without the names from CLDR.
  [[nodiscard]] Terms terms_used() const;

 private:
  struct Entry {
    TermMeaning given{};
    TermMeaning used{};  // Of those that are given.
    std::optional<TermMeaning> in_cldr{};
  };

  [[nodiscard]] Entry& entry_of(std::string_view word) const;
  [[nodiscard]] const TermMeaning& cldr_meaning(Entry& entry, std::string_view word) const;

  Sources sources_;
  mutable std::unordered_map<std::string, Entry> entries_;
  mutable Entry passing_;  // For a word that there is no room to remember.
};

/// The parts of a list such as "Ana and Ben", between the words that mean the term, or that are one
/// of the `symbols`.
std::vector<std::string_view> split_at_term(std::string_view text, const Spelling& spelling,
                                            Term term, std::string_view symbols = "");

}  // namespace shiftclass::tables
