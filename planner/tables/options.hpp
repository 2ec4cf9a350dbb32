#pragma once

#include <optional>
#include <string>

#include "planner/rota/notation.hpp"

namespace shiftclass::tables {

/// What settles an ambiguous file. Messages name the flags of the command that set these.
struct SheetOptions {
  std::optional<Problem> problem{};
  std::string encoding{};
  std::optional<char> decimal_mark{};
  std::optional<DateOrder> date_order{};
  std::optional<int> offset{};          ///< Of the times that have none, in minutes.
  std::optional<Rational> day_start{};  ///< In minutes after midnight.
};

}  // namespace shiftclass::tables
