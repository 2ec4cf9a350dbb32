// Jobs on shifts, as 0/1 integers. In each shift the idle machines are carried from one instant to
// the next, which hands Z3's simplex the flow structure. With at-most constraints on Booleans it
// sees only a pigeonhole problem, and stalls on the gadgets of Lemmas 7 and 12.
#include <algorithm>
#include <map>

#include "verify/generators/draw.hpp"
#include "verify/oracles/z3_encoding.hpp"

namespace shiftclass::verify {
namespace {

class Encoder {
 public:
  Encoder(z3::solver& solver, const Instance& instance, std::optional<Relaxed> relaxed)
      : solver_(&solver),
        context_(&solver.ctx()),
        instance_(&instance),
        relaxed_(relaxed),
        gains_(*context_),
        changes_(instance.shifts.size()) {
    rank_times();
    if (instance.problem == Problem::mscs && !relaxed) find_clock();
  }

  Encoding run() {
    for (std::size_t j = 0; j < instance_->jobs.size(); ++j) add_job(j);
    for (std::size_t z = 0; z < instance_->shifts.size(); ++z) add_shift(z);
    Encoding encoding;
    for (const Use& use : uses_) encoding.choices.push_back(use.amount);
    gains_.push_back(context_->real_val(0));
    if (instance_->problem == Problem::mscs || instance_->problem == Problem::scd)
      encoding.gain = z3::sum(gains_);
    encoding.implied = [stretches = stretches_](const z3::expr& goal) {
      return limits_on_idle(stretches, goal);
    };
    encoding.solution = [instance = instance_, uses = uses_,
                         draw = Draw(uses_.size(), 0)](const z3::model& model) mutable {
      return schedule_of(*instance, uses, model, draw);
    };
    return encoding;
  }

 private:
  struct Use {
    std::size_t job, shift;
    int from, to;
    z3::expr amount;
  };

  // From one change in a shift to the next, by the clock.
  struct Stretch {
    z3::expr length, machines, idle;
  };

  // What a gain of at least `goal` implies: no stretch wastes more than all of them together may.
  static z3::expr limits_on_idle(const std::vector<Stretch>& stretches, const z3::expr& goal) {
    z3::expr spare = -goal;
    for (const auto& [length, machines, idle] : stretches)
      spare = (spare + (z3::max(length, goal.ctx().real_val(0)) * as_real(machines))).simplify();
    z3::expr_vector limits(goal.ctx());
    for (const auto& [length, machines, idle] : stretches) {
      if ((length > 0 && length > spare).simplify().is_true()) limits.push_back(idle <= 0);
    }
    return z3::mk_and(limits);
  }

  void rank_times() {
    std::vector<std::pair<z3::expr, const Rational*>> times;
    const auto add = [&](const Rational& time) {
      times.emplace_back(real_of(*context_, time), &time);
    };
    for (const Job& job : instance_->jobs) add(job.start), add(job.finish);
    for (const Shift& shift : instance_->shifts) add(shift.begin), add(shift.end);
    std::ranges::sort(times, [&](const auto& x, const auto& y) {
      return Z3_algebraic_lt(*context_, x.first, y.first);
    });
    int rank = 0;
    for (std::size_t i = 0; i < times.size(); ++i) {
      rank += i > 0 && !z3::eq(times[i - 1].first, times[i].first) ? 1 : 0;
      ranks_[times[i].second] = rank;
    }
  }

  [[nodiscard]] int at(const Rational& time) const { return ranks_.at(&time); }

  // Looks for a clock by which each job is worth its length, as in Lemma 7. The total value is then
  // the busy time, and Z3 sees at once that reaching the threshold leaves no machine idle.
  void find_clock() {
    std::map<int, std::vector<std::pair<int, z3::expr>>> links;
    for (const Job& job : instance_->jobs) {
      links[at(job.start)].emplace_back(at(job.finish), real_of(*context_, job.value));
      links[at(job.finish)].emplace_back(at(job.start), -real_of(*context_, job.value));
    }
    z3::expr latest = context_->real_val(0);
    for (const auto& entry : links) {
      std::vector<int> reached;
      if (clock_.emplace(entry.first, latest).second) reached.push_back(entry.first);
      for (std::size_t k = 0; k < reached.size(); ++k) {
        for (const auto& [other, length] : links.at(reached[k])) {
          const z3::expr time = (clock_.at(reached[k]) + length).simplify();
          const auto [known, is_new] = clock_.emplace(other, time);
          if (is_new) reached.push_back(other);
          if (z3::eq(known->second, time)) continue;
          clock_.clear();
          return;
        }
      }
      latest = clock_.at(entry.first);
    }
  }

  z3::expr fresh() {
    const z3::sort sort =
        relaxed_ != Relaxed::linear ? context_->int_sort() : context_->real_sort();
    const z3::expr variable = context_->constant(context_->int_symbol(variables_++), sort);
    solver_->add(variable >= 0);
    return variable;
  }

  static z3::expr as_real(const z3::expr& x) { return x.is_int() ? z3::to_real(x) : x; }

  [[nodiscard]] bool may_take(std::size_t z, const Job& job, int from, int to) const {
    const Shift& shift = instance_->shifts[z];
    const bool licensed =
        job.licence.empty() || std::ranges::count(shift.licences, job.licence) > 0;
    return licensed && shift.machines > 0 && at(shift.begin) <= from && to <= at(shift.end);
  }

  void add_job(std::size_t j) {
    const Job& job = instance_->jobs[j];
    const int start = at(job.start);
    const int finish = at(job.finish);
    z3::expr placed = context_->int_val(1);
    if (instance_->problem == Problem::mscs) {
      placed = fresh();
      solver_->add(placed <= 1);
      if (clock_.empty()) gains_.push_back(real_of(*context_, job.value) * as_real(placed));
    }
    const bool preempts = instance_->problem == Problem::preemptive_scs;
    const bool by_instant =
        preempts || relaxed_ == Relaxed::counting || relaxed_ == Relaxed::preemptive;
    bool lies_in_a_shift = preempts;
    std::map<std::size_t, z3::expr> before;
    for (int from = start, to = 0; from < finish; from = to) {
      to = by_instant ? from + 1 : finish;
      z3::expr_vector amounts(*context_);
      amounts.push_back(context_->int_val(0));
      for (std::size_t z = 0; z < instance_->shifts.size(); ++z) {
        const bool holds = may_take(z, job, start, finish);
        lies_in_a_shift = lies_in_a_shift || holds;
        if (!(preempts || relaxed_ == Relaxed::preemptive ? may_take(z, job, from, to) : holds))
          continue;
        const z3::expr amount = uses_.emplace_back(Use{j, z, from, to, fresh()}).amount;
        amounts.push_back(amount);
        solver_->add(amount <= 1);
        changes_[z][from].push_back(-amount);
        changes_[z][to].push_back(amount);
        if (preempts && before.contains(z))
          solver_->add(amount >= before.at(z));  // It stays until the end.
        before.insert_or_assign(z, amount);
      }
      solver_->add(z3::sum(amounts) == placed);
    }
    if (!lies_in_a_shift) solver_->add(placed == 0);
  }

  void add_shift(std::size_t z) {
    const Shift& shift = instance_->shifts[z];
    const z3::expr most = context_->int_val(std::min(shift.machines, std::ssize(instance_->jobs)));
    z3::expr idle = most;
    if (instance_->problem == Problem::scd) {
      idle = fresh();
      solver_->add(idle <= most);
      gains_.push_back(-real_of(*context_, shift.cost) * as_real(idle));
    }
    std::optional<int> before;
    for (const auto& [time, changes] : changes_[z]) {
      if (before && !clock_.empty()) {
        const z3::expr length = (clock_.at(time) - clock_.at(*before)).simplify();
        gains_.push_back(length * as_real(most - idle));
        stretches_.push_back({length, most, idle});
      }
      before = time;
      z3::expr_vector terms(*context_);
      terms.push_back(idle);
      for (const z3::expr& change : changes) terms.push_back(change);
      idle = fresh();
      solver_->add(idle == z3::sum(terms));
    }
  }

  // Each job takes a machine at random among those that are free, so that the maps of solutions
  // meet other numberings than the tidy one. SCD takes the lowest, to hire no more than it must.
  static Result schedule_of(const Instance& instance, std::vector<Use> uses, const z3::model& model,
                            Draw& draw) {
    if (instance.problem == Problem::preemptive_scs) return {.status = Status::feasible};
    std::erase_if(
        uses, [&](const Use& use) { return model.eval(use.amount, true).get_numeral_int() == 0; });
    std::ranges::stable_sort(uses, {}, &Use::from);
    std::map<std::pair<std::size_t, std::int64_t>, int> busy_until;
    Schedule schedule;
    for (const Use& use : uses) {
      std::vector<std::int64_t> free;
      for (std::int64_t m = 1;
           m <= std::min(instance.shifts[use.shift].machines, std::ssize(uses) + 2); ++m) {
        if (busy_until[{use.shift, m}] <= use.from) free.push_back(m);
      }
      const std::int64_t machine = instance.problem == Problem::scd ? free.at(0) : draw.among(free);
      busy_until[{use.shift, machine}] = use.to;
      schedule.push_back({use.job, use.shift, machine});
    }
    return {.status = Status::feasible, .schedule = std::move(schedule)};
  }

  z3::solver* solver_;
  z3::context* context_;
  const Instance* instance_;
  std::optional<Relaxed> relaxed_;
  std::map<const Rational*, int> ranks_;
  std::map<int, z3::expr> clock_;  // By rank; empty if there is none.
  z3::expr_vector gains_;
  std::vector<std::map<int, std::vector<z3::expr>>>
      changes_;  // Of each shift's idle machines, by time.
  std::vector<Use> uses_;
  std::vector<Stretch> stretches_;
  int variables_ = 0;
};

}  // namespace

Encoding encode(z3::solver& solver, const Instance& instance, std::optional<Relaxed> relaxed) {
  return Encoder(solver, instance, relaxed).run();
}

}  // namespace shiftclass::verify
