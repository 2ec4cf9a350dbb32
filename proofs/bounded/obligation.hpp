// Proving one reduction right on one symbolic source.
#pragma once

#include <functional>
#include <string>

#include "proofs/bounded/proofs.hpp"
#include "proofs/bounded/semantics.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::proofs {

/// The templates that a reduction's map, relation and facts are instances of.
struct SymbolicReduction {
  std::function<BasicInstance<Symbolic>(const SymbolicInstance&)> map{};
  /// The offset, or the threshold where only the target has an objective. If it is not given, 0.
  std::function<Symbolic(const SymbolicInstance&)> amount{};
  std::function<std::vector<BasicFact<Condition>>(const SymbolicInstance&,
                                                  const BasicInstance<Symbolic>&)>
      facts{};
};

/// Proves, for all values of the source's variables that the Explorer's solver allows, that the
/// target is valid, that the facts hold of it, and that the answers are related as declared. If
/// `shipped` is given, it must agree with the templates. Unless `smt2_stem` is empty, each query
/// that the proof rests on is written to a file that begins with it.
ProofRow prove_reduction(const Reduction* shipped, const SymbolicReduction& reduction,
                         const SymbolicInstance& source, const std::string& smt2_stem);

}  // namespace shiftclass::proofs
