// The checker. It links no solver, and uses exact arithmetic only.
#pragma once

#include <string>

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass {

struct Verdict {
  bool valid = false;
  std::string reason{};  ///< What was established, or else the first fault.
};

/// Checks the solution and its value, but not the claim that nothing is better.
/// A result without a solution is not valid.
Verdict check_solution(const AnyProblem& instance, const Result& result);

/// Checks all that the result claims: solution, value, bound, optimality and infeasibility.
/// For a certificate that goes through a reduction, see check_any in reduction.hpp.
Verdict check(const Instance& instance, const Result& result);

}  // namespace shiftclass
