// Labelling for the longest path with resource constraints (Irnich and Desaulniers, in Column
// Generation, 2005), with three things for speed:
//
//   - Completion bounds say how much a label could still gain. One that cannot pass the threshold
//   is
//     dropped, and the others are ranked by that sum.
//   - A beam. A node keeps only so many labels. What the others could have gained is still a bound,
//     and the beam widens while that is more than the best path gains.
//   - A pool, which holds the labels that all later nodes can follow, in place of arcs to each.
//
// Under a limit on the spread, a segment is searched once for each stretch of first starts.
#include "planner/duties/bounds/pricing.hpp"

#include <numeric>
#include <span>

#include "planner/duties/bounds/completion.hpp"
#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// One part of a limit, for the nodes from `first` to before `last`. Each label has a number for it
// in its slot: 0 at first, and less is better.
struct Counter {
  std::int64_t Limit::* cap = nullptr;
  const Limit* limit = nullptr;
  int first = 0;
  int last = 0;
  std::size_t slot = 0;
};

struct Step {
  double gain = 0;
  double hope = 0;  // The gain, with the completion bound.
  int node = -1;
  int before = -1;  // The label that it extends.
};

class Pricer {
 public:
  Pricer(const Model& model, const Segment& segment, const PathGains& gains,
         const PricingEffort& effort)
      : model_(&model),
        nodes_(segment.nodes),
        gains_(&gains),
        effort_(effort),
        size_(static_cast<int>(nodes_.size())),
        found_{.gain = effort.threshold, .bound = effort.threshold},
        labels_of_(size_) {
    for (int k = 0; k < size_; ++k) last_finish_ = std::max(last_finish_, seat(k).finish);
    for (const Limit& limit : gains.limits) add_counters(limit);

    for (const Counter& counter : counters_) {
      const bool is_sum = counter.cap == &Limit::work || counter.cap == &Limit::jobs;
      if (!is_sum || counter.first > 0 || counter.last < size_) continue;
      std::vector<std::int64_t> uses(size_, 1);
      for (int k = 0; k < size_ && counter.cap == &Limit::work; ++k) uses[k] = seat(k).length();
      completions_.emplace_back(Completion(std::move(uses), cap_of(counter)), counter.slot);
    }
    if (completions_.empty())
      completions_.emplace_back(Completion(std::vector<std::int64_t>(size_), 0), slots());
  }

  Priced run(const Budget& budget) && {
    for (int first = 0, next = 0; first < size_; first = next) {
      const Time start = seat(first).start;
      next = start + whole_spread_ >= last_finish_
                 ? size_
                 : first_from(start + (whole_spread_ / tuning::stretches_in_a_spread) + 1);
      search(first, next, seat(next - 1).start + whole_spread_, budget);
    }
    choose_paths();
    for (const auto& [table, slot] : completions_) found_.work += table.work();
    found_.bound = std::max(found_.bound, found_.gain);
    return std::move(found_);
  }

 private:
  [[nodiscard]] const Seat& seat(int k) const { return model_->seats[nodes_[k].seat]; }
  [[nodiscard]] int first_from(Time time) const {
    return static_cast<int>(
        std::ranges::lower_bound(nodes_, time, {},
                                 [&](const Node& node) { return model_->seats[node.seat].start; }) -
        nodes_.begin());
  }
  static std::int64_t cap_of(const Counter& counter) { return counter.limit->*counter.cap; }

  // The limits come in order of begin, so that a slot can be used again once its counter has ended.
  void add_counters(const Limit& limit) {
    for (const auto cap : {&Limit::work, &Limit::jobs, &Limit::spread, &Limit::run}) {
      Counter counter{cap, &limit, first_from(limit.begin), first_from(limit.end)};
      if (limit.*cap == never || counter.first == counter.last) continue;
      if (cap == &Limit::spread && seat(counter.first).start + limit.spread >= last_finish_)
        continue;
      counter.slot =
          std::ranges::find_if(busy_until_, [&](int last) { return last <= counter.first; }) -
          busy_until_.begin();
      if (counter.slot == busy_until_.size()) busy_until_.emplace_back();
      busy_until_[counter.slot] = counter.last;
      counters_.push_back(counter);
      if (counter.first == 0 && counter.last == size_ && cap == &Limit::spread)
        whole_spread_ = std::min(whole_spread_, limit.spread);
    }
  }

  [[nodiscard]] std::size_t slots() const { return busy_until_.size(); }
  [[nodiscard]] std::span<const std::int64_t> used(int label) const {
    return std::span(used_).subspan(label * slots(), slots());
  }
  [[nodiscard]] bool has_successions(int k) const {
    const auto own = gains_->of_succession.lower_bound({nodes_[k].seat, 0});
    return own != gains_->of_succession.end() && own->first.first == nodes_[k].seat;
  }

  [[nodiscard]] double completion(int k, std::span<const std::int64_t> counts,
                                  bool is_after) const {
    double least = -forbidden;
    for (const auto& [table, slot] : completions_) {
      const std::int64_t count = slot < counts.size() ? counts[slot] : 0;
      least = std::min(least, is_after ? table.after(k, count) : table.from(k, count));
    }
    return least;
  }

  // Appends what the label has used, as far as it still counts. Returns that.
  std::span<std::int64_t> carry(int label, Time idle) {
    const std::size_t at = fresh_used_.size();
    fresh_used_.resize(at + slots());
    for (const Counter* counter : active_) {
      const bool counts = label >= 0 && steps_[label].node >= counter->first &&
                          (counter->cap != &Limit::run || idle < counter->limit->pause);
      if (counts) fresh_used_[at + counter->slot] = used(label)[counter->slot];
    }
    return std::span(fresh_used_).subspan(at);
  }

  void propose(const Step& step, bool is_valid) {
    ++found_.work;
    if (is_valid && step.hope > wanted_) {
      fresh_.push_back(step);
    } else {
      fresh_used_.resize(fresh_.size() * slots());
    }
  }

  void extend(int label, int k, Time idle, double gain) {
    const Seat& own = seat(k);
    const std::span<std::int64_t> counts = carry(label, idle);
    bool is_valid = true;
    for (const Counter* counter : active_) {
      std::int64_t& count = counts[counter->slot];
      if (counter->cap == &Limit::spread) {
        count = std::max(count, never - own.start);
        is_valid &= own.finish - (never - count) <= counter->limit->spread;
      } else {
        count += counter->cap == &Limit::jobs ? 1 : own.length();
        is_valid &= count <= cap_of(*counter);
      }
    }
    gain += gains_->of_node[k] + (label < 0 ? gains_->of_first[k] : steps_[label].gain);
    propose({gain, is_valid ? gain + completion(k, counts, true) : 0, k, label}, is_valid);
  }

  // Moves the best undominated ones of the fresh labels to the end of all labels, and returns their
  // range.
  std::pair<int, int> keep_best(std::size_t width) {
    order_.resize(fresh_.size());
    std::iota(order_.begin(), order_.end(), 0);
    std::ranges::sort(order_, [&](int x, int y) {
      return std::pair(fresh_[y].hope, x) < std::pair(fresh_[x].hope, y);
    });
    const auto first = static_cast<int>(steps_.size());
    for (const int candidate : order_) {
      const auto counts = std::span(fresh_used_).subspan(candidate * slots(), slots());
      int rival = first;
      while (rival < std::ssize(steps_) &&
             (steps_[rival].gain < fresh_[candidate].gain ||
              !std::ranges::equal(used(rival), counts, std::less_equal())))
        ++rival;
      found_.work += 2 + ((rival - first) / 8);
      if (rival < std::ssize(steps_)) continue;
      if (steps_.size() - first == width) {
        left_out_ = std::max(left_out_, fresh_[candidate].hope);
        break;
      }
      steps_.push_back(fresh_[candidate]);
      used_.insert(used_.end(), counts.begin(), counts.end());
    }
    fresh_.clear();
    fresh_used_.clear();
    return {first, static_cast<int>(steps_.size())};
  }

  void refill_pool(int k, const std::vector<int>& joining) {
    const auto add = [&](std::pair<int, int> range) {
      for (int label = range.first; label < range.second; ++label) {
        const std::span<const std::int64_t> counts = carry(label, never);
        const auto has_time = [&](const Counter* counter) {
          return counter->cap != &Limit::spread || counter->last < size_ ||
                 seat(k).start - (never - counts[counter->slot]) < counter->limit->spread;
        };
        Step step = steps_[label];
        step.hope = step.gain + completion(k, counts, false);
        propose(step, std::ranges::all_of(active_, has_time));
      }
    };
    add(pool_);
    for (const int node : joining) add(labels_of_[node]);
    pool_ = keep_best(width_ * tuning::pool_in_widths);
  }

  // Returns whether a counter has ended.
  bool activate(int k) {
    const bool has_ended =
        std::erase_if(active_, [&](const Counter* counter) { return counter->last <= k; }) > 0;
    for (; next_counter_ < counters_.size() && counters_[next_counter_].first <= k;
         ++next_counter_) {
      if (counters_[next_counter_].last > k) active_.push_back(&counters_[next_counter_]);
    }
    return has_ended;
  }

  void extend_all(std::pair<int, int> range, int k, Time idle, double gain) {
    if (range.first < range.second && !gains_->of_succession.empty()) {
      const auto own =
          gains_->of_succession.find({nodes_[steps_[range.first].node].seat, nodes_[k].seat});
      if (own != gains_->of_succession.end()) gain += own->second;
    }
    for (int label = range.first; label < range.second; ++label) extend(label, k, idle, gain);
  }

  // Paths that begin at the nodes before `firsts_end`, and end by the deadline.
  void search(int begin, int firsts_end, Time deadline, const Budget& budget) {
    stretch_ = {begin, firsts_end, std::max(firsts_end, first_from(deadline))};
    const bool skips_losses = model_->is_hereditary && gains_->of_succession.empty();
    for (int k = begin; k < stretch_.end; ++k)
      stretch_.is_of_use.push_back(gains_->of_node[k] > (skips_losses ? 0 : forbidden / 2) &&
                                   seat(k).finish <= deadline);
    double left_out = -forbidden;  // What the paths that are not yet ruled out could gain.
    for (auto& [table, slot] : completions_) {
      if (left_out > wanted_) left_out = std::min(left_out, table.fill(nodes_, *gains_, stretch_));
    }
    for (width_ = tuning::first_width;
         left_out > std::max(wanted_, found_.gain) + effort_.tolerance && width_ <= effort_.widest;
         width_ *= tuning::widening) {
      if (width_ > tuning::first_width) wanted_ = std::max(wanted_, found_.gain);
      left_out_ = forbidden;
      if (!label_all(budget)) break;
      left_out = left_out_;
    }
    found_.bound = std::max(found_.bound, left_out);
  }

  // Returns false if it had to stop.
  bool label_all(const Budget& budget) {
    steps_.clear();
    used_.clear();
    active_.clear();
    next_counter_ = 0;
    pool_ = {};
    std::ranges::fill(labels_of_, std::pair(0, 0));
    std::multimap<int, int> waiting;  // The first far node, and the node.
    std::vector<int> kept_apart;      // From the pool, since a branch speaks of what follows them.
    std::vector<int> joining;
    for (int k = stretch_.begin; k < stretch_.end; ++k) {
      if (!stretch_.is_of_use[k - stretch_.begin]) continue;
      if (steps_.size() > tuning::most_labels || (width_ > tuning::first_width && budget.spent()))
        return false;
      joining.clear();
      for (; !waiting.empty() && waiting.begin()->first <= k; waiting.erase(waiting.begin()))
        (has_successions(waiting.begin()->second) ? kept_apart : joining)
            .push_back(waiting.begin()->second);
      if (activate(k) || !joining.empty()) refill_pool(k, joining);
      if (k < stretch_.firsts_end) extend(-1, k, never, 0);
      extend_all(pool_, k, never, 0);
      for (const int node : kept_apart) extend_all(labels_of_[node], k, never, 0);
      for (const Arc& arc : nodes_[k].arcs)
        extend_all(labels_of_[arc.from], k, arc.idle,
                   -gains_->weight * static_cast<double>(arc.cost));
      labels_of_[k] = keep_best(width_);
      if (labels_of_[k].first < labels_of_[k].second) waiting.emplace(nodes_[k].first_far, k);
      note_best_ending_at(k);
    }
    return true;
  }

  void note_best_ending_at(int k) {
    const auto [first, last] = labels_of_[k];
    if (first == last) return;
    const auto best =
        std::ranges::max_element(steps_.begin() + first, steps_.begin() + last, {}, &Step::gain);
    const double gain = best->gain + gains_->of_last[k];
    if (gain <= wanted_) return;
    found_.gain = std::max(found_.gain, gain);
    if (effort_.paths <= tuning::paths_a_segment)
      wanted_ = std::max(wanted_, effort_.paths == 1 ? gain : (gain + effort_.threshold) / 2);
    std::vector<int> path;
    for (auto label = static_cast<int>(best - steps_.begin()); label >= 0;
         label = steps_[label].before)
      path.push_back(nodes_[steps_[label].node].seat);
    std::ranges::reverse(path);
    endings_.emplace_back(gain, std::move(path));
  }

  void choose_paths() {
    std::ranges::sort(endings_, std::greater());
    std::map<int, int> times_taken;
    for (auto& [gain, path] : endings_) {
      if (found_.paths.size() == effort_.paths) break;
      int shared = 0;
      for (const int s : path) shared += times_taken[s];
      if (shared > tuning::paths_sharing_a_seat * static_cast<double>(path.size())) continue;
      for (const int s : path) ++times_taken[s];
      found_.paths.push_back(std::move(path));
    }
  }

  const Model* model_;
  std::span<const Node> nodes_;
  const PathGains* gains_;
  PricingEffort effort_;
  int size_;
  Priced found_;
  double wanted_ = effort_.threshold;  // Where few paths are asked for, it rises as they are found.
  Time last_finish_ = 0;
  std::vector<std::pair<double, std::vector<int>>> endings_;

  std::vector<Counter> counters_;
  std::vector<int> busy_until_;  // For each slot.
  Time whole_spread_ = never;    // The tightest that holds for the whole segment.
  std::vector<std::pair<Completion, std::size_t>> completions_;  // Each with the slot of its cap.

  // Of one pass.
  Stretch stretch_;
  std::size_t width_ = 0;
  double left_out_ = 0;

  std::vector<const Counter*> active_;
  std::size_t next_counter_ = 0;
  std::vector<Step> steps_;
  std::vector<std::int64_t> used_;
  std::vector<std::pair<int, int>> labels_of_;
  std::pair<int, int> pool_;
  std::vector<Step> fresh_;
  std::vector<std::int64_t> fresh_used_;
  std::vector<int> order_;
};

}  // namespace

Priced price(const Model& model, const Segment& segment, const PathGains& gains,
             const PricingEffort& effort, const Budget& budget) {
  return Pricer(model, segment, gains, effort).run(budget);
}

}  // namespace shiftclass::duties
