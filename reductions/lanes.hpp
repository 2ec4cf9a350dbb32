// The construction that shows MSCS to be hard with equal values: proofs/written/equal-values.md.
//
// Each variable has a block of time, and takes a value j from 1 to N. In the middle of its block
// there is one job too many, and to drop the spare job a_j is to choose j. That frees a machine in
// the sectors of the block that a_j covers. Each clause has two lanes of touching jobs, which start
// on the wrong shifts for their ends and must change places. They can do so only where both are cut
// and a machine is free, and they are cut outside the middles just where a literal would be true.
#pragma once

#include "reductions/toolkit.hpp"

namespace shiftclass::reduction {

/// The two shapes of an edge of G(S).
enum class EdgeShape : std::uint8_t { s1, s2 };

inline ShiftSet set_of_shape(EdgeShape shape) { return paper_set(shape == EdgeShape::s1 ? 1 : 2); }

struct Lanes {
  EdgeShape shape = EdgeShape::s1;
  std::int64_t blocks = 0;  ///< One for each variable.
  std::int64_t range =
      2;  ///< N, which is 2 or more. A block has 2N sectors, and its middle is N - 1 and N.
  /// For each clause, the sectors in which its lanes are cut, in order.
  std::vector<std::vector<std::int64_t>> cuts{};

  /// Sectors are numbered through all the blocks. Both arguments count from 0.
  [[nodiscard]] std::int64_t sector(std::int64_t block, std::int64_t within) const {
    return (2 * range * block) + within;
  }
};

/// On exactly S1 or S2. The spare jobs are "a2,1" for a_1 of block 2, and the fillers "f2,1" before
/// that job. The lanes of clause 3 are "p3,1", "p3,2", ... and "q3,1", "q3,2", ...
Instance instance_of(const Lanes& lanes);

/// All the jobs but one for each block.
Rational threshold_of(const Lanes& lanes);

/// The schedule that drops a_j for each block's value j. The values must satisfy each clause.
Schedule schedule_for(const Lanes& lanes, const std::vector<std::int64_t>& values);

/// Each block's value, by the start of the job that is dropped in its middle.
std::vector<std::int64_t> values_in(const Lanes& lanes, const Schedule& schedule);

}  // namespace shiftclass::reduction
