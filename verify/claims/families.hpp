// The instances on which each method of `solve` is compared with the oracles.
#pragma once

#include "lib/structure/pieces.hpp"
#include "shiftclass/shift_set.hpp"
#include "verify/claims/claim.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

struct Family {
  std::string name{};
  std::string method{};
  Generator generate{};
  int usual_cases = 200;
  std::vector<std::string> must_reach{};
};

const std::vector<Family>& families();

/// A small tight instance of SCS, in which each job lies in a shift: counting says yes to it.
Instance small_tight_instance(Draw& draw, const ShiftSet& shifts);

/// Compares a solver's result with the true answer, and checks it as it would be stored.
Finding test_solver(const AnyProblem& instance, const Result& result, const Answer& truth,
                    bool certifies);

/// Whether its certificate is a tree, and not prices alone.
bool has_branch(const Result& result);

/// All that for_each_piece visits, for a small set.
std::vector<Piece> pieces_of(const Axis& axis, const std::vector<std::size_t>& chosen);

}  // namespace shiftclass::verify
