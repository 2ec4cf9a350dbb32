// What a table's own words mean. A `Word` is a whole cell, such as "sick". A `Term` is a word
// within a cell, such as the "till" of "9 till 5".
#pragma once

#include <bitset>
#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace shiftclass::tables {

enum class Sense : std::uint8_t {
  text,  ///< It is to be parsed: a time, a number, a list.
  blank,
  yes,  ///< Of a status: the row counts.
  no,
  off,
  cancelled,
  all_day,
  all,   ///< Anybody, or every skill.
  open,  ///< A place in a crew that nobody has yet.
};

struct Word {
  std::string written{};
  Sense sense = Sense::text;
  std::string text{};        ///< With Sense::text: what the cell stands for, such as "7:00-14:30".
  bool is_doubtful = false;  ///< The answer says how it was taken.

  /// As --word and a saved reading have it: the name of the sense, or the text.
  [[nodiscard]] std::string meaning() const;
};

/// The reverse of Word::meaning.
Word word_meaning(std::string written, std::string_view meaning);

/// By their folded text.
using Words = std::map<std::string, Word>;

/// Monday is 0.
using Weekdays = std::bitset<7>;

enum class Term : std::uint8_t {
  range,   ///< 9 *to* 5
  also,    ///< Mon *and* Wed
  either,  ///< Ana *or* Ben
  of,      ///< 2 *de* marzo
  filler,  ///< *every* Monday
  from,    ///< *from* 9 to 5
  ordinal,
  clock,  ///< 9 *Uhr*
  noon,
  midnight,
  closed,  ///< Mon-Sat 9-17, Sun *closed*
  seconds,
  minutes,
  hours,
  days,
};

/// All that one word can be.
struct TermMeaning {
  std::bitset<15> terms{};
  Weekdays weekdays{};
  int month = 0;  ///< From 1; 0 if it is none.

  [[nodiscard]] bool is(Term term) const { return terms[static_cast<std::size_t>(term)]; }
  void add(const TermMeaning& other);
  /// What `meaning_named` takes, for each of its parts.
  [[nodiscard]] std::vector<std::string> names() const;
};

/// "range", "and", "hours" and the other terms; "Jan" to "Dec"; "Mon", "Mon-Fri" or "Mon,Wed".
std::optional<TermMeaning> meaning_named(std::string_view name);

/// The words for each of those names.
using Terms = std::map<std::string, std::vector<std::string>>;

}  // namespace shiftclass::tables
