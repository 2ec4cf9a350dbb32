#pragma once

#include <string_view>

#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/spelling.hpp"

namespace shiftclass::tables {

/// Over lower-case text. It is cheap to copy, which is how a reading is tried and taken back.
class Scanner {
 public:
  Scanner(std::string_view text, const Spelling& spelling) : rest_(text), spelling_(&spelling) {}

  [[nodiscard]] const Spelling& spelling() const { return *spelling_; }

  [[nodiscard]] bool done() const { return rest_.empty(); }
  [[nodiscard]] std::string_view rest() const { return rest_; }

  bool take(std::string_view word) {
    if (!rest_.starts_with(word)) return false;
    rest_.remove_prefix(word.size());
    return true;
  }

  bool take_one_of(std::initializer_list<std::string_view> words) {
    for (const std::string_view word : words) {
      if (take(word)) return true;
    }
    return false;
  }

  std::string_view take_any(std::string_view characters) {
    const std::string_view run = rest_.substr(0, rest_.find_first_not_of(characters));
    rest_.remove_prefix(run.size());
    return run;
  }

  std::string_view digits() { return take_any("0123456789"); }
  std::string_view letters() {
    const std::string_view run = rest_.substr(0, leading_letters(rest_));
    rest_.remove_prefix(run.size());
    return run;
  }

  /// Takes the next word if it passes the test. A word may have two parts, as "segunda-feira" and
  /// "t/m" have, and is then tried whole first.
  template <class Test>
  bool take_word(Test test) {
    const std::size_t first = leading_letters(rest_);
    if (first == 0) return false;
    const bool may_go_on = rest_.substr(first, 1).find_first_of("-/' ") == 0;
    const std::size_t second = may_go_on ? leading_letters(rest_.substr(first + 1)) : 0;
    const std::size_t length = second > 0 && test(rest_.substr(0, first + 1 + second))
                                   ? first + 1 + second
                               : test(rest_.substr(0, first)) ? first
                                                              : 0;
    rest_.remove_prefix(length);
    return length > 0;
  }

  bool take(Term term) {
    return take_word([&](std::string_view word) { return spelling_->means(word, term); });
  }

  /// The same, with the spaces after it.
  bool skip(Term term) {
    const bool found = take(term);
    if (found) take_any(" ");
    return found;
  }

  /// What stands between the two ends of a range, with the spaces around it.
  bool take_dash() {
    Scanner ahead = *this;
    ahead.take_any(" ");
    if (!ahead.take_one_of({"->", "--", "-", "\u2013", "\u2014", "\u2212", "\u2192", "~", ".."}) &&
        !ahead.take(Term::range))
      return false;
    ahead.take_any(" ");
    *this = ahead;
    return true;
  }

 private:
  std::string_view rest_;
  const Spelling* spelling_;
};

/// Of the first eight digits.
inline int whole_number(std::string_view digits) {
  int value = 0;
  for (const char digit : digits.substr(0, 8)) value = (10 * value) + (digit - '0');
  return value;
}

}  // namespace shiftclass::tables
