// Shifts that no job can tell apart, such as rooms of one kind, are searched as one shift with all
// their machines. The model is smaller, and the search does not try each of them in turn.
#pragma once

#include <optional>

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass::engine {

struct Twins {
  Instance merged{};
  std::vector<std::vector<std::size_t>> members{};  ///< For each of its shifts.
};

/// Nothing if no shift has a twin.
std::optional<Twins> merge_twins(const RankedInstance& ranked);

/// The result for the instance that was ranked. The members of each shift are a pool of its
/// certificate.
Result split_twins(const RankedInstance& ranked, const Twins& twins, const Result& result);

}  // namespace shiftclass::engine
