// Hill climbing on the choices that a generator makes, so that any generator can be climbed.
#pragma once

#include <limits>
#include <vector>

#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

/// The nearness of what a climb looks for. It ends there.
inline constexpr int arrived = std::numeric_limits<int>::max();

/// Calls `make(Draw&)` up to `steps` times, each time with one or two of the choices changed that
/// made the nearest item so far, and returns that item. Ties go to the newer one.
template <class Make, class Nearness>
auto climb(Draw& draw, int steps, Make make, Nearness nearness) {
  constexpr std::size_t range = std::size_t{1} << 40;
  const auto replay = [&](std::vector<std::uint64_t>& choices) {
    std::size_t used = 0;
    Draw own([&] {
      if (used == choices.size()) choices.push_back(draw.below(range));
      return choices[used++];
    });
    auto item = make(own);
    choices.resize(used);
    return item;
  };
  std::vector<std::uint64_t> choices;
  auto best = replay(choices);
  for (int most = nearness(best); most != arrived && !choices.empty() && --steps > 0;) {
    std::vector<std::uint64_t> changed = choices;
    for (int k = draw.between(1, 2); k > 0; --k) draw.among(changed) = draw.below(range);
    auto item = replay(changed);
    const int near = nearness(item);
    if (near < most) continue;
    most = near;
    best = std::move(item);
    choices = std::move(changed);
  }
  return best;
}

}  // namespace shiftclass::verify
