#pragma once

#include <optional>
#include <vector>

#include "lib/search/bounds/simplex.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::engine {

/// The duals of the simplex's basis, in exact arithmetic: those that leave each basic column no
/// reduced gain. Nothing is returned if the basis is singular after all, or `stop` returns true.
std::optional<std::vector<Rational>> exact_duals(const Simplex& simplex,
                                                 const SparseColumns& columns,
                                                 const std::vector<Rational>& gains,
                                                 const std::function<bool()>& stop);

}  // namespace shiftclass::engine
