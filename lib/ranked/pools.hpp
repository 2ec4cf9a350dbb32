// Where thousands of shifts are on duty at once, a certificate that gave each its own prices would
// be too large to store, and the pairs of a job and a shift too many to check. Pools mend both.
// They need format 2, and so are used only then.
#pragma once

#include "lib/ranked/ranked_instance.hpp"

namespace shiftclass {

/// The same proof, with prices and branches for each shift of a pool.
Certificate without_pools(const Instance& instance, Certificate certificate);

/// The same proof, with pools if and only if it is large without.
Certificate pooled_if_large(const RankedInstance& ranked, Certificate certificate);

}  // namespace shiftclass
