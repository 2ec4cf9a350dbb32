#pragma once

#include <optional>
#include <vector>

#include "lib/search/bounds/simplex.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::search {

/// The duals of the simplex's basis, in exact arithmetic: those that leave each basic column no
/// reduced gain. Nothing is returned if the basis is singular after all, or `terminator` returns
/// true.
std::optional<std::vector<Rational>> exact_duals(const Simplex& simplex,
                                                 const SparseColumns& columns,
                                                 const std::vector<Rational>& gains,
                                                 const Terminator& terminator);

}  // namespace shiftclass::search
