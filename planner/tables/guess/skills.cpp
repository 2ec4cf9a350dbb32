#include "planner/tables/guess/skills.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/guess/links.hpp"
#include "planner/tables/read/licences.hpp"

namespace shiftclass::tables {
namespace {

void add_skill(std::string& list, std::string_view name) {
  list.append(list.empty() ? "" : ", ").append(name);
}

// What follows the "except" of "all except hoist" or "all (not hoist)".
std::optional<std::string> exceptions_in(std::string_view cell) {
  std::string spaced = folded(cell);
  for (const auto& [mark, apart] : {std::pair{"(", " "}, {")", " "}, {",", ", "}, {";", "; "}})
    spaced = replaced(spaced, mark, apart);
  for (const std::string& word : word_list("[except]").words)
    spaced = replaced(spaced, fmt::format(" {} ", word), " \x1F ");
  const std::size_t first = spaced.find('\x1F');
  if (first == std::string::npos || !is_one_of(spaced.substr(0, first), "[every skill]"))
    return std::nullopt;
  return spaced.substr(first);
}

// "hoist insulin" and "A320 B737" are lists. "Swiss German" and "learning Spanish" are not.
bool is_listed_by_spaces(std::string_view cell, const Vocabulary& needed,
                         bool others_have_separators) {
  const std::vector<std::string_view> words = split(cell, " ");
  const auto is_needed = [&](std::string_view word) { return needed.contains(folded(word)); };
  const auto is_a_code = [](std::string_view word) {
    return has_digit(word) ||
           std::ranges::none_of(word, [](char c) { return c >= 'a' && c <= 'z'; });
  };
  return words.size() > 1 && std::ranges::any_of(words, is_needed) &&
         ((!others_have_separators && std::ranges::all_of(words, begins_in_lower_case)) ||
          std::ranges::all_of(words,
                              [&](auto word) { return is_needed(word) || is_a_code(word); }));
}

std::optional<Word> skills_held(std::string_view cell, const Vocabulary& needed,
                                bool has_separators) {
  Word word{std::string(cell), Sense::text, {}, true};
  if (const std::optional<std::string> exceptions = exceptions_in(cell)) {
    word.text = "*";
    for (const std::string_view name : skill_names(*exceptions))
      add_skill(word.text, "-" + std::string(name));
    return word;
  }
  const std::vector<std::string_view> names = skill_names(cell);
  const auto is_every = [](std::string_view name) {
    return means_all(trimmed(name.substr(0, name.find('('))));
  };
  const auto takes_away = [&](std::string_view name) {
    return has_word(name, "[takes a skill away]") && !needed.contains(folded(name));
  };
  const bool has_every = std::ranges::any_of(names, is_every);
  word.is_doubtful = std::ranges::any_of(names, takes_away) ||
                     (has_every && cell.find('(') != std::string_view::npos);
  if (has_every && !word.is_doubtful) return Word{word.written, Sense::all};
  if (word.is_doubtful) {
    word.text = has_every ? "*" : "";
    for (const std::string_view name : names) {
      if (!means_all(name))
        add_skill(word.text, (has_every && takes_away(name) ? "-" : "") + std::string(name));
    }
    return word;
  }
  const bool has_and = std::ranges::any_of(split(cell, " "), [](auto own) {
    return own == "&" || own == "+" || is_among(folded(own), "[term and]");
  });
  if (names.size() > 1 || has_and || needed.contains(folded(cell)) ||
      !is_listed_by_spaces(cell, needed, has_separators))
    return std::nullopt;
  for (const std::string_view name : split(cell, " ")) add_skill(word.text, name);
  word.is_doubtful = true;
  return word;
}

// A job that needs "any" needs none.
std::optional<Word> skills_asked(std::string_view cell) {
  std::vector<std::string_view> names = skill_names(cell);
  if (std::erase_if(names, [](std::string_view name) { return is_one_of(name, "[any skill]"); }) ==
      0)
    return std::nullopt;
  Word word{std::string(cell), names.empty() ? Sense::blank : Sense::text};
  for (const std::string_view name : names) add_skill(word.text, name);
  return word;
}

}  // namespace

Vocabulary skills_needed(const Draft& jobs) {
  Vocabulary needed;
  for (const std::size_t k : jobs.all(Role::licences)) {
    for (const std::string_view cell : jobs.distinct_values(k)) {
      for (const std::string_view name : skill_names(cell)) needed.insert(folded(name));
    }
  }
  for (const std::size_t k : jobs.all(Role::licence_flag))
    needed.insert(skill_of_flag(jobs.columns[k]));
  return needed;
}

Words meanings_of_skills(const Draft& table, std::size_t column, const Vocabulary& needed) {
  const Values cells = table.distinct_values(column);
  const bool has_separators =
      std::ranges::any_of(cells, [](auto cell) { return skill_names(cell).size() > 1; });
  Words words;
  for (const std::string_view cell : cells) {
    if (is_blank(cell)) continue;
    if (std::optional<Word> word = table.sheet == Sheet::jobs
                                       ? skills_asked(cell)
                                       : skills_held(cell, needed, has_separators))
      words.emplace(folded(cell), std::move(*word));
  }
  return words;
}

}  // namespace shiftclass::tables
