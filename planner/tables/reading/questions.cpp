#include "planner/tables/reading/questions.hpp"

#include <algorithm>

#include <fmt/core.h>

namespace shiftclass::tables {

void Questions::add(const InputError& error) {
  ++faults_;
  const auto* question = dynamic_cast<const Question*>(&error);
  const bool is_new = topics_.insert(error.what()).second;
  if ((question == nullptr || topics_.insert(question->topic).second) && is_new)
    asked_.emplace_back(error.what());
}

std::string Questions::text() const {
  constexpr std::size_t most_shown = 30;
  std::string lines;
  for (std::size_t k = 0; k < std::min(asked_.size(), most_shown); ++k)
    lines += fmt::format("\n  {}. {}", k + 1, asked_[k]);
  if (asked_.size() > most_shown)
    lines += fmt::format("\n  and {} more", asked_.size() - most_shown);
  return lines;
}

void Questions::require_none() const {
  if (asked_.size() == 1) throw InputError(asked_[0]);
  if (!asked_.empty())
    throw InputError(fmt::format("the tables raise {} questions:{}", asked_.size(), text()));
}

}  // namespace shiftclass::tables
