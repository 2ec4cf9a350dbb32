// Belief propagation with reinforcement (Braunstein and Zecchina, Physical Review Letters 96,
// 2006), for rotas so tight that local search stalls.
//
// Messages pass between machines and jobs. Each machine tells each of its jobs the odds that it
// could take it, given how much the other jobs need it; the forward-backward algorithm gives those
// exactly. Each job tells each machine how much it needs it, which is 1 over the odds that the
// others offer. The odds thus carry the scarcity at a busy time to all the jobs around it.
// Reinforcement feeds each job's beliefs back to it as an external field, with a growing weight,
// until all have settled on a machine.
//
// In SCD, decimation comes first: the machines with the smallest partition functions are the least
// missed, and are closed until the cost meets the target. In MSCS, being dropped has odds that fall
// with the value. The ejection search repairs the assignment that is decoded in the end.
#include <memory>
#include <numeric>

#include "lib/search/heuristics/ejection_search.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/model/forward_backward.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

// A difference that is smaller than this part of its terms is noise.
constexpr double precision = 1e-12;

class BeliefPropagation {
 public:
  explicit BeliefPropagation(const PathModel& paths)
      : paths_(&paths), offered_(paths.items.size()) {}

  std::optional<TaskShifts> run_round(const SearchSnapshot& snapshot) {
    const FlushToZero flush_to_zero;
    // What the first attempts leave is tight, and this search is then the likeliest to succeed.
    for (work_ += snapshot.work_limit * std::clamp(attempts_, 1, tuning::belief_effort);
         work_ > 0 && !snapshot.terminator();) {
      if (stage_ == Stage::repairing) return run_repair(snapshot);
      if (stage_ == Stage::starting && !start(snapshot)) break;
      if (stage_ == Stage::diving) {
        dive(snapshot);
        continue;
      }
      pass();
      ++passes_;
      if (stage_ == Stage::decimating && passes_ >= tuning::passes_before_decimation &&
          passes_ % (length_ / tuning::decimation_period_divisor) == 0)
        decimate(snapshot);
      if (stage_ == Stage::reinforcing && passes_ % tuning::passes_per_reinforcement == 0)
        reinforce();
    }
    work_ = std::min<std::int64_t>(work_, 0);
    return std::nullopt;
  }

 private:
  enum class Stage : std::uint8_t { starting, diving, decimating, reinforcing, repairing };

  struct Edge {
    double odds = 0;
    float field = 1;
  };

  struct Machine {
    int shift = 0;
    std::vector<Edge> edges{};  // One for each arc.
    double log_partition = 0;   // Small if few jobs need this machine.
    double perturbation = 0;    // Added to that, so that each attempt closes others.
  };

  double uniform() { return static_cast<double>(random_() >> 11) * 0x1p-53; }

  // The machines of each shift to start with. In SCD those are one more than the incumbent uses,
  // and none if the shift's reduced cost rules out the target.
  [[nodiscard]] std::vector<int> machines_for(const SearchSnapshot& snapshot) const {
    std::vector<int> machines = paths_->machines;
    if (paths_->model->problem != Problem::scd || snapshot.incumbent.empty()) return machines;
    std::vector<std::vector<int>> busy_until(machines.size());
    for (std::size_t task = 0; task < snapshot.incumbent.size(); ++task) {
      const Span span = paths_->items[paths_->item_of[task]].span;
      std::vector<int>& own = busy_until[snapshot.incumbent[task]];
      const auto free = std::ranges::find_if(own, [&](int until) { return until <= span.from; });
      (free == own.end() ? own.emplace_back() : *free) = span.to;
    }
    for (std::size_t z = 0; z < machines.size(); ++z) {
      if (paths_->costs[z] == 0) continue;
      const bool is_fixed_to_zero =
          snapshot.lagrangian_value + snapshot.profits[z] < target_ - 1e-6;
      machines[z] =
          is_fixed_to_zero ? 0 : std::min(machines[z], static_cast<int>(busy_until[z].size()) + 1);
    }
    return machines;
  }

  bool start(const SearchSnapshot& snapshot) {
    // Attempts aim in turn at the dual bound, and at one step better than the incumbent.
    target_ = attempts_ % 2 == 0 || snapshot.incumbent.empty() ? snapshot.dual_bound
                                                               : snapshot.incumbent_objective + 1;
    passes_ = 0;
    // The last dive's machines, on which the ejection search alone found no solution.
    if (!dive_machines_.empty() && snapshot.incumbent_objective < dive_target_) {
      target_ = dive_target_;
      return build_factor_graph(std::exchange(dive_machines_, {}), snapshot);
    }
    if (snapshot.smoothed_dual && 2 * dives_ <= attempts_ + 2) {
      ++dives_;
      dive_dual_ = *snapshot.smoothed_dual;
      stage_ = Stage::diving;
      return true;
    }
    return build_factor_graph(machines_for(snapshot), snapshot);
  }

  // A dive on the smoothed dual rounds the number of machines of each shift.
  void dive(const SearchSnapshot& snapshot) {
    const std::vector<int> machines = dive_dual_->dive_step(
        tuning::dual_dive_force * ++passes_ / tuning::dual_dive_passes, random_);
    work_ -= paths_->pairs();
    if (passes_ < tuning::dual_dive_passes) return;
    target_ = -std::inner_product(machines.begin(), machines.end(), paths_->costs.begin(), 0.0);
    target_ = std::max(target_, snapshot.incumbent_objective + 1);
    dive_machines_ = machines;
    dive_target_ = target_;
    begin_repair(machines, {}, tuning::dual_dive_repair_passes);
  }

  bool build_factor_graph(const std::vector<int>& machines, const SearchSnapshot& snapshot) {
    std::int64_t edges = 0;
    for (int z = 0; z < paths_->shifts(); ++z)
      edges += machines[z] * std::ssize(paths_->arcs_of(z));
    if (edges > tuning::belief_edges) return false;
    const Problem problem = paths_->model->problem;
    const double typical =
        std::transform_reduce(paths_->items.begin(), paths_->items.end(), 0.0, std::plus(),
                              [](const auto& item) { return std::log(std::max(item.value, 1.0)); });
    const double beta = tuning::belief_inverse_temperatures.at(
                            attempts_ % tuning::belief_inverse_temperatures.size()) /
                        std::exp(typical / static_cast<double>(paths_->items.size()));
    dropping_.clear();
    for (const PathModel::Item& item : paths_->items)
      dropping_.push_back(problem == Problem::mscs ? std::exp(-std::min(beta * item.value, 200.0))
                                                   : 1e-24);
    machines_.clear();
    for (int z = 0; z < paths_->shifts(); ++z) {
      for (int k = 0; k < machines[z]; ++k) {
        Machine& machine = machines_.emplace_back(
            Machine{.shift = z,
                    .perturbation =
                        attempts_ < tuning::first_perturbed_attempt ? 0 : uniform() * uniform()});
        for (const PathModel::Arc& arc : paths_->arcs_of(z)) {
          const double multiplier =
              problem == Problem::mscs ? std::min(beta * snapshot.multipliers[arc.item], 200.0) : 0;
          machine.edges.push_back({tuning::first_odds * std::exp(-multiplier),
                                   static_cast<float>(1 + (tuning::field_noise * uniform()))});
        }
      }
    }
    // The lengths of the attempts are 1, 2, 4, 8, 16, 4, 8, 16, ... times the first.
    length_ = tuning::reinforcement_passes
              << (attempts_ < 2 ? attempts_ : 2 + ((attempts_ - 2) % 3));
    ++attempts_;
    stage_ = Stage::decimating;
    passes_ = 0;
    return true;
  }

  template <class Visit>
  void for_each_edge(Visit visit) {
    for (Machine& machine : machines_) {
      const std::span<const PathModel::Arc> arcs = paths_->arcs_of(machine.shift);
      for (std::size_t k = 0; k < arcs.size(); ++k) visit(machine, arcs[k].item, machine.edges[k]);
      work_ -= std::ssize(arcs) / 3;
    }
  }

  void pass() {
    offered_ = dropping_;
    for_each_edge([&](const Machine&, int item, const Edge& edge) {
      offered_[item] += edge.odds * edge.field;
    });
    for (Machine& machine : machines_) {
      const std::span<const PathModel::Arc> arcs = paths_->arcs_of(machine.shift);
      needs_.resize(arcs.size());
      machine.log_partition = sums_.log_partition(arcs, [&](std::size_t k) {
        const Edge& edge = machine.edges[k];
        const int item = arcs[k].item;
        const double count = paths_->items[item].tasks.size();
        const double others =
            std::max(offered_[item] - (edge.odds * edge.field), precision * offered_[item]);
        return needs_[k] = count * edge.field / (others + dropping_[item]);
      });
      sums_.marginals(arcs, [&](std::size_t k, double probability) {
        Edge& edge = machine.edges[k];
        const double odds =
            std::min(probability / (needs_[k] * std::max(1 - probability, precision)), 1e30);
        const double change = (1 - tuning::belief_damping) * (odds - edge.odds);
        edge.odds += change;
        SHIFTCLASS_INVARIANT(edge.odds >= 0);
        offered_[arcs[k].item] =
            std::max(offered_[arcs[k].item] + (change * edge.field), edge.odds * edge.field);
      });
      work_ -= 2 * std::ssize(arcs);
    }
    work_ -= std::ssize(offered_);
  }

  void decimate(const SearchSnapshot& snapshot) {
    double cost = 0;
    for (const Machine& machine : machines_) cost += paths_->costs[machine.shift];
    const double room = std::max(snapshot.lagrangian_value - target_, 0.5);
    const auto use = [&](const Machine& own) {
      return paths_->costs[own.shift] == 0
                 ? 1e300
                 : own.log_partition + own.perturbation +
                       (tuning::decimation_profit_weight * snapshot.profits[own.shift] / room);
    };
    std::ranges::stable_sort(machines_, std::greater(), use);
    const double enough = cost - ((cost + target_) / tuning::decimation_divisor);
    for (; paths_->model->problem == Problem::scd && cost > enough; machines_.pop_back())
      cost -= paths_->costs[machines_.back().shift];
    if (paths_->model->problem == Problem::scd && cost > -target_) return;
    stage_ = Stage::reinforcing;
    passes_ = 0;
    least_missing_ = std::numeric_limits<double>::infinity();
  }

  void reinforce() {
    strongest_ = dropping_;
    for_each_edge([&](const Machine&, int item, const Edge& edge) {
      strongest_[item] = std::max(strongest_[item], edge.odds * edge.field);
    });
    if (passes_ % tuning::passes_per_decoding == 0 &&
        tuning::decoding_delay_divisor * passes_ > length_)
      decode();
    if (passes_ >= length_ || least_missing_ == 0) {
      std::vector<int> hired(paths_->shifts());
      for (const Machine& machine : std::exchange(machines_, {})) ++hired[machine.shift];
      begin_repair(hired, closest_,
                   tuning::belief_repair_passes + (length_ / tuning::belief_repair_divisor));
      return;
    }
    const float weight = static_cast<float>(passes_) / static_cast<float>(length_);
    for_each_edge([&](const Machine&, int item, Edge& edge) {
      const auto belief = static_cast<float>(edge.odds * edge.field / strongest_[item]);
      // Equal jobs share their beliefs, and so have as many machines as they are.
      const auto count = static_cast<float>(paths_->items[item].tasks.size());
      edge.field = belief < 1e-30F
                       ? 1e-6F
                       : std::max(std::pow(belief, count > 1 ? weight / count : weight), 1e-6F);
    });
    work_ -= paths_->pairs();
  }

  // Each machine takes the jobs that believe in it most, as far as they do not overlap.
  void decode() {
    TaskShifts shifts(paths_->item_of.size(), nowhere);
    std::vector<int> placed(offered_.size());
    const Machine* current = nullptr;
    int busy_until = 0;
    for_each_edge([&](const Machine& machine, int i, const Edge& edge) {
      const PathModel::Item& item = paths_->items[i];
      if (std::exchange(current, &machine) != &machine) busy_until = 0;
      const double least =
          item.tasks.size() > 1 ? strongest_[i] / tuning::decoding_slack : strongest_[i];
      if (edge.odds * edge.field < least || placed[i] == item.tasks.size() ||
          item.span.from < busy_until)
        return;
      shifts[item.tasks.first + placed[i]++] = machine.shift;
      busy_until = item.span.to;
    });
    double missing = 0;
    for (std::size_t i = 0; i < placed.size(); ++i)
      missing +=
          (paths_->items[i].tasks.size() - placed[i]) * std::max(paths_->items[i].value, 1.0);
    if (missing >= least_missing_) return;
    least_missing_ = missing;
    closest_ = std::move(shifts);
  }

  void begin_repair(const std::vector<int>& machines, const TaskShifts& shifts, int passes) {
    repairer_.emplace(*paths_, attempts_ + dives_).start_from(machines, shifts);
    repair_work_left_ = paths_->pairs() * passes;
    stage_ = Stage::repairing;
  }

  std::optional<TaskShifts> run_repair(SearchSnapshot snapshot) {
    snapshot.work_limit = std::exchange(work_, 0);
    if ((repair_work_left_ -= snapshot.work_limit) <= 0) stage_ = Stage::starting;
    return repairer_->run_round(snapshot);
  }

  const PathModel* paths_;
  Stage stage_ = Stage::starting;
  std::vector<Machine> machines_;
  // For each item.
  std::vector<double> offered_, dropping_, strongest_;
  std::vector<double> needs_;
  ForwardBackward sums_;
  double target_ = 0;
  std::optional<SmoothedDual> dive_dual_;
  int attempts_ = 0;
  int dives_ = 0;
  std::vector<int> dive_machines_;
  double dive_target_ = 0;
  int passes_ = 0;  // In this stage.
  int length_ = 0;  // Of the reinforcement, in passes.
  TaskShifts closest_;
  double least_missing_ = 0;  // What that leaves out.
  std::optional<EjectionSearch> repairer_;
  std::int64_t repair_work_left_ = 0;
  std::int64_t work_ = 0;  // Still to do in this round.
  std::mt19937_64 random_{1};
};

}  // namespace

PrimalHeuristic belief_propagation(const PathModel& paths) {
  return [state = std::make_shared<BeliefPropagation>(paths)](const SearchSnapshot& snapshot) {
    return state->run_round(snapshot);
  };
}

}  // namespace shiftclass::search
