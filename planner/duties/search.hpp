// Solving a rota that has limits or travel. docs/duties.md describes the method.
#pragma once

#include "planner/duties/plan.hpp"
#include "planner/rota/duty_certificate.hpp"

namespace shiftclass::duties {

struct Outcome {
  std::optional<Plan> plan{};
  std::optional<Rational> bound{};  ///< What the certificate proves, as proved_bound returns it.
  DutyCertificate certificate{};    ///< It has been checked.
  bool is_settled = false;          ///< The plan meets the bound, or there is proved to be none.
};

/// `start` is a plan to begin with, or empty.
Outcome search(const Model& model, const SolveOptions& options, const Plan& start = {});

/// As solve_rota, but it does not check the schedule against the rota.
Result solve_duties(const Rota& rota, const Model& model, const SolveOptions& options);

}  // namespace shiftclass::duties
