// Arkin and Silverberg's dynamic programme. Take the jobs in order of start. All that matters of
// the past is until when each machine is busy, so that there are O(J^M) states at each of J steps.
// Machines of one shift are not told apart. For SCD a state also holds the machines hired so far.
#include <map>

#include "lib/model/fit.hpp"
#include "lib/model/sorted.hpp"
#include "lib/solve/exhaustive/exhaustive.hpp"

namespace shiftclass {
namespace {

// Past this many stored numbers, about 500 MB, the answer is unknown.
constexpr std::size_t most_stored = 40'000'000;

struct State {
  std::vector<std::pair<int, int>> busy{};  // The shift and the finish of each running job, sorted.
  std::vector<int> hired{};                 // SCD: for each shift.
  std::strong_ordering operator<=>(const State&) const = default;
};

struct Decision {
  std::size_t before = 0;  // The decision on the job before.
  int shift = nowhere;
};

struct Best {
  Rational gain{};
  Decision decision{};
};

using Layer = std::map<State, Best>;

class Programme {
 public:
  explicit Programme(const RankedInstance& ranked) : ranked_(&ranked), instance_(ranked.instance) {
    layer_[{.hired = std::vector<int>(instance_->problem == Problem::scd ? instance_->shifts.size()
                                                                         : 0)}] = {};
  }

  // False at a limit.
  bool add(std::size_t job, const Budget& budget) {
    Layer next;
    std::size_t stored = 4 * history_.size();
    for (const auto& [before, best] : layer_) {
      State state = before;
      std::erase_if(state.busy,
                    [&](auto running) { return running.second <= ranked_->axis.jobs[job].from; });
      history_.push_back(best.decision);
      const auto offer = [&, &gain = best.gain](State reached, const Rational& extra, int shift) {
        const Best candidate{gain + extra, {history_.size() - 1, shift}};
        const auto [entry, is_new] = next.emplace(std::move(reached), candidate);
        if (is_new) stored += 48 + (2 * entry->first.busy.size()) + entry->first.hired.size();
        if (entry->second.gain < candidate.gain) entry->second = candidate;
      };
      if (instance_->problem == Problem::mscs) offer(state, 0, nowhere);
      for (const std::size_t z : ranked_->staffed) {
        if (auto placed = place(state, job, z))
          offer(std::move(placed->first), placed->second, static_cast<int>(z));
      }
      if (stored > most_stored || budget.spent()) return false;
    }
    layer_ = std::move(next);
    return true;
  }

  [[nodiscard]] Result result(const std::vector<std::size_t>& order) const {
    if (layer_.empty()) return {.status = Status::infeasible};
    const auto best =
        std::ranges::max_element(layer_, {}, [](const auto& entry) { return entry.second.gain; });
    ShiftChoice choice(order.size());
    Decision decision = best->second.decision;
    for (std::size_t i = order.size(); i-- > 0; decision = history_[decision.before])
      choice[order[i]] = decision.shift;
    return result_of(*ranked_, choice);
  }

 private:
  // The state with the job on the shift, and what that gains.
  [[nodiscard]] std::optional<std::pair<State, Rational>> place(State state, std::size_t job,
                                                                std::size_t z) const {
    const int shift = static_cast<int>(z);
    const auto in_use = std::ranges::count(state.busy, shift, &std::pair<int, int>::first);
    if (in_use == ranked_->machines[z] || !fits(instance_->jobs[job], instance_->shifts[z]))
      return std::nullopt;
    const std::pair running(shift, ranked_->axis.jobs[job].to);
    state.busy.insert(std::ranges::lower_bound(state.busy, running), running);
    Rational gain = instance_->problem == Problem::mscs ? instance_->jobs[job].value : 0;
    if (!state.hired.empty() && in_use == state.hired[z]) {
      ++state.hired[z];
      gain = -instance_->shifts[z].cost;
    }
    return {{std::move(state), std::move(gain)}};
  }

  const RankedInstance* ranked_;
  const Instance* instance_;
  Layer layer_;
  std::vector<Decision> history_;
};

}  // namespace

Result solve_by_states(const RankedInstance& ranked, const Budget& budget) {
  const auto order =
      indices_by(ranked.axis.jobs.size(), [&](std::size_t j) { return ranked.axis.jobs[j].from; });
  Programme programme(ranked);
  for (const std::size_t job : order) {
    if (!programme.add(job, budget)) return {};
  }
  return programme.result(order);
}

}  // namespace shiftclass
