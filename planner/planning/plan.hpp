// The steps from a rota to what people are told: solve, choose among the best plans, and explain.
#pragma once

#include "planner/report/report.hpp"
#include "shiftclass/planning.hpp"

namespace shiftclass {

inline bool has_wishes(const PlanOptions& options) {
  return options.balance || !options.previous.name.empty();
}

/// For N3DM, SAT and the like. Throws InputError if the options have a wish.
Result solve_without_shifts(const AnyProblem& instance, const PlanOptions& options);

/// It refers to the rota and the notation, and its report refers to it.
class Plan {
 public:
  /// Reads the earlier plan, if there is one. Throws InputError.
  Plan(const Rota& rota, const Notation& notation, PlanOptions options);
  Plan(const Plan&) = delete;
  Plan(Plan&&) = delete;
  Plan& operator=(const Plan&) = delete;
  Plan& operator=(Plan&&) = delete;
  ~Plan() = default;

  void solve();
  /// In place of solving: a result that was stored, or lifted.
  void take(Result result) { result_ = std::move(result); }
  /// Only if the result `needs_explaining`.
  void explain();

  [[nodiscard]] const Report& report() const { return report_; }

 private:
  void begin_step(const std::string& step) const;
  void refine_plan(const Rota& rota, Result& result);

  PlanOptions options_;
  std::optional<EarlierPlan> earlier_;
  Result result_;
  Explanation explanation_;
  Report report_;
};

}  // namespace shiftclass
