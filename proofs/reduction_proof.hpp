#pragma once

#include "proofs/obligation.hpp"

namespace shiftclass::proofs {

/// Up to so many jobs, machines in a shift, and shifts.
struct Extent {
  int jobs = 4;
  int machines = 2;
  int shifts = 2;
};

struct ReductionProof {
  Reduction shipped{};
  SymbolicMap map{};
  /// It is proved for each of these. For N3DM `jobs` is t, and for arcs `machines` is the colours.
  std::vector<Extent> extents{};
  /// If not, and the reduction takes any shifts, each order of them is tried with one set of
  /// numbers.
  bool symbolic_shifts = true;
};

Statement statement_of(const ReductionProof& proof);

}  // namespace shiftclass::proofs
