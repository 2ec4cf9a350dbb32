// From colours to shifts.
//
// The flows say which colour of machine carries each job, and the theory says that any split of a
// colour into machines is right. So one sweep hands each job an idle machine of its colour, and
// the begin and the end that a machine meets name its shift. The same sweep pastes the pieces.
#pragma once

#include <optional>
#include <vector>

#include "lib/solve/workload.hpp"

namespace shiftclass {

inline constexpr int blue = 0;
inline constexpr int red = 1;

struct Coloured {
  std::size_t index = 0;
  int colour = blue;
};

/// The colours from one node on. A job or shift that is not listed is blue.
struct Stage {
  int first_node = 0;
  std::vector<Coloured> jobs{};
  std::vector<Coloured> shifts{};
  /// At a seam: how many idle machines turn from red to blue, and from blue to red.
  /// Otherwise the stage begins at a cut, where the idle machines may take any colours.
  std::optional<std::pair<std::int64_t, std::int64_t>> idle_changes{};
};

/// The stages are in order; before the first, all is blue. Only `jobs` are placed.
ShiftChoice route(const Workload& work, const std::vector<std::size_t>& jobs,
                  const std::vector<Stage>& stages);

}  // namespace shiftclass
