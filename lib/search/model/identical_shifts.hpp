// Symmetry handling by aggregation. Shifts that no job can tell apart, such as rooms of one kind,
// are searched as one shift with all their machines. The model is smaller, and the tree does not
// try each permutation of them.
#pragma once

#include <optional>

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass::search {

struct MergedShifts {
  Instance instance{};
  std::vector<std::vector<std::size_t>> members{};  ///< For each of its shifts.
};

/// Nothing if no two shifts are identical.
std::optional<MergedShifts> merge_identical_shifts(const RankedInstance& ranked);

/// The result for the instance that was ranked. The members of each shift are a pool of its
/// certificate.
Result split_merged_shifts(const RankedInstance& ranked, const MergedShifts& merged,
                           const Result& result);

}  // namespace shiftclass::search
