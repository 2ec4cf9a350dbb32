// Deterministic interleaving of the dual bound and the primal heuristics, so that neither starves
// the other. As in the deterministic mode of a parallel MIP solver, effort is counted in work and
// never in time, and threads exchange results only at synchronisation points.
//
// The caller works on the bound and reports its work. Each time that this adds up to one round, the
// results of the last round are collected, and a new round starts from a snapshot of the search.
// With an idle thread the heuristics run beside the caller. Without one they run when they are
// collected. They see the same snapshot either way, so that the number of threads changes only the
// time taken.
#pragma once

#include <atomic>
#include <thread>

#include "lib/search/bounds/lagrangian.hpp"
#include "lib/search/callbacks.hpp"
#include "lib/search/heuristics/primal_heuristic.hpp"
#include "lib/search/incumbent.hpp"

namespace shiftclass::search {

class HeuristicScheduler {
 public:
  /// It refers to all four.
  HeuristicScheduler(const PathModel& paths, const Callbacks& callbacks, Incumbent& incumbent,
                     const LagrangianBound& lagrangian);
  HeuristicScheduler(const HeuristicScheduler&) = delete;
  HeuristicScheduler& operator=(const HeuristicScheduler&) = delete;
  ~HeuristicScheduler();

  /// Runs the ejection search alone, for as long as it improves the incumbent quickly.
  void find_first_incumbent(const Rational& bound);
  /// The caller has done so much more work, and has this dual bound. Runs the rounds that are due.
  void account_for(std::int64_t work, const Rational& bound);
  /// The heuristics may dive on a copy of this, from the next round on.
  void share(const SmoothedDual& smoothed) {
    smoothed_dual_ = std::make_shared<const SmoothedDual>(smoothed);
  }
  /// At a limit: ends the round that is under way, and takes what it has found.
  void cancel();

 private:
  struct Run {
    PrimalHeuristic heuristic;
    std::optional<TaskShifts> found{};
    std::exception_ptr failure{};
  };

  void take_snapshot(const Rational& bound);
  void run_pending();
  void synchronise();

  const PathModel* paths_;
  const Callbacks* callbacks_;
  Incumbent* incumbent_;
  const LagrangianBound* lagrangian_;
  std::int64_t round_work_;
  std::int64_t owed_ = 0;  // The caller's work that no round has matched yet.
  std::shared_ptr<const SmoothedDual> smoothed_dual_;
  SearchSnapshot snapshot_;
  std::array<Run, 2> runs_;
  std::atomic<std::size_t> next_run_;  // The first that no thread has taken in this round.
  std::atomic<bool> is_cancelled_ = false;
  std::jthread helper_;
};

}  // namespace shiftclass::search
