// The network of a stretch of the time axis, in which the red machines are routed by a flow. It is
// acyclic and balanced, so that the arcs left over are a flow for the blue machines.
#pragma once

#include <optional>
#include <variant>
#include <vector>

#include "lib/flow/flow.hpp"
#include "lib/polynomial/routing.hpp"

namespace shiftclass {

/// Parallel unit arcs: equal jobs, or the idle machines of a gap.
struct Bundle {
  Span span{};
  std::int64_t count = 0;
  std::optional<std::size_t> first_job{};  ///< Into Stretch::jobs; nothing for idle machines.
};

struct Stretch {
  Span window{};
  std::vector<std::size_t> jobs{};
  std::vector<Bundle> bundles{};  ///< Clipped to the window.
};

Stretch stretch_of(const RankedInstance& ranked, const std::vector<std::int64_t>& idle, Span window,
                   std::vector<std::size_t> jobs);

struct ShiftColours {
  std::size_t shift = 0;
  bool left_red = false;
  bool right_red = false;  ///< Equal to left_red where there is no seam.
};

struct Colouring {
  std::vector<ShiftColours> shifts{};
  std::optional<int> seam{};
};

/// Without a seam: shifts[i] is red if is_red[i].
Colouring colouring_of(const std::vector<std::size_t>& shifts, const std::vector<bool>& is_red);

/// The stages that route a stretch, or the proof that its jobs have no schedule.
using Routed = std::variant<std::vector<Stage>, Part>;

/// Node v of the window is node v - window.from, and bundle i is arc i. The hubs of a seam are not
/// in it yet.
Network red_network(const RankedInstance& ranked, const Stretch& stretch,
                    const Colouring& colouring);

/// The jobs that a flow in that network makes red: the first so many of each bundle.
std::vector<std::size_t> red_jobs(const Stretch& stretch, const Flow& flow);

/// Lemma 9 on a stretch: one flow decides. The stage begins at `first_node`.
Routed route_without_seam(const RankedInstance& ranked, const Stretch& stretch,
                          const Colouring& colouring, int first_node);

/// Whether the hubs of a seam lie in a barrier.
struct Hubs {
  bool in = false;
  bool out = false;
};

/// Turns the barrier of a red network into prices that refute the stretch's jobs.
Part prices_from_barrier(const RankedInstance& ranked, const Stretch& stretch,
                         const Colouring& colouring, const std::vector<bool>& barrier,
                         Hubs hubs = {});

}  // namespace shiftclass
