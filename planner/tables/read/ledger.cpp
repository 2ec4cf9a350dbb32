#include "planner/tables/read/ledger.hpp"

#include <algorithm>

namespace shiftclass::tables {

Ledger::Ledger(std::span<const TableRow> rows) {
  for (const TableRow& row : rows) {
    numbers_.push_back(row.number);
    starts_.push_back(entered_.size());
    for (const std::string& cell : row.cells) entered_.push_back(cell.empty());
  }
  starts_.push_back(entered_.size());
}

std::optional<std::size_t> Ledger::index_of(std::size_t row, std::size_t column) const {
  const auto is_there = [&] { return last_ < numbers_.size() && numbers_[last_] == row; };
  if (!is_there()) ++last_;
  if (!is_there()) last_ = std::ranges::lower_bound(numbers_, row) - numbers_.begin();
  if (!is_there() || starts_[last_] + column >= starts_[last_ + 1]) return std::nullopt;
  return starts_[last_] + column;
}

void Ledger::enter(std::size_t row, std::size_t column) {
  if (const std::optional<std::size_t> index = index_of(row, column)) entered_[*index] = true;
}

bool Ledger::has(std::size_t row, std::size_t column) const {
  const std::optional<std::size_t> index = index_of(row, column);
  return !index || entered_[*index];
}

}  // namespace shiftclass::tables
