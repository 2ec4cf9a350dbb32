// Keeping an earlier plan. Once the machines are chosen, jobs bear on each other only within a run
// in which each overlaps an earlier one, so that each run is replanned alone. First nothing may
// move that can stay. Where that loses value, the jobs around the loss are set free, and at last
// all of them, which gives the proof.
#include <algorithm>

#include "lib/model/sorted.hpp"
#include "lib/runtime/budget.hpp"
#include "planner/refine/refine.hpp"
#include "planner/refine/wish_model.hpp"

namespace shiftclass {
namespace refining {
namespace {

using rules::helper;
using rules::Reduced;

// The seats of a job follow one another. Each who had the job takes the first that is open to them.
WishedMachines wishes_of(const Reduced& reduced, const EarlierPlan& earlier) {
  WishedMachines wished(reduced.job_of.size());
  for (std::size_t first = 0, last = 0; first < wished.size() && reduced.job_of[first] != helper;
       first = last) {
    const std::size_t j = reduced.job_of[first];
    while (last < wished.size() && reduced.job_of[last] == j) ++last;
    for (const Holder& holder : earlier.holders[j]) {
      const std::int64_t machine = std::max<std::int64_t>(holder.machine, 1);
      for (std::size_t seat = first; seat < last; ++seat) {
        const auto own = std::ranges::find_if(reduced.options[seat], [&](std::uint32_t z) {
          return reduced.worker_of[z] != helper && reduced.name_of_shift(z) == holder.name &&
                 machine <= reduced.target.shifts[z].machines;
        });
        if (wished[seat] || own == reduced.options[seat].end()) continue;
        wished[seat] = MachineId{*own, machine};
        break;
      }
    }
  }
  return wished;
}

// The reduction gives no place to a job of value 0, which could be kept at no loss.
Rota with_worthless_wanted(Rota rota, const EarlierPlan& earlier) {
  for (std::size_t j = 0; j < earlier.holders.size(); ++j) {
    Rational& value = rota.instance.jobs[j].value;
    if (value == 0 && !earlier.holders[j].empty() && rules_of_job(rota.rules, j).people == 1)
      value = 1;
  }
  return rota;
}

class Replanner {
 public:
  Replanner(const Rota& rota, const EarlierPlan& earlier, const SolveOptions& options)
      : rota_(&rota),
        earlier_(&earlier),
        budget_(options),
        wanted_(with_worthless_wanted(rota, earlier)),
        reduced_(rules::reduce_rota(wanted_, rules::steps_before("licences"))),
        wished_(wishes_of(reduced_, earlier)),
        crews_(rota.instance.jobs.size()) {
    for (std::size_t seat = 0; seat < wished_.size() && reduced_.job_of[seat] != helper; ++seat) {
      const std::size_t j = reduced_.job_of[seat];
      if (may_drop(j)) reduced_.target.jobs[seat].value = rota.instance.jobs[j].value;
    }
  }

  bool run(Schedule& schedule) {
    if (rota_->instance.problem == Problem::scd) choose_machines(schedule);
    for (const Placement& placement : schedule) crews_[placement.job].push_back(placement);
    std::vector<Run> runs;
    for (std::vector<std::size_t>& seats : rules::runs_of(reduced_.target.jobs))
      runs.push_back(run_of(std::move(seats)));
    // Each run gets its cheap tries before any gets its proof.
    for (int reach = 0; reach <= whole; ++reach) {
      auto open = std::ranges::count(runs, false, &Run::is_most);
      for (Run& own : runs) {
        if (own.is_most) continue;
        SolveOptions share = budget_.remaining();
        if (share.time_limit)
          *share.time_limit /= static_cast<double>(std::min<std::ptrdiff_t>(open--, 4));
        if (!budget_.spent()) try_with(own, reach, share);
      }
    }
    schedule.clear();
    for (const Schedule& crew : crews_) schedule.insert(schedule.end(), crew.begin(), crew.end());
    if (rota_->instance.problem == Problem::scd)
      return kept_in(schedule) ==
             std::ranges::count_if(wished_, &std::optional<MachineId>::has_value);
    return std::ranges::all_of(runs, &Run::is_most) && !has_worthless_wish();
  }

 private:
  static constexpr int whole = 3;  // As a reach: every seat is free.

  struct Run {
    std::vector<std::size_t> seats;
    std::vector<std::size_t> jobs{};
    std::vector<bool> free{};  // In the last try, or else where it lost value.
    Rational worth{};
    std::int64_t kept = 0;
    std::int64_t wishes = 0;
    bool is_most = false;
  };

  [[nodiscard]] std::int64_t kept_in(const Schedule& schedule) const {
    return std::ranges::count_if(schedule, [&](const Placement& placement) {
      return is_kept(*rota_, *earlier_, placement);
    });
  }

  // A crew's job of value 0 has no place in the reduced rota.
  [[nodiscard]] bool has_worthless_wish() const {
    for (std::size_t j = 0; j < crews_.size() && rota_->instance.problem == Problem::mscs; ++j) {
      if (wanted_.instance.jobs[j].value == 0 &&
          kept_in(crews_[j]) < std::ssize(earlier_->holders[j]))
        return true;
    }
    return false;
  }

  [[nodiscard]] bool may_drop(std::size_t j) const {
    return rota_->instance.problem == Problem::mscs && !rules_of_job(rota_->rules, j).required;
  }

  [[nodiscard]] Run run_of(std::vector<std::size_t> seats) const {
    Run run{std::move(seats)};
    for (const std::size_t seat : run.seats) {
      if (reduced_.job_of[seat] != helper) run.jobs.push_back(reduced_.job_of[seat]);
      run.wishes += wished_[seat] ? 1 : 0;
    }
    run.jobs = sorted_unique(std::move(run.jobs));
    run.free.resize(run.seats.size());
    for (const std::size_t j : run.jobs) {
      if (!crews_[j].empty() && may_drop(j)) run.worth += rota_->instance.jobs[j].value;
      run.kept += kept_in(crews_[j]);
    }
    run.is_most = run.kept >= run.wishes;
    return run;
  }

  void choose_machines(Schedule& schedule) {
    const std::vector<std::size_t> seats = indices(wished_.size());
    const WishModel model(reduced_, seats, wished_, nullptr);
    const std::optional<Rational> cost = rota_result_with(*rota_, schedule).value;
    Rational earlier_cost;
    for (const auto& machine_id : std::set(wished_.begin(), wished_.end()))
      earlier_cost += machine_id ? reduced_.target.shifts[machine_id->shift].cost : 0;
    for (const bool only_wished : {true, false}) {
      SolveOptions share = budget_.remaining();
      if (share.time_limit) *share.time_limit /= 2;
      const auto found =
          only_wished && earlier_cost > cost ? std::nullopt : model.hire(only_wished, share);
      Schedule other = rules::lift_schedule(reduced_, found.value_or(Schedule{}));
      if (!found || rota_result_with(*rota_, other).value > cost) continue;
      schedule = std::move(other);
      break;
    }
    // In SCD a worker is one shift of the reduced rota.
    std::vector<std::uint32_t> shift_of(rota_->instance.shifts.size());
    for (std::uint32_t z = 0; z < reduced_.worker_of.size(); ++z) {
      for (const std::size_t own : reduced_.workers[reduced_.worker_of[z]].shifts)
        shift_of[own] = z;
    }
    std::set<MachineId>& hired = hired_.emplace();
    for (const Placement& placement : schedule)
      hired.insert({shift_of[placement.shift], placement.machine});
    for (const auto& machine_id : wished_) {
      if (machine_id && reduced_.target.shifts[machine_id->shift].cost == 0)
        hired.insert(*machine_id);
    }
  }

  // Frees each seat that overlaps a free one. The seats are in order of start.
  void widen(Run& run) const {
    const std::vector<Job>& jobs = reduced_.target.jobs;
    const std::vector<bool> before = run.free;
    const Rational* until = nullptr;
    for (std::size_t k = 0; k < before.size(); ++k) {
      const Job& job = jobs[run.seats[k]];
      if (until != nullptr && job.start < *until) run.free[k] = true;
      if (before[k] && (until == nullptr || *until < job.finish)) until = &job.finish;
    }
    const Rational* next = nullptr;
    for (std::size_t k = before.size(); k-- > 0;) {
      if (next != nullptr && *next < jobs[run.seats[k]].finish) run.free[k] = true;
      if (before[k]) next = &jobs[run.seats[k]].start;
    }
  }

  void try_with(Run& run, int reach, const SolveOptions& options) {
    const std::vector<bool> before = run.free;
    widen(run);
    if (reach == whole) run.free.assign(run.free.size(), true);
    if (reach > 0 && run.free == before) return;
    const WishModel::Answer answer =
        WishModel(reduced_, run.seats, wished_, hired_ ? &*hired_ : nullptr)
            .grant(run.free, options);
    const Schedule schedule = rules::lift_schedule(reduced_, answer.schedule);
    std::map<std::size_t, Schedule> crews;
    for (const Placement& placement : schedule) crews[placement.job].push_back(placement);
    Rational worth;
    bool is_complete = true;
    for (const std::size_t j : run.jobs) {
      if (!may_drop(j)) is_complete = is_complete && crews.contains(j);
      if (may_drop(j) && crews.contains(j)) worth += rota_->instance.jobs[j].value;
    }
    for (std::size_t k = 0; reach == 0 && k < run.seats.size(); ++k) {
      const std::size_t j = reduced_.job_of[run.seats[k]];
      run.free[k] = j != helper && !crews_[j].empty() && !crews.contains(j);
    }
    if (is_complete && worth >= run.worth && kept_in(schedule) > run.kept) {
      for (const std::size_t j : run.jobs) crews_[j] = std::move(crews[j]);
      run.kept = kept_in(schedule);
    }
    run.is_most = run.kept >= answer.most_granted.value_or(run.wishes);
  }

  const Rota* rota_;
  const EarlierPlan* earlier_;
  Budget budget_;
  Rota wanted_;
  Reduced reduced_;
  WishedMachines wished_;
  std::optional<std::set<MachineId>> hired_;
  std::vector<Schedule> crews_;  // Of each job, in the best plan so far.
};

}  // namespace
}  // namespace refining

bool keep_earlier_plan(const Rota& rota, Schedule& schedule, const EarlierPlan& earlier,
                       const SolveOptions& options) {
  return refining::Replanner(rota, earlier, options).run(schedule);
}

}  // namespace shiftclass
