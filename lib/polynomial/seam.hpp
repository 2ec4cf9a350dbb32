// Step 4 of the dichotomy (proofs/written/dichotomy.md): two flows decide, and a walk builds the
// schedule.
#pragma once

#include <functional>
#include <variant>

#include "lib/polynomial/red_flow.hpp"

namespace shiftclass {

/// A left red flow and a right red flow. For each bundle: how many of its arcs are red at its
/// tail, and how many at its head. The two differ only for a bundle that crosses the seam.
struct RedFlows {
  Flow left{};
  Flow right{};
};

/// The fewest arcs of a bundle that are red on both sides.
inline std::int64_t forced_overlap(std::int64_t left, std::int64_t right, const Bundle& bundle) {
  return std::max<std::int64_t>(0, left + right - bundle.count);
}

/// A stretch with a seam. It refers to the ranked instance and the stretch.
class Seam {
 public:
  /// Flows whose red arcs at the seam can overlap in exactly both_red(), or a refutation.
  using Joined = std::variant<RedFlows, Part>;

  Seam(const RankedInstance& ranked, const Stretch& stretch, Colouring colouring, int gap);

  /// n_RR: the machines on duty at the seam that are red on both sides.
  [[nodiscard]] std::int64_t both_red() const { return both_red_; }
  [[nodiscard]] std::int64_t least_overlap(const RedFlows& flows) const;
  [[nodiscard]] std::int64_t most_overlap(const RedFlows& flows) const;

  /// Flows with most_overlap >= n_RR.
  [[nodiscard]] Joined first_flow() const;
  /// Flows with least_overlap <= n_RR.
  [[nodiscard]] Joined second_flow() const;

  /// Of a bundled path that would carry `whole` units, how many to apply. `least_after(k)` is the
  /// least overlap once k are applied.
  using StepRule = std::function<std::int64_t(
      std::int64_t whole, const std::function<std::int64_t(std::int64_t)>& least_after)>;
  /// All, unless the least overlap would pass n_RR: then just enough to reach it.
  [[nodiscard]] std::int64_t step_size(
      std::int64_t whole, const std::function<std::int64_t(std::int64_t)>& least_after) const;
  /// Moves `from` towards `to` one path at a time, until its least overlap is at most n_RR.
  [[nodiscard]] RedFlows walk(RedFlows from, const RedFlows& to, const StepRule& step) const;

  /// The stages on the two sides, for flows that can overlap in exactly n_RR.
  [[nodiscard]] std::vector<Stage> stages(const RedFlows& flows) const;

 private:
  [[nodiscard]] Joined hub_flow(const Colouring& colouring) const;

  const RankedInstance* ranked_;
  const Stretch* stretch_;
  Colouring colouring_;
  int gap_;
  std::vector<std::size_t> crossing_;  // The bundles that cross the seam.
  std::int64_t both_red_ = 0;
};

/// The first flow, the second if that is not enough, and the walk if neither is.
Seam::Joined join_at_seam(const Seam& seam);

}  // namespace shiftclass
