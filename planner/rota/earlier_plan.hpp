// A plan that was made before the rota changed. Its people and shifts may be gone.
#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <vector>

namespace shiftclass {

/// A person, or one machine of a shift.
struct Holder {
  std::string name{};        ///< The person, or the id of the shift.
  std::int64_t machine = 0;  ///< 0 for a person.
  std::strong_ordering operator<=>(const Holder&) const = default;
};

struct EarlierPlan {
  /// For each job of today's rota, who had it, in order.
  std::vector<std::vector<Holder>> holders{};
  /// The jobs that somebody had, and that the rota has no more.
  std::vector<std::pair<std::string, std::vector<Holder>>> gone{};
};

}  // namespace shiftclass
