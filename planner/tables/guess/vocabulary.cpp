#include "planner/tables/guess/vocabulary.hpp"

#include "planner/tables/cells/text.hpp"
#include "planner/tables/guess/contents.hpp"

namespace shiftclass::tables {

Vocabulary vocabulary_of(const Draft& table, std::size_t column) {
  if (table.columns[column].role == Role::of_person) return {folded(table.columns[column].heading)};
  Vocabulary words;
  for (const std::string_view text : table.values(column, 20'000)) {
    if (!words.insert(folded(text)).second) continue;
    for (const std::string_view item : split(text, ",;|/&+\n\r")) words.insert(folded(item));
  }
  return words;
}

Vocabulary vocabulary_of(const Draft& table, std::initializer_list<Role> roles) {
  Vocabulary words;
  for (const Role role : roles) {
    for (const std::size_t column : table.all(role)) words.merge(vocabulary_of(table, column));
  }
  return words;
}

std::size_t shared_words(const Vocabulary& first, const Vocabulary& second) {
  return std::ranges::count_if(first, [&](const std::string& word) {
    return second.contains(word) && !is_yes_or_no(word) && !means_all(word) &&
           (!looks_numeric(word) || word.size() > 3);
  });
}

}  // namespace shiftclass::tables
