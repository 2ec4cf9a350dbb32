// Evening out the working time: from the rota to its loads, and back.
#include <algorithm>
#include <cmath>
#include <map>

#include "lib/model/sorted.hpp"
#include "planner/refine/loads.hpp"
#include "planner/refine/refine.hpp"
#include "planner/rules/reduction.hpp"

namespace shiftclass {
namespace refining {
namespace {

class Balancer {
 public:
  Balancer(const Rota& rota, const Schedule& schedule, const EarlierPlan* earlier)
      : rota_(&rota),
        all_wanted_(with_jobs(rota, indices(rota.instance.jobs.size()), Problem::scs)),
        reduced_(rules::reduce_rota(all_wanted_, rules::steps_before("required"))),
        order_(indices_by(reduced_.job_of.size(),
                          [&](auto k) -> auto& { return reduced_.target.jobs[k].start; })),
        worker_of_(rota.instance.shifts.size()) {
    for (std::uint32_t w = 0; w < reduced_.workers.size(); ++w) {
      for (const std::size_t z : reduced_.workers[w].shifts) worker_of_[z] = w;
    }
    add_lanes(schedule);
    add_seats();
    seat_plan(schedule, earlier);
  }

  Spread run(Schedule& schedule, bool is_optimal, const Budget& budget) {
    const bool is_pinned = std::ranges::any_of(loads_.seats, &Loads::Seat::is_pinned);
    const std::int64_t enough = is_optimal && is_exact_ ? bound() : 0;
    anneal(loads_, enough, budget);
    const bool is_settled = loads_.spread() > enough && search_all(loads_, enough);
    schedule = plan();
    Spread spread = spread_of(schedule);
    spread.is_least =
        spread.least == spread.most ||
        (is_optimal && is_exact_ &&
         (loads_.spread() <= enough || (is_settled && has_every_lane_ && !is_pinned)));
    return spread;
  }

 private:
  [[nodiscard]] bool hires() const { return rota_->instance.problem == Problem::scd; }

  // Of a shift with more machines than work, one stays idle whatever is done, and stands for all.
  void add_lanes(const Schedule& schedule) {
    std::vector<std::int64_t> seats(reduced_.workers.size());
    for (const rules::Options& options : reduced_.options) {
      for (const std::uint32_t z : options) ++seats[reduced_.worker_of[z]];
    }
    std::vector<std::vector<std::int64_t>> used(seats.size());
    for (const Placement& placement : schedule)
      used[worker_of_[placement.shift]].push_back(placement.machine);
    for (std::uint32_t w = 0; w < seats.size(); ++w) {
      const std::vector<std::int64_t> busy = sorted_unique(std::move(used[w]));
      std::vector<std::int64_t> machines = busy;
      const std::int64_t wanted =
          seats[w] == 0 ? 0 : std::min(reduced_.workers[w].machines, seats[w] + 1);
      for (std::int64_t machine = 1; !hires() && std::ssize(machines) < wanted; ++machine) {
        if (!std::ranges::binary_search(busy, machine)) machines.push_back(machine);
      }
      if (hires() && wanted > 0 && (std::ssize(busy) < wanted || cost_of(w) == 0))
        has_every_lane_ = false;
      loads_.teams.push_back(
          {static_cast<int>(machine_of_.size()), static_cast<int>(machines.size())});
      for (const std::int64_t machine : machines) {
        lane_at_[{w, machine}] = static_cast<int>(machine_of_.size());
        machine_of_.push_back(machine);
        loads_.team_of.push_back(w);
      }
    }
  }

  // Lengths are counted in their greatest common divisor. Where that gives too great a number they
  // are rounded, and prove nothing.
  void add_seats() {
    std::vector<Rational> lengths;
    for (const std::size_t j : reduced_.job_of) lengths.push_back(length_of(j));
    Rational unit = gcd(lengths);
    const Rational coarsest = sum(lengths) / (std::int64_t{1} << 50);
    is_exact_ = unit >= coarsest;
    unit = std::max(unit, coarsest);
    const Axis axis = rank_times(reduced_.target);
    for (const std::size_t k : order_) {
      const std::size_t j = reduced_.job_of[k];
      const JobRules& own = rules_of_job(rota_->rules, j);
      Loads::Seat seat{.job = j,
                       .span = axis.jobs[k],
                       .length = (lengths[k] / unit).ceil().to_integer().value(),
                       .value = rota_->instance.jobs[j].value,
                       .may_drop = rota_->instance.problem == Problem::mscs && !own.required,
                       .is_single = own.people == 1};
      for (const std::uint32_t z : reduced_.options[k]) {
        if (loads_.teams[reduced_.worker_of[z]].size > 0)
          seat.teams.push_back(static_cast<std::uint32_t>(reduced_.worker_of[z]));
      }
      loads_.seats.push_back(std::move(seat));
    }
  }

  // Assigned seats come first among a job's, so that taking the first that fits seats them all.
  void seat_plan(const Schedule& schedule, const EarlierPlan* earlier) {
    std::vector<std::size_t> first(rota_->instance.jobs.size());
    for (std::size_t k = order_.size(); k-- > 0;) first[loads_.seats[k].job] = k;
    loads_.lane_of.assign(order_.size(), Loads::dropped);
    for (const Placement& placement : schedule) {
      const int lane = lane_at_.at({worker_of_[placement.shift], placement.machine});
      std::size_t k = first[placement.job];
      while (loads_.lane_of.at(k) != Loads::dropped || !loads_.can_do(lane, k)) ++k;
      loads_.lane_of[k] = lane;
      loads_.seats[k].is_pinned = earlier != nullptr && is_kept(*rota_, *earlier, placement);
    }
  }

  // It needs every plan of this value to place the same jobs, on as many machines.
  [[nodiscard]] std::int64_t bound() const {
    for (std::size_t k = 0; k < order_.size(); ++k) {
      const Loads::Seat& seat = loads_.seats[k];
      const bool is_dropped = loads_.lane_of[k] == Loads::dropped;
      if (seat.may_drop && !seat.teams.empty() &&
          (seat.value == 0 || (seat.value > 0 && is_dropped)))
        return 0;
    }
    for (std::size_t w = 0; !has_every_lane_ && w < reduced_.workers.size(); ++w) {
      if (cost_of(w) == 0 || cost_of(w) != cost_of(0)) return 0;
    }
    return least_spread(loads_, has_every_lane_);
  }

  [[nodiscard]] Schedule plan() const {
    Schedule schedule;
    for (std::size_t k = 0; k < order_.size(); ++k) {
      const int lane = loads_.lane_of[k];
      if (lane == Loads::dropped) continue;
      const std::uint32_t shift =
          *std::ranges::find(reduced_.options[order_[k]], loads_.team_of[lane],
                             [&](auto z) { return reduced_.worker_of[z]; });
      schedule.push_back({order_[k], shift, machine_of_[lane]});
    }
    return rules::lift_schedule(reduced_, schedule);
  }

  [[nodiscard]] Spread spread_of(const Schedule& schedule) const {
    std::vector<Rational> totals(machine_of_.size());
    for (const Placement& placement : schedule)
      totals[lane_at_.at({worker_of_[placement.shift], placement.machine})] +=
          length_of(placement.job);
    if (hires()) std::erase(totals, 0);
    if (totals.empty()) return {};
    return {std::ranges::min(totals), std::ranges::max(totals)};
  }

  [[nodiscard]] Rational length_of(std::size_t j) const {
    return rota_->instance.jobs[j].finish - rota_->instance.jobs[j].start;
  }

  [[nodiscard]] const Rational& cost_of(std::size_t w) const {
    return rota_->instance.shifts[reduced_.workers[w].shifts.front()].cost;
  }

  const Rota* rota_;
  Rota all_wanted_;
  rules::Reduced reduced_;
  std::vector<std::size_t> order_;        // For each seat of the loads, the reduced rota's.
  std::vector<std::uint32_t> worker_of_;  // For each shift of the rota.
  std::map<std::pair<std::uint32_t, std::int64_t>, int> lane_at_;
  std::vector<std::int64_t> machine_of_;  // For each lane.
  bool has_every_lane_ = true;            // No plan of this value has others.
  bool is_exact_ = true;
  Loads loads_;
};

}  // namespace
}  // namespace refining

Spread even_out(const Rota& rota, Schedule& schedule, const EarlierPlan* earlier, bool is_optimal,
                const SolveOptions& options) {
  const Budget budget(options);
  return refining::Balancer(rota, schedule, earlier).run(schedule, is_optimal, budget);
}

}  // namespace shiftclass
