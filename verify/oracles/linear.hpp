// The linear relaxation in floating point, which guides a search, and decides when its solution or
// its duals hold in exact numbers. Z3 takes minutes on a few hundred jobs.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "lib/export/linear_model.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass::verify {

struct LinearOptimum {
  double gain = 0;               ///< The value, or minus the cost.
  std::vector<double> values{};  ///< Empty if there is no optimum.
  std::vector<double> duals{};
};

/// Each gain is raised by what `tilt` returns.
LinearOptimum linear_optimum(const LinearModel& model, const std::function<double()>& tilt,
                             const SolveOptions& limits = {});

/// As `relaxation_beats` for the linear relaxation. Where neither the rounded solution nor the
/// rounded duals prove the answer, it asks Z3, or gives up on a large instance.
std::optional<bool> linear_relaxation_beats(const Instance& instance,
                                            const std::optional<Rational>& optimum, bool feasible,
                                            const SolveOptions& limits = {});

}  // namespace shiftclass::verify
