#include "planner/tables/guess/phrases.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/contents.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view parts_of_days = "[parts of days]";
constexpr std::string_view days_of_weeks = "[days of weeks]";

}  // namespace

bool speaks_of_times(std::string_view text) {
  return has_word(text, parts_of_days) || has_word(text, days_of_weeks);
}

bool limits_hours(std::string_view remark) {
  return (has_word(remark, "[long absence]") && !has_word(remark, "[cover]")) ||
         has_phrase(remark, "[on leave]") ||
         (speaks_of_times(remark) && has_word(remark, "[limiting]"));
}

bool asks_for_a_crew(std::string_view remark) {
  const std::vector<std::string> words = words_of(remark);
  for (std::size_t k = 0; k + 1 < words.size(); ++k) {
    if (is_among(words[k], "[small crew]") && is_among(words[k + 1], "[crew noun]")) return true;
  }
  return is_one_of(remark, "[double crew]") ||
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
      if (is_among(words[before], "[picking]")) return true;
    }
  }
  return false;
}

bool mentions_hours(std::string_view text, const Draft& table) {
  std::string plain = lower_case(text);
  const bool has_until = has_word(plain, "[until]");
  for (const std::string& word : word_list("[until]").words)
    plain = replaced(plain, fmt::format(" {} ", word), "-");
  return std::ranges::any_of(split(plain, "()[],;"), [&](std::string_view part) {
    return table.is_range(part) && (has_until || part.find(':') != std::string_view::npos ||
                                    has_word(part, "[am or pm]") || speaks_of_times(part));
  });
}

}  // namespace shiftclass::tables
