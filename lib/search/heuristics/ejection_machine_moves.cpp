// The moves of the ejection search that choose the machines in SCD: add, drop and swap, as in local
// search for facility location, with a tabu tenure on swaps.
//
// The profits of the Lagrangian bound act as reduced costs. A solution is worse than the bound by
// at least the loss on each machine that it hires, and the profit on each that it does not. So a
// machine whose loss is greater than the gap is never opened, which is reduced-cost fixing.
#include "lib/search/heuristics/ejection_search.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

constexpr double bound_tolerance = 1e-6;

}  // namespace

bool EjectionSearch::may_open(int shift) const {
  return std::ssize(assignment_.machines_of(shift)) < paths_->machines[shift] &&
         snapshot_->lagrangian_value + std::min(0.0, snapshot_->profits[shift]) >
             best_ + 1 - bound_tolerance;
}

int EjectionSearch::machine_to_open(int task) {
  const double spare = cost_cutoff() - assignment_.cost();
  if (spare < 1) return nowhere;
  std::optional<std::pair<double, double>> best;
  int chosen = nowhere;
  for (const int z : paths_->shifts_of(assignment_.item(task))) {
    ++work_;
    if (paths_->costs[z] > spare || !may_open(z)) continue;
    const std::pair appeal(snapshot_->profits[z],
                           static_cast<double>(paths_->arcs_of(z).size()) * (1 + uniform()));
    if (appeal <= best) continue;
    best = appeal;
    chosen = z;
  }
  return chosen == nowhere ? nowhere : assignment_.open(chosen);
}

void EjectionSearch::replace_machine(int machine, int shift) {
  chain_ = assignment_.machine(machine).slots;
  swapped_at_[assignment_.machine(machine).shift] = swapped_at_[shift] = moves_;
  assignment_.close(machine);
  const int opened = assignment_.open(shift);
  for (const PartialAssignment::Slot& slot : chain_) {
    if (paths_->fits(assignment_.item(slot.task), shift)) assignment_.place(slot.task, opened);
  }
  work_ += 20 * std::ssize(chain_);
}

// A new machine that can do the task replaces the open one that loses the least weight by it.
bool EjectionSearch::swap_machine(int task, double most_loss) {
  const std::span<const int> shifts = paths_->shifts_of(assignment_.item(task));
  int shift = nowhere;
  for (int tries = 0; tries < tuning::machine_swap_shifts && shift == nowhere; ++tries, ++work_) {
    const int own = shifts[below(shifts.size())];
    if (may_open(own) && moves_ - swapped_at_[own] > tuning::machine_swap_tenure) shift = own;
  }
  if (shift == nowhere) return false;
  const double excess = assignment_.cost() + paths_->costs[shift] - cost_cutoff();
  Insertion best{nowhere, most_loss};
  for (int seen = 0, machine = static_cast<int>(below(assignment_.machine_count()));
       seen < std::min(assignment_.machine_count(), tuning::machine_swap_candidates);
       ++seen, ++work_, machine = (machine + 1) % assignment_.machine_count()) {
    const PartialAssignment::Machine& own = assignment_.machine(machine);
    if (own.shift == nowhere || own.shift == shift ||
        paths_->costs[own.shift] < std::max(excess, 1.0) ||
        moves_ - swapped_at_[own.shift] <= tuning::machine_swap_tenure ||
        snapshot_->lagrangian_value - snapshot_->profits[own.shift] < best_ + 1 - bound_tolerance)
      continue;
    double loss = 0;
    for (std::size_t k = 0; k < own.slots.size() && loss < best.weight; ++k, work_ += 6) {
      const PartialAssignment::Slot& slot = own.slots[k];
      const bool is_clear = slot.span.to <= assignment_.item(task).span.from ||
                            assignment_.item(task).span.to <= slot.span.from;
      if (!is_clear || !paths_->fits(assignment_.item(slot.task), shift))
        loss += weights_[slot.task];
    }
    if (loss < best.weight) best = {machine, loss};
  }
  if (best.machine == nowhere) return false;
  replace_machine(best.machine, shift);
  assignment_.place(task, assignment_.machines_of(shift).back());
  return true;
}

// A cheaper machine replaces an open one, if it can do all or nearly all of its tasks.
void EjectionSearch::swap_for_cheaper_machine(double most_loss) {
  const auto task = static_cast<int>(below(weights_.size()));
  const std::span<const int> shifts = paths_->shifts_of(assignment_.item(task));
  const int shift = shifts[below(shifts.size())];
  const int machine = assignment_.machine_of(task);
  work_ += 10;
  if (machine == nowhere || !may_open(shift)) return;
  const double saving =
      1 - (paths_->costs[shift] / std::max(paths_->costs[assignment_.machine(machine).shift], 1.0));
  if (saving <= 0 || paths_->costs[assignment_.machine(machine).shift] == 0) return;
  double spare = saving * most_loss;
  for (const PartialAssignment::Slot& slot : assignment_.machine(machine).slots) {
    work_ += 6;
    if (!paths_->fits(assignment_.item(slot.task), shift) && (spare -= weights_[slot.task]) < 0)
      return;
  }
  replace_machine(machine, shift);
}

// The machine with the least profit goes, and of equal ones that with the fewest tasks. A cheaper
// machine with a profit comes in its place, if there is one.
void EjectionSearch::drop_machines() {
  const auto profit = [&](int shift) {
    return std::round(snapshot_->profits[shift] * tuning::profit_denominator);
  };
  while (assignment_.cost() > std::max(cost_cutoff(), 0.0)) {
    int worst = nowhere;
    std::pair<double, double> least;
    for (int machine = 0; machine < assignment_.machine_count(); ++machine, ++work_) {
      const PartialAssignment::Machine& own = assignment_.machine(machine);
      if (own.shift == nowhere || paths_->costs[own.shift] == 0) continue;
      const std::pair use(profit(own.shift),
                          static_cast<double>(own.slots.size()) / paths_->costs[own.shift]);
      if (worst != nowhere && use >= least) continue;
      worst = machine;
      least = use;
    }
    int cheaper = nowhere;
    for (int z = 0; z < paths_->shifts(); ++z, ++work_) {
      if (profit(z) >= 0 && profit(z) > least.first &&
          paths_->costs[z] < paths_->costs[assignment_.machine(worst).shift] && may_open(z) &&
          (cheaper == nowhere || profit(z) > profit(cheaper)))
        cheaper = z;
    }
    cheaper == nowhere ? assignment_.close(worst) : replace_machine(worst, cheaper);
  }
}

}  // namespace shiftclass::search
