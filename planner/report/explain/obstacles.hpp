// What keeps a job from being done even if it were the only one.
#pragma once

#include "shiftclass/rota.hpp"

namespace shiftclass {

struct Obstacle {
  /// The first that applies.
  enum class Kind : std::uint8_t {
    none,
    hours,
    unstaffed,
    breaks,
    licence,
    level,
    allowed,
    assigned,
    crew,
    skill
  };
  Kind kind = Kind::none;
  std::int64_t able = 0;  ///< How many could work on it.
  std::string name{};     ///< Who is assigned to it, and cannot do it.
};

/// For each of these jobs. Throws InputError past the limit on pairs.
std::vector<Obstacle> obstacles_of(const Rota& rota, const std::vector<std::size_t>& jobs);

}  // namespace shiftclass
