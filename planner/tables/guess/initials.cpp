#include "planner/tables/guess/initials.hpp"

#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/lists.hpp"

namespace shiftclass::tables {
namespace {

bool take_initial(std::string_view& rest, std::initializer_list<std::string_view> spellings) {
  for (const std::string_view spelling : spellings) {
    if (!rest.starts_with(spelling)) continue;
    rest.remove_prefix(spelling.size());
    return true;
  }
  return false;
}

}  // namespace

Weekdays weekdays_by_initials(std::string_view phrase) {
  const std::string word = squeezed(phrase);
  const bool has_a_dash = phrase.find_first_of("-\xE2") != std::string_view::npos;
  // "MF" is Monday and Friday, and "M-F" all five.
  for (const auto& [list, days] : {std::pair{"[term Mon-Fri]", 0b0011111},
                                   {"[term Sat-Sun]", 0b1100000},
                                   {"[term Mon-Sun]", 0b1111111}}) {
    if ((word != "mf" || has_a_dash) &&
        std::ranges::count(word_list(list).words, word, squeezed) > 0)
      return days;
  }
  std::string_view rest = word;
  Weekdays days;
  days[0] = take_initial(rest, {"mo", "m"});
  days[1] = !rest.starts_with("th") && take_initial(rest, {"tu", "t"});
  days[2] = take_initial(rest, {"we", "w"});
  days[3] = take_initial(rest, {"th", "r"}) || (days[1] && take_initial(rest, {"t"}));
  days[4] = take_initial(rest, {"fr", "f"});
  // S or T by itself could be either day.
  const bool both = take_initial(rest, {"ss"});
  days[5] = both || take_initial(rest, {"sa"});
  days[6] = both || take_initial(rest, {"su", "u"});
  return rest.empty() && word != "t" && !has_a_dash ? days : Weekdays();
}

}  // namespace shiftclass::tables
