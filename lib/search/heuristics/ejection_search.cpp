#include "lib/search/heuristics/ejection_search.hpp"

#include <cmath>
#include <memory>

#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
EjectionSearch::EjectionSearch(const PathModel& paths, unsigned seed)
    : paths_(&paths),
      assignment_(paths),
      insertions_(paths.item_of.size()),
      swapped_at_(paths.shifts(), -1000),
      random_(seed) {
  for (const int item : paths.item_of)
    weights_.push_back(paths.model->problem == Problem::mscs ? paths.items[item].value : 1);
}

double EjectionSearch::weight_of(std::span<const PartialAssignment::Slot> slots) const {
  double weight = 0;
  for (const PartialAssignment::Slot& slot : slots) weight += weights_[slot.task];
  return weight;
}

void EjectionSearch::start_from(const std::vector<int>& machines, const TaskShifts& shifts) {
  assignment_ = PartialAssignment(*paths_);
  has_started_ = true;
  for (int z = 0; z < paths_->shifts(); ++z) {
    for (int k = 0; k < machines[z]; ++k) assignment_.open(z);
  }
  for (int task = 0; std::cmp_less(task, shifts.size()); ++task) {
    if (shifts[task] == nowhere) continue;
    const std::vector<int>& own = assignment_.machines_of(shifts[task]);
    const auto free = std::ranges::find_if(own, [&](int machine) {
      return assignment_.overlapping(machine, assignment_.item(task).span).empty();
    });
    if (free != own.end()) assignment_.place(task, *free);
  }
}

void EjectionSearch::adopt(const TaskShifts& shifts) {
  start_from(paths_->machines, shifts);
  for (int machine = assignment_.machine_count(); machine-- > 0;) {
    if (assignment_.machine(machine).slots.empty() &&
        paths_->costs[assignment_.machine(machine).shift] > 0)
      assignment_.close(machine);
  }
}

void EjectionSearch::construct() {
  adopt({});
  for (int task = 0; std::cmp_less(task, weights_.size()); ++task) {
    const Insertion choice = cheapest_insertion(task);
    const int machine = choice.weight > 0 && paths_->model->problem == Problem::scd
                            ? machine_to_open(task)
                            : nowhere;
    if (machine != nowhere || choice.weight == 0)
      assignment_.place(task, machine != nowhere ? machine : choice.machine);
  }
}

EjectionSearch::Insertion EjectionSearch::cheapest_insertion(int task) {
  const PathModel::Item& item = assignment_.item(task);
  const std::span<const int> shifts = paths_->shifts_of(item);
  Insertion best;
  for (std::size_t seen = 0, k = below(shifts.size()); seen < shifts.size(); ++seen, ++k, ++work_) {
    for (const int machine :
         assignment_.machines_of(shifts[k < shifts.size() ? k : k - shifts.size()])) {
      work_ += 3;
      const double weight = weight_of(assignment_.overlapping(machine, item.span));
      if (weight == 0) return {machine, 0};
      if (weight >= best.weight) continue;
      if (const double noisy = weight * (1 + (tuning::ejection_noise * uniform()));
          noisy < best.weight)
        best = {machine, noisy};
    }
  }
  return best;
}

void EjectionSearch::insert(int task) {
  Insertion choice = cheapest_insertion(task);
  if (choice.weight > 0 && paths_->model->problem == Problem::scd) {
    if (const int machine = machine_to_open(task); machine != nowhere) {
      choice.machine = machine;
    } else if (choice.machine == nowhere || moves_ % tuning::moves_per_machine_swap == 0) {
      // A swap of machines must lose much less than the ejection would. Now and then one is made
      // whatever it loses, in case the machines are the wrong ones.
      const std::int64_t period =
          (tuning::forced_swap_moves_per_task * std::ssize(weights_)) + tuning::forced_swap_moves;
      const bool is_forced = moves_ % period == 0;
      if (swap_machine(task,
                       is_forced ? Insertion{}.weight : tuning::machine_swap_loss * choice.weight))
        choice.machine = nowhere;
    }
  }
  if (choice.machine != nowhere) assignment_.place(task, choice.machine);
  weights_[task] = 1 + std::pow(++insertions_[task], tuning::ejection_weight_exponent);
}

// What is ejected may find a place at once, or eject something of less value. If too much is lost
// all the same, the moves are taken back.
void EjectionSearch::insert_by_ejection_chain(int task) {
  const double least = assignment_.value() + (temperature_ * std::log(1 - uniform()));
  std::vector<std::pair<int, int>> undo;  // Tasks, and the machines that they had.
  std::vector<int> waiting = {task};
  for (std::size_t k = 0; k < std::min<std::size_t>(waiting.size(), tuning::longest_ejection_chain);
       ++k) {
    const Insertion choice = cheapest_insertion(waiting[k]);
    const std::span<const PartialAssignment::Slot> ejected =
        assignment_.overlapping(choice.machine, assignment_.item(waiting[k]).span);
    if (k > 0 && assignment_.value() >= least && weight_of(ejected) >= weights_[waiting[k]])
      continue;
    if (std::ranges::any_of(ejected,
                            [&](const PartialAssignment::Slot& slot) { return slot.task == task; }))
      continue;
    for (const PartialAssignment::Slot& slot : ejected) {
      undo.emplace_back(slot.task, choice.machine);
      waiting.push_back(slot.task);
    }
    undo.emplace_back(waiting[k], nowhere);
    assignment_.place(waiting[k], choice.machine);
  }
  if (assignment_.value() >= least) return;
  for (; !undo.empty(); undo.pop_back()) {
    const auto [moved, machine] = undo.back();
    machine == nowhere ? assignment_.remove(moved) : assignment_.place(moved, machine);
  }
}

// Tasks of the chain that do not fit the other machine go to the pool, if they weigh little enough.
void EjectionSearch::kempe_swap(double allowed_loss) {
  work_ += 25;
  const auto task = static_cast<int>(below(weights_.size()));
  const std::span<const int> shifts = paths_->shifts_of(assignment_.item(task));
  const std::vector<int>& others = assignment_.machines_of(shifts[below(shifts.size())]);
  if (others.empty() || assignment_.machine_of(task) == nowhere) return;
  const std::array<int, 2> pair = {assignment_.machine_of(task), others[below(others.size())]};
  if (pair[0] == pair[1]) return;
  chain_.assign(1, {assignment_.item(task).span, task});
  for (std::size_t k = 0; k < chain_.size(); ++k) {
    const int own = assignment_.machine_of(chain_[k].task);
    const int other = pair[0] + pair[1] - own;
    work_ += 15;
    if (!paths_->fits(assignment_.item(chain_[k].task), assignment_.machine(other).shift)) {
      if ((allowed_loss -= weights_[chain_[k].task]) < 0) return;
      continue;
    }
    for (const PartialAssignment::Slot& slot : assignment_.overlapping(other, chain_[k].span)) {
      if (std::ranges::find(chain_, slot.task, &PartialAssignment::Slot::task) == chain_.end())
        chain_.push_back(slot);
    }
    if (chain_.size() > tuning::longest_kempe_chain) return;
  }
  std::array<int, tuning::longest_kempe_chain> destinations{};
  for (std::size_t k = 0; k < chain_.size(); ++k) {
    destinations.at(k) = pair[0] + pair[1] - assignment_.machine_of(chain_[k].task);
    assignment_.remove(chain_[k].task);
  }
  for (std::size_t k = 0; k < chain_.size(); ++k) {
    const int moved = chain_[k].task;
    if (paths_->fits(assignment_.item(moved), assignment_.machine(destinations.at(k)).shift))
      assignment_.place(moved, destinations.at(k));
  }
}

void EjectionSearch::keep_if_best() {
  const Problem problem = paths_->model->problem;
  if (problem != Problem::mscs && !assignment_.pool().empty()) return;
  for (int machine = 0; problem == Problem::scd && machine < assignment_.machine_count();
       ++machine) {
    const PartialAssignment::Machine& own = assignment_.machine(machine);
    if (own.shift != nowhere && own.slots.empty() && paths_->costs[own.shift] > 0)
      assignment_.close(machine);
  }
  if (assignment_.value() - assignment_.cost() <= best_) return;
  best_ = assignment_.value() - assignment_.cost();
  found_ = assignment_.shifts();
  work_ += std::ssize(weights_);
}

std::optional<TaskShifts> EjectionSearch::run_round(const SearchSnapshot& snapshot) {
  snapshot_ = &snapshot;
  const Problem problem = paths_->model->problem;
  best_ = std::max(best_, snapshot.incumbent_objective);
  // A better bound has other profits, and the machines that it leads to may be far from these.
  if (!has_started_ ||
      (problem == Problem::scd &&
       snapshot.lagrangian_value < last_lagrangian_value_ - tuning::restart_bound_gain))
    construct();
  last_lagrangian_value_ = snapshot.lagrangian_value;
  const auto tasks = std::ssize(weights_);
  for (keep_if_best(); work_ < snapshot.work_limit && best_ < snapshot.dual_bound; keep_if_best()) {
    ++work_;
    if (++moves_ % tuning::moves_per_poll == 0 && snapshot.terminator()) break;
    if (problem == Problem::scd && assignment_.cost() > cost_cutoff()) drop_machines();
    if (assignment_.pool().empty()) continue;
    const int task = assignment_.pool()[below(assignment_.pool().size())];
    if (problem == Problem::mscs) {
      // Annealing with reheating: each cooling takes twice as long as the last.
      const double age =
          std::log2(1 + (static_cast<double>(moves_) /
                         static_cast<double>(tuning::annealing_moves_per_task * tasks)));
      const double typical = std::min(weights_[task], weights_[below(weights_.size())]);
      temperature_ = tuning::annealing_temperature * typical * (1 - age + std::floor(age));
      insert_by_ejection_chain(task);
    } else {
      insert(task);
      if (problem == Problem::scd)
        swap_for_cheaper_machine(tuning::cheaper_swap_loss * weights_[task] /
                                 static_cast<double>(1 + assignment_.pool().size()));
    }
    for (int k = 0; k < tuning::kempe_swaps_per_move; ++k)
      kempe_swap(-temperature_ * std::log(1 - (temperature_ > 0 ? uniform() : 0)));
  }
  work_ = std::max<std::int64_t>(0, work_ - snapshot.work_limit);
  SHIFTCLASS_INVARIANT(assignment_.is_consistent());
  return std::exchange(found_, {});
}

PrimalHeuristic ejection_search(const PathModel& paths) {
  return [state = std::make_shared<EjectionSearch>(paths, 1)](const SearchSnapshot& snapshot) {
    return state->run_round(snapshot);
  };
}

}  // namespace shiftclass::search
