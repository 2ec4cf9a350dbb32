// An option that a question offers, with what it would do to a row.
#pragma once

#include "planner/tables/guess/draft.hpp"

namespace shiftclass::tables {

/// "--column 'Free=days' makes them the days of each row (Xan would work only on 'Thursday')".
/// `role` is as --column takes it, and `then` says what it does.
std::string advice(const Draft& table, std::size_t column, std::string_view role,
                   std::string_view then);

}  // namespace shiftclass::tables
