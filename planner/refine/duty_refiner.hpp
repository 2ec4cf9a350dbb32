// Replanning and balancing on the model of planner/duties/, which has every rule.
#pragma once

#include "lib/runtime/budget.hpp"
#include "planner/duties/plan.hpp"
#include "planner/refine/refine.hpp"

namespace shiftclass::refining {

/// The other way seats a crew in order, which the skills of a crew do not allow.
bool is_for_duty_refiner(const Rules& rules);

/// It refers to the rota.
class DutyRefiner {
 public:
  /// `earlier` may be null. Throws InputError past a limit.
  DutyRefiner(const Rota& rota, const Schedule& schedule, const EarlierPlan* earlier);

  /// Returns whether it is proved that no plan of this value keeps more.
  bool keep_earlier_plan(const SolveOptions& options);
  /// The jobs that the earlier plan has with the same person stay there.
  Spread even_out(const Budget& budget);
  [[nodiscard]] Schedule schedule() const;

 private:
  void split_off_holders();
  [[nodiscard]] int worker_of(const Placement& placement) const;
  void take(const Schedule& schedule);
  [[nodiscard]] std::vector<duties::Time> loads(const duties::Plan& plan) const;

  const Rota* rota_;
  const EarlierPlan* earlier_;
  duties::Model model_;
  std::map<std::string, int> worker_named_;
  std::map<Holder, int> own_worker_;  // Of each machine of a shift that had a job.
  duties::Plan plan_;
};

}  // namespace shiftclass::refining
