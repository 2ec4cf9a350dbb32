#include "lib/search/heuristic_scheduler.hpp"

#include <system_error>

#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {

HeuristicScheduler::HeuristicScheduler(const PathModel& paths, const Callbacks& callbacks,
                                       Incumbent& incumbent, const LagrangianBound& lagrangian)
    : paths_(&paths),
      callbacks_(&callbacks),
      incumbent_(&incumbent),
      lagrangian_(&lagrangian),
      round_work_((tuning::round_work_per_arc * paths.pairs()) + tuning::round_work),
      runs_{{{belief_propagation(paths)}, {ejection_search(paths)}}},
      next_run_(runs_.size()) {
  snapshot_.work_limit = round_work_;
  snapshot_.terminator = [this] { return is_cancelled_ || callbacks_->terminator(); };
}

HeuristicScheduler::~HeuristicScheduler() { is_cancelled_ = true; }

void HeuristicScheduler::take_snapshot(const Rational& bound) {
  SHIFTCLASS_INVARIANT(!helper_.joinable());  // No other thread is reading it.
  if (const auto& objective = incumbent_->objective();
      objective && objective->to_double() > snapshot_.incumbent_objective) {
    snapshot_.incumbent_objective = objective->to_double();
    snapshot_.incumbent = paths_->tasks_of(*incumbent_->counts());
  }
  snapshot_.dual_bound = bound.to_double();
  snapshot_.lagrangian_value = lagrangian_->value;
  snapshot_.multipliers = lagrangian_->multipliers;
  snapshot_.profits = lagrangian_->profits;
  snapshot_.smoothed_dual = smoothed_dual_;
}

void HeuristicScheduler::run_pending() {
  for (std::size_t k = 0; (k = next_run_++) < runs_.size();) {
    try {
      runs_.at(k).found = runs_.at(k).heuristic(snapshot_);
    } catch (...) {
      runs_.at(k).failure = std::current_exception();
    }
  }
}

void HeuristicScheduler::synchronise() {
  run_pending();
  if (helper_.joinable()) helper_.join();
  for (auto& [heuristic, found, failure] : runs_) {
    if (failure) std::rethrow_exception(failure);
    const std::optional<TaskShifts> shifts = std::exchange(found, {});
    if (!shifts) continue;
    const Counts counts = paths_->counts_of(*shifts);
    SHIFTCLASS_INVARIANT(objective_of(*paths_->model, counts).has_value());
    incumbent_->offer(counts);
  }
}

void HeuristicScheduler::find_first_incumbent(const Rational& bound) {
  for (int idle = 0, rounds = 0; idle < tuning::opening_idle_rounds &&
                                 rounds < tuning::opening_rounds && incumbent_->objective() < bound;
       ++idle, ++rounds) {
    take_snapshot(bound);
    const std::optional<Rational> before = incumbent_->objective();
    next_run_ = runs_.size() - 1;
    synchronise();
    if (callbacks_->terminator()) break;
    if (incumbent_->objective() > before) idle = -1;
  }
}

void HeuristicScheduler::account_for(std::int64_t work, const Rational& bound) {
  for (owed_ += work;
       owed_ >= round_work_ && incumbent_->objective() < bound && !callbacks_->terminator();
       owed_ -= round_work_) {
    synchronise();
    if (incumbent_->objective() >= bound) return;
    take_snapshot(bound);
    next_run_ = 0;
    try {
      if (callbacks_->has_idle_thread()) helper_ = std::jthread([this] { run_pending(); });
    } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): `synchronise` runs them.
    }
  }
}

void HeuristicScheduler::cancel() {
  is_cancelled_ = true;
  synchronise();
}

}  // namespace shiftclass::search
