#pragma once

#include <string_view>

namespace shiftclass::tables {

/// Over lower-case text. It is cheap to copy, which is how a reading is tried and taken back.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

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
  /// With the accents of some languages' days and months.
  std::string_view letters() { return take_any("abcdefghijklmnopqrstuvwxyzáäéû"); }

  /// What stands between the two ends of a range, with the spaces around it.
  bool take_dash() {
    Scanner ahead = *this;
    ahead.take_any(" ");
    if (!ahead.take_one_of({"->", "--", "-", "\u2013", "\u2014", "\u2212", "\u2192", "~", "..",
                            "tot ", "t/m", "to", "until", "till", "through", "thru", "bis"}))
      return false;
    ahead.take_any(" ");
    *this = ahead;
    return true;
  }

 private:
  std::string_view rest_;
};

/// Of the first eight digits.
inline int whole_number(std::string_view digits) {
  int value = 0;
  for (const char digit : digits.substr(0, 8)) value = (10 * value) + (digit - '0');
  return value;
}

}  // namespace shiftclass::tables
