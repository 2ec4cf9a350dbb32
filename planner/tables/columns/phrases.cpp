#include "planner/tables/columns/phrases.hpp"

#include <algorithm>

#include "lib/model/text.hpp"
#include "planner/tables/columns/contents.hpp"
#include "planner/tables/words.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view parts_of_days =
    " am pm morning mornings afternoon afternoons evening evenings night nights overnight "
    "early earlies late lates ";
constexpr std::string_view days_of_weeks =
    " mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday "
    "saturday "
    "sunday mondays tuesdays wednesdays thursdays fridays saturdays sundays weekend weekends "
    "weekday weekdays ";

}  // namespace

bool says_when(std::string_view text) {
  return has_word(text, parts_of_days) || has_word(text, days_of_weeks);
}

bool limits_hours(std::string_view remark) {
  return (has_word(
              remark,
              " maternity paternity sabbatical unavailable sick resigned suspended expired ") &&
          !has_word(remark, " cover ")) ||
         folded(remark).find("on leave") != std::string::npos ||
         (says_when(remark) && has_word(remark, " not no only never off cannot except away "));
}

bool asks_for_a_crew(std::string_view remark) {
  const std::vector<std::string> words = words_of(remark);
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    if (is_among(words[k], " 2 3 two three ") &&
        is_among(words[k + 1],
                 " carers staff person man handed nurses engineers drivers workers crew "))
      return true;
  }
  return is_among(squeezed(remark), " doubleup doublehanded doublehander doublecall ") ||
         (remark.find("2:1") != std::string_view::npos && words.size() < 5 &&
          std::ranges::count_if(words, has_digit) == 2 && std::ranges::count(words, "1") == 1);
}

bool picks_people(std::string_view remark, const Vocabulary& names) {
  const std::vector<std::string> words = words_of(remark);
  // In a sentence, "will" is no name.
  const auto is_name = [&](const std::string& word) {
    const std::size_t at = lower_case(remark).find(word);
    return names.contains(word) &&
           (words.size() <= 3 || at == std::string::npos || remark[at] != word[0]);
  };
  for (std::size_t k = 0; k < words.size(); ++k) {
    if (!is_name(words[k])) continue;
    if (k + 1 < words.size() && words[k + 1] == "only") return true;
    for (std::size_t before = k - std::min<std::size_t>(k, 2); before < k; ++before) {
      if (is_among(words[before], " not no never only avoid except but must ")) return true;
    }
  }
  return false;
}

bool mentions_hours(std::string_view text) {
  std::string plain = lower_case(text);
  const bool has_until = has_word(plain, " till til until ");
  for (const std::string_view word : {" till ", " til ", " until "})
    plain = replaced(plain, word, "-");
  return std::ranges::any_of(split(plain, "()[],;"), [&](std::string_view part) {
    return looks_like_range(part) && (has_until || part.find(':') != std::string_view::npos ||
                                      has_word(part, " am pm ") || says_when(part));
  });
}

}  // namespace shiftclass::tables
