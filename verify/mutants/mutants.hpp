// Wrong reductions, solvers and checkers. They are built from the shipped parts, which know nothing
// of them.
#pragma once

#include "verify/claims/claims.hpp"

namespace shiftclass::verify {

std::vector<Claim> reduction_mutants();
std::vector<Claim> solver_mutants();
std::vector<Claim> checker_mutants();
std::vector<Claim> rota_mutants();
std::vector<Claim> duty_mutants();

inline Claim named(const std::string& name, Claim claim) {
  claim.name = name;
  return claim;
}

}  // namespace shiftclass::verify
