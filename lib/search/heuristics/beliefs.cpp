// Belief propagation with reinforcement, for rotas so tight that local search stalls.
//
// Each machine tells each of its jobs the odds that it could take it, given how much the other jobs
// need it; a pass along its list sums over all its sets of jobs exactly. Each job tells each
// machine how much it needs it, which is 1 over the odds that the others offer. The odds thus carry
// the scarcity at a busy time to all the jobs around it. Then each job's beliefs are fed back to it
// with a growing weight, as Braunstein and Zecchina do, until all have settled on a machine.
//
// In SCD the machines whose sums are the smallest are the least missed, and are closed first. In
// MSCS, being dropped has odds that fall with the value. The eviction search mends what is left.
#include <memory>
#include <numeric>

#include "lib/search/heuristics/eviction.hpp"
#include "lib/search/model/chain.hpp"

namespace shiftclass::engine {
namespace {

constexpr double damping = 0.3;
constexpr double precision =
    1e-12;  // A difference that is smaller than this part of its terms is noise.
constexpr std::int64_t most_edges = 6'000'000;

class Beliefs {
 public:
  explicit Beliefs(const LaneModel& lanes) : lanes_(&lanes), offered_(lanes.items.size()) {}

  std::optional<TaskShifts> take_turn(const Brief& brief) {
    const NoTinyNumbers quick;
    // What the first attempts leave is tight, and this search is then the likeliest to succeed.
    for (work_ += brief.work * std::clamp(attempts_, 1, 4); work_ > 0 && !brief.stop();) {
      if (stage_ == Stage::mending) return mend(brief);
      if (stage_ == Stage::starting && !start(brief)) break;
      if (stage_ == Stage::diving) {
        dive(brief);
        continue;
      }
      pass();
      ++passes_;
      if (stage_ == Stage::closing && passes_ >= 20 && passes_ % (length_ / 75) == 0)
        close_some(brief);
      if (stage_ == Stage::settling && passes_ % 2 == 0) reinforce();
    }
    work_ = std::min<std::int64_t>(work_, 0);
    return std::nullopt;
  }

 private:
  enum class Stage : std::uint8_t { starting, diving, closing, settling, mending };

  struct Edge {
    double odds = 0;
    float field = 1;
  };

  struct Machine {
    int shift = 0;
    std::vector<Edge> edges{};  // One for each link.
    double sum = 0;             // Its logarithm.
    double whim = 0;            // Added to that, so that each attempt closes others.
  };

  double uniform() { return static_cast<double>(random_() >> 11) * 0x1p-53; }

  // In SCD, those that could be in a solution at the target; of a large shift, one more than the
  // best solution has.
  [[nodiscard]] std::vector<int> machines_for(const Brief& brief) const {
    std::vector<int> machines = lanes_->machines;
    if (lanes_->model->problem != Problem::scd || brief.best_tasks.empty()) return machines;
    std::vector<std::vector<int>> busy_until(machines.size());
    for (std::size_t task = 0; task < brief.best_tasks.size(); ++task) {
      const Span span = lanes_->items[lanes_->item_of[task]].span;
      std::vector<int>& own = busy_until[brief.best_tasks[task]];
      const auto free = std::ranges::find_if(own, [&](int until) { return until <= span.from; });
      (free == own.end() ? own.emplace_back() : *free) = span.to;
    }
    for (std::size_t z = 0; z < machines.size(); ++z) {
      if (lanes_->costs[z] == 0) continue;
      const bool is_too_dear = brief.unrounded + brief.profits[z] < target_ - 1e-6;
      machines[z] =
          is_too_dear ? 0 : std::min(machines[z], static_cast<int>(busy_until[z].size()) + 1);
    }
    return machines;
  }

  bool start(const Brief& brief) {
    // It aims at the bound, and then at just better than the best, and so on in turn.
    target_ = attempts_ % 2 == 0 || brief.best_tasks.empty() ? brief.bound : brief.best + 1;
    passes_ = 0;
    // The last dive's machines, which the eviction search alone could not do with.
    if (!dived_.empty() && brief.best < dived_for_) {
      target_ = dived_for_;
      return lay_out(std::exchange(dived_, {}), brief);
    }
    if (brief.cooled && 2 * dives_ <= attempts_ + 2) {
      ++dives_;
      diver_ = *brief.cooled;
      stage_ = Stage::diving;
      return true;
    }
    return lay_out(machines_for(brief), brief);
  }

  // Once the relaxation is known, it chooses the machines.
  void dive(const Brief& brief) {
    constexpr int length = 300;
    const std::vector<int> machines = diver_->lean(0.3 * ++passes_ / length, random_);
    work_ -= lanes_->pairs();
    if (passes_ < length) return;
    target_ = -std::inner_product(machines.begin(), machines.end(), lanes_->costs.begin(), 0.0);
    target_ = std::max(target_, brief.best + 1);
    dived_ = machines;
    dived_for_ = target_;
    begin_mending(machines, {}, 60);
  }

  bool lay_out(const std::vector<int>& machines, const Brief& brief) {
    std::int64_t edges = 0;
    for (int z = 0; z < lanes_->shifts(); ++z)
      edges += machines[z] * std::ssize(lanes_->links_of(z));
    if (edges > most_edges) return false;
    const Problem problem = lanes_->model->problem;
    const double typical =
        std::transform_reduce(lanes_->items.begin(), lanes_->items.end(), 0.0, std::plus(),
                              [](const auto& item) { return std::log(std::max(item.value, 1.0)); });
    const double sharpness = std::array{30, 60, 15}.at(attempts_ % 3) /
                             std::exp(typical / static_cast<double>(lanes_->items.size()));
    dropping_.clear();
    for (const LaneModel::Item& item : lanes_->items)
      dropping_.push_back(
          problem == Problem::mscs ? std::exp(-std::min(sharpness * item.value, 200.0)) : 1e-24);
    machines_.clear();
    for (int z = 0; z < lanes_->shifts(); ++z) {
      for (int k = 0; k < machines[z]; ++k) {
        Machine& machine = machines_.emplace_back(
            Machine{.shift = z, .whim = attempts_ < 3 ? 0 : uniform() * uniform()});
        for (const LaneModel::Link& link : lanes_->links_of(z)) {
          const double worth =
              problem == Problem::mscs ? std::min(sharpness * brief.worths[link.item], 200.0) : 0;
          machine.edges.push_back(
              {0.01 * std::exp(-worth), static_cast<float>(1 + (0.2 * uniform()))});
        }
      }
    }
    // Each takes twice as long as the last, and then they take turns among the longest three.
    length_ = 300 << (attempts_ < 2 ? attempts_ : 2 + ((attempts_ - 2) % 3));
    ++attempts_;
    stage_ = Stage::closing;
    passes_ = 0;
    return true;
  }

  template <class Visit>
  void for_each_edge(Visit visit) {
    for (Machine& machine : machines_) {
      const std::span<const LaneModel::Link> links = lanes_->links_of(machine.shift);
      for (std::size_t k = 0; k < links.size(); ++k)
        visit(machine, links[k].item, machine.edges[k]);
      work_ -= std::ssize(links) / 3;
    }
  }

  void pass() {
    offered_ = dropping_;
    for_each_edge([&](const Machine&, int item, const Edge& edge) {
      offered_[item] += edge.odds * edge.field;
    });
    for (Machine& machine : machines_) {
      const std::span<const LaneModel::Link> links = lanes_->links_of(machine.shift);
      needs_.resize(links.size());
      machine.sum = chain_.weigh(links, [&](std::size_t k) {
        const Edge& edge = machine.edges[k];
        const int item = links[k].item;
        const double count = lanes_->items[item].tasks.size();
        const double others =
            std::max(offered_[item] - (edge.odds * edge.field), precision * offered_[item]);
        return needs_[k] = count * edge.field / (others + dropping_[item]);
      });
      chain_.chances(links, [&](std::size_t k, double chance) {
        Edge& edge = machine.edges[k];
        const double odds = std::min(chance / (needs_[k] * std::max(1 - chance, precision)), 1e30);
        const double change = (1 - damping) * (odds - edge.odds);
        edge.odds += change;
        offered_[links[k].item] =
            std::max(offered_[links[k].item] + (change * edge.field), edge.odds * edge.field);
      });
      work_ -= 2 * std::ssize(links);
    }
    work_ -= std::ssize(offered_);
  }

  void close_some(const Brief& brief) {
    double cost = 0;
    for (const Machine& machine : machines_) cost += lanes_->costs[machine.shift];
    const double room = std::max(brief.unrounded - target_, 0.5);
    const auto use = [&](const Machine& own) {
      return lanes_->costs[own.shift] == 0
                 ? 1e300
                 : own.sum + own.whim + (10 * brief.profits[own.shift] / room);
    };
    std::ranges::stable_sort(machines_, std::greater(), use);
    const double enough = cost - ((cost + target_) / 8);
    for (; lanes_->model->problem == Problem::scd && cost > enough; machines_.pop_back())
      cost -= lanes_->costs[machines_.back().shift];
    if (lanes_->model->problem == Problem::scd && cost > -target_) return;
    stage_ = Stage::settling;
    passes_ = 0;
    fewest_ = std::numeric_limits<double>::infinity();
  }

  void reinforce() {
    strongest_ = dropping_;
    for_each_edge([&](const Machine&, int item, const Edge& edge) {
      strongest_[item] = std::max(strongest_[item], edge.odds * edge.field);
    });
    if (passes_ % 10 == 0 && 3 * passes_ > length_) read_off();
    if (passes_ >= length_ || fewest_ == 0) {
      std::vector<int> hired(lanes_->shifts());
      for (const Machine& machine : std::exchange(machines_, {})) ++hired[machine.shift];
      begin_mending(hired, closest_, 100 + (length_ / 8));
      return;
    }
    const float weight = static_cast<float>(passes_) / static_cast<float>(length_);
    for_each_edge([&](const Machine&, int item, Edge& edge) {
      const auto belief = static_cast<float>(edge.odds * edge.field / strongest_[item]);
      // Equal jobs share their beliefs, and so have as many machines as they are.
      const auto count = static_cast<float>(lanes_->items[item].tasks.size());
      edge.field = belief < 1e-30F
                       ? 1e-6F
                       : std::max(std::pow(belief, count > 1 ? weight / count : weight), 1e-6F);
    });
    work_ -= lanes_->pairs();
  }

  // Each machine takes the jobs that believe in it most, as far as they do not overlap.
  void read_off() {
    TaskShifts shifts(lanes_->item_of.size(), nowhere);
    std::vector<int> placed(offered_.size());
    const Machine* current = nullptr;
    int busy_until = 0;
    for_each_edge([&](const Machine& machine, int i, const Edge& edge) {
      const LaneModel::Item& item = lanes_->items[i];
      if (std::exchange(current, &machine) != &machine) busy_until = 0;
      const double least = item.tasks.size() > 1 ? strongest_[i] / 8 : strongest_[i];
      if (edge.odds * edge.field < least || placed[i] == item.tasks.size() ||
          item.span.from < busy_until)
        return;
      shifts[item.tasks.first + placed[i]++] = machine.shift;
      busy_until = item.span.to;
    });
    double missing = 0;
    for (std::size_t i = 0; i < placed.size(); ++i)
      missing +=
          (lanes_->items[i].tasks.size() - placed[i]) * std::max(lanes_->items[i].value, 1.0);
    if (missing >= fewest_) return;
    fewest_ = missing;
    closest_ = std::move(shifts);
  }

  void begin_mending(const std::vector<int>& machines, const TaskShifts& shifts, int passes) {
    mender_.emplace(*lanes_, attempts_ + dives_).start_from(machines, shifts);
    mending_left_ = lanes_->pairs() * passes;
    stage_ = Stage::mending;
  }

  std::optional<TaskShifts> mend(Brief brief) {
    brief.work = std::exchange(work_, 0);
    if ((mending_left_ -= brief.work) <= 0) stage_ = Stage::starting;
    return mender_->take_turn(brief);
  }

  const LaneModel* lanes_;
  Stage stage_ = Stage::starting;
  std::vector<Machine> machines_;
  // For each item.
  std::vector<double> offered_, dropping_, strongest_;
  std::vector<double> needs_;
  Chain chain_;
  double target_ = 0;
  std::optional<Cooling> diver_;
  int attempts_ = 0;
  int dives_ = 0;
  std::vector<int> dived_;
  double dived_for_ = 0;
  int passes_ = 0;  // In this stage.
  int length_ = 0;  // Of the settling, in passes.
  TaskShifts closest_;
  double fewest_ = 0;  // What that leaves out.
  std::optional<Eviction> mender_;
  std::int64_t mending_left_ = 0;
  std::int64_t work_ = 0;  // Still to do in this turn.
  std::mt19937_64 random_{1};
};

}  // namespace

Finder belief_search(const LaneModel& lanes) {
  return [search = std::make_shared<Beliefs>(lanes)](const Brief& brief) {
    return search->take_turn(brief);
  };
}

}  // namespace shiftclass::engine
