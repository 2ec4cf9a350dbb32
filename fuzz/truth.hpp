#pragma once

#include "fuzz/target.hpp"
#include "shiftclass/reduction.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass {

inline void expect_true_if_accepted(const AnyProblem& instance, const Result& result,
                                    const verify::Answer& truth) {
  if (!check_any(instance, result).valid || truth.status == Status::unknown) return;
  if (result.status != Status::unknown) {
    expect((result.status == Status::infeasible) == (truth.status == Status::infeasible),
           "a false status is accepted");
  }
  expect(result.status != Status::optimal || result.value == truth.value,
         "a false optimum is accepted");
  if (!result.bound || !truth.value) return;
  expect(problem_of(instance) == Problem::mscs ? result.bound >= truth.value
                                               : result.bound <= truth.value,
         "a false bound is accepted");
}

}  // namespace shiftclass
