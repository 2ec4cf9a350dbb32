// Replanning is the same search with another objective: the value, multiplied so that no number of
// wishes outweighs a unit of it, and 1 for each seat that is with its earlier holder. Balancing is
// simulated annealing on the sum of the squares of the working times, among plans of the same
// value.
#include "planner/refine/duty_refiner.hpp"

#include <cmath>

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "planner/duties/heuristics/moves.hpp"
#include "planner/duties/search.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::refining {
namespace {

using duties::Model;

// A seat of the job for as many of the workers as can have one, by augmenting paths. For each seat
// its worker, or -1.
std::vector<int> seated(const Model& model, const duties::ModelJob& job,
                        const std::vector<int>& workers) {
  std::vector<int> worker_in(job.seats.size(), -1);
  std::vector<bool> is_seen;
  const std::function<bool(int)> seat = [&](int w) {
    for (const bool displaces : {false, true}) {
      for (std::size_t k = 0; k < worker_in.size(); ++k) {
        if (is_seen[k] || (worker_in[k] >= 0) != displaces ||
            !std::ranges::binary_search(model.seats[job.seats[k]].workers, w))
          continue;
        is_seen[k] = true;
        if (displaces && !seat(worker_in[k])) continue;
        worker_in[k] = w;
        return true;
      }
    }
    return false;
  };
  for (const int w : workers) {
    is_seen.assign(worker_in.size(), false);
    seat(w);
  }
  return worker_in;
}

bool has_skilled_crews(const Rules& rules) {
  return std::ranges::any_of(rules.jobs, [](const JobRules& job) { return !job.crew.empty(); });
}

}  // namespace

bool is_for_duty_refiner(const Rules& rules) {
  return needs_duties(rules) || has_skilled_crews(rules);
}

DutyRefiner::DutyRefiner(const Rota& rota, const Schedule& schedule, const EarlierPlan* earlier)
    : rota_(&rota), earlier_(earlier), model_(duties::duty_model(rota)) {
  for (int w = 0; w < std::ssize(model_.workers); ++w)
    worker_named_.emplace(worker_name(rota, model_.workers[w].shift), w);
  if (earlier != nullptr) split_off_holders();
  take(schedule);
}

// Each machine that had a job becomes a worker of its own, so that a seat can wish for it.
void DutyRefiner::split_off_holders() {
  std::vector<std::vector<int>> wished(model_.jobs.size());
  std::vector<std::int64_t> left;
  for (const duties::Worker& worker : model_.workers)
    left.push_back(rota_->instance.shifts[worker.shift].machines);
  for (std::size_t j = 0; j < wished.size(); ++j) {
    for (const Holder& holder : earlier_->holders[j]) {
      const auto named = worker_named_.find(holder.name);
      if (named == worker_named_.end()) continue;
      const int w = named->second;
      const std::size_t shift = model_.workers[w].shift;
      const bool is_person = !rules_of_shift(rota_->rules, shift).person.empty();
      if (is_person != (holder.machine == 0) ||
          (!is_person && holder.machine > rota_->instance.shifts[shift].machines))
        continue;
      const auto [own, is_new] =
          own_worker_.try_emplace(holder, is_person ? w : static_cast<int>(model_.workers.size()));
      if (is_new && !is_person) {
        add_copy(model_, w).machines = 1;
        model_.workers[w].machines = --left[w];
      }
      wished[j].push_back(own->second);
    }
  }
  link_workers(model_);
  for (std::size_t j = 0; j < wished.size(); ++j) {
    const std::vector<int> wishes = seated(model_, model_.jobs[j], wished[j]);
    for (std::size_t k = 0; k < wishes.size(); ++k)
      model_.seats[model_.jobs[j].seats[k]].wish = wishes[k];
  }
  link_workers(model_);
}

int DutyRefiner::worker_of(const Placement& placement) const {
  const auto own = own_worker_.find(holder_of(*rota_, placement));
  if (own != own_worker_.end()) return own->second;
  if (!rules_of_shift(rota_->rules, placement.shift).person.empty())
    return worker_named_.at(worker_name(*rota_, placement.shift));
  return static_cast<int>(
      std::ranges::find(model_.workers, placement.shift, &duties::Worker::shift) -
      model_.workers.begin());
}

void DutyRefiner::take(const Schedule& schedule) {
  std::vector<std::multimap<int, std::int64_t>> crews(
      model_.jobs.size());  // Workers, and their machines.
  for (const Placement& placement : schedule)
    crews[placement.job].emplace(worker_of(placement), placement.machine);
  std::map<std::pair<int, std::int64_t>, std::vector<int>> seats_of;
  for (std::size_t j = 0; j < crews.size(); ++j) {
    std::vector<int> workers;
    for (const auto& [w, machine] : crews[j]) workers.push_back(w);
    const std::vector<int> worker_in = seated(model_, model_.jobs[j], workers);
    for (std::size_t k = 0; k < worker_in.size() && worker_in[k] >= 0; ++k)
      seats_of[{worker_in[k], crews[j].extract(worker_in[k]).mapped()}].push_back(
          model_.jobs[j].seats[k]);
  }
  for (auto& [machine, seats] : seats_of) {
    std::ranges::sort(seats, {}, [&](int s) { return model_.seats[s].start; });
    plan_.push_back({machine.first, std::move(seats)});
  }
}

bool DutyRefiner::keep_earlier_plan(const SolveOptions& options) {
  const std::int64_t factor = std::ssize(model_.seats) + 1;
  Model weighted = model_;
  Rational total = Rational(model_.worst_way.cost) * factor;
  for (const duties::ModelJob& job : model_.jobs) total += std::abs(job.value);
  for (const duties::Worker& worker : model_.workers)
    total += Rational(worker.cost) * worker.machines;
  if ((total * factor).numerator_bits() > limits::duty_bits)
    throw InputError("the values and costs have too many digits");
  for (duties::ModelJob& job : weighted.jobs) job.value *= factor;
  for (duties::Worker& worker : weighted.workers) worker.cost *= factor;
  weighted.ways.multiply_costs(factor);
  weighted.worst_way.cost *= factor;
  duties::Outcome outcome = duties::search(weighted, options, plan_);
  if (outcome.plan) plan_ = std::move(*outcome.plan);
  // An earlier holder wishes for one seat, and in a crew with skills might have kept another.
  return outcome.is_settled && !has_skilled_crews(rota_->rules);
}

std::vector<duties::Time> DutyRefiner::loads(const duties::Plan& plan) const {
  std::vector<duties::Time> all;
  std::vector<std::int64_t> used(model_.workers.size());
  for (const auto& [worker, seats] : plan) {
    ++used[worker];
    all.push_back(0);
    for (const int s : seats) all.back() += model_.seats[s].length();
  }
  for (std::size_t w = 0; w < used.size() && model_.problem != Problem::scd; ++w) {
    const duties::Worker& worker = model_.workers[w];
    const bool is_plenty = rules_of_shift(rota_->rules, worker.shift).person.empty() &&
                           worker.machines > 1 &&
                           rota_->instance.shifts[worker.shift].machines > std::ssize(worker.seats);
    if (used[w] < worker.machines || is_plenty) all.push_back(0);
  }
  if (all.empty()) all.push_back(0);
  return all;
}

Spread DutyRefiner::even_out(const Budget& budget) {
  constexpr int rounds = 400;
  constexpr int rounds_a_cooling = 100;
  const auto score = [&](const duties::Plan& plan) {
    const std::vector<duties::Time> all = loads(plan);
    double squares = 0;
    for (const duties::Time load : all)
      squares += static_cast<double>(load) * static_cast<double>(load);
    return std::pair(std::ranges::max(all) - std::ranges::min(all), squares);
  };
  duties::Roster roster(model_, plan_);
  duties::Moves moves(roster);
  const double typical = moves.meter().typical_length();
  auto best = score(plan_);
  for (int round = 0; round < rounds && best.first > 0 && !budget.spent(); ++round) {
    const double heat =
        round < rounds_a_cooling / 4
            ? 0
            : std::max(0.0, 1 - (1.25 * (round % rounds_a_cooling) / rounds_a_cooling));
    for (std::size_t left = std::clamp<std::size_t>(10 * model_.seats.size(), 200, 20'000);
         left > 0; --left) {
      const int seat = moves.random().below(model_.seats.size());
      if (roster.lane_of(seat) != duties::Roster::nowhere)
        moves.exchange_for_even_work(
            seat, 2 * typical * typical * std::pow(heat, 3) * moves.random().fraction());
    }
    if (const auto now = score(roster.plan()); now < best)
      std::tie(best, plan_) = std::pair(now, roster.plan());
  }
  const auto [least, most] = std::ranges::minmax(loads(plan_));
  return {model_.time_unit * least, model_.time_unit * most, least == most};
}

Schedule DutyRefiner::schedule() const {
  std::map<int, std::int64_t> own_machine;
  for (const auto& [holder, w] : own_worker_)
    own_machine[w] = std::max<std::int64_t>(1, holder.machine);
  Schedule schedule = duties::schedule_of(*rota_, model_, plan_);
  std::vector<std::int64_t> last(model_.workers.size());
  auto placement = schedule.begin();
  for (const auto& [w, seats] : plan_) {
    const std::string name = worker_name(*rota_, model_.workers[w].shift);
    ++last[w];
    while (own_worker_.contains({name, last[w]})) ++last[w];
    for (std::size_t k = 0; k < seats.size(); ++k)
      (placement++)->machine = own_machine.contains(w) ? own_machine[w] : last[w];
  }
  return schedule;
}

}  // namespace shiftclass::refining
