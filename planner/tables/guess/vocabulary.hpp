// The words in a column, for finding that two columns speak of the same things.
#pragma once

#include <set>

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// Folded: each cell, and each item where a cell is a list.
using Vocabulary = std::set<std::string>;

Vocabulary vocabulary_of(const Draft& table, std::size_t column);
Vocabulary vocabulary_of(const Draft& table, std::initializer_list<Role> roles);

/// Small numbers, yes and no stand in many columns by chance, and do not count.
std::size_t shared_words(const Vocabulary& first, const Vocabulary& second);

}  // namespace shiftclass::tables
