// Proving one reduction right on one symbolic source.
#pragma once

#include <functional>
#include <string>

#include "proofs/proofs.hpp"
#include "proofs/semantics.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::proofs {

struct SymbolicTarget {
  BasicInstance<Symbolic> instance{};
  Symbolic amount{};  ///< The offset, or for a source that is N3DM and a target that is MSCS the
                      ///< threshold.
};

/// The templates that the reduction's map and relation are instances of.
using SymbolicMap = std::function<SymbolicTarget(const SymbolicInstance&)>;

/// Proves, for all values of the source's variables that the Explorer's solver allows, that the
/// target is valid and that the answers are related as declared. Unless `smt2_stem` is empty, each
/// query that ends a proof is written to a file that begins with it.
ProofRow prove_reduction(const Reduction& shipped, const SymbolicMap& map,
                         const SymbolicInstance& source, const std::string& smt2_stem);

}  // namespace shiftclass::proofs
