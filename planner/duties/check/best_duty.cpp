// A longest path with resource constraints, by labelling (Desrochers and Soumis, INFOR 26, 1988).
//
// The seats are taken in order of start. A label is a duty so far: its gain, its last seat, and
// what it has used of each limit in force. A label is dropped if another with the same last seat
// gains as much and has used no more. Once a label has waited so long that its last seat no longer
// matters, it joins one pool with all such labels, and is compared with those.
#include "planner/duties/check/best_duty.hpp"

#include <numeric>
#include <span>

#include "lib/certificate/checker.hpp"

namespace shiftclass::duties {
namespace {

// A part of a limit in force. A label holds one number for each, of which less is better: the work,
// the jobs, minus the first start, or the work since the last pause.
struct Resource {
  enum class Kind : std::uint8_t { work, jobs, spread, run };
  const Limit* limit = nullptr;
  Kind kind = Kind::work;

  [[nodiscard]] std::int64_t unused() const { return kind == Kind::spread ? -never : 0; }
  bool operator==(const Resource&) const = default;
};

// Labels, one after the other in `numbers`. Each begins with these, and goes on with its resources.
constexpr std::size_t gain_at = 0;
constexpr std::size_t last_at = 1;  // The seat, or -1.
constexpr std::size_t resting_at =
    2;  // Its finish, while a rest after it may still bar a seat; else 0.
constexpr std::size_t resources_at = 3;
using Labels = std::vector<std::int64_t>;
using Label = std::span<const std::int64_t>;

class Labelling {
 public:
  Labelling(const Model& model, const Worker& worker, const DutyGains& gains, Allowance& allowance)
      : model_(&model), worker_(&worker), gains_(&gains), allowance_(&allowance) {
    for (const Limit& limit : gains.limits) {
      longest_pause_ = std::max(longest_pause_, limit.pause);
      boundaries_.insert(boundaries_.end(), {limit.begin, limit.end});
      if (limit.rest > 0) rests_.push_back(&limit);
    }
    std::ranges::sort(boundaries_, std::greater());
  }

  std::int64_t run() {
    std::int64_t best = 0;
    pool_ = {0, -1, 0};
    for (std::size_t k = 0; k < worker_->seats.size(); ++k) {
      const std::optional<std::int64_t>& gain = gains_->of_seat[k];
      if (!gain || (*gain <= 0 && model_->is_hereditary && gains_->of_succession.empty())) continue;
      const int seat = worker_->seats[k];
      advance_to(model_->seats[seat].start);
      Labels labels;
      extend(pool_, seat, *gain, labels);
      for (const Recent& recent : recent_) {
        if (model_->seats[recent.seat].ready + model_->way(recent.seat, seat).time <=
            model_->seats[seat].start)
          extend(recent.labels, seat, *gain, labels);
      }
      allowance_->spend(recent_.size());
      labels = undominated(labels, {});
      if (labels.empty()) continue;
      best = std::max(best, labels[gain_at]);
      recent_.push_back({seat, pooled_from(seat), std::move(labels)});
    }
    return best;
  }

 private:
  struct Recent {
    int seat = 0;
    Time until = 0;
    Labels labels{};
  };

  [[nodiscard]] std::size_t width() const { return resources_at + resources_.size(); }

  // From then on any seat can be reached from this one, after a pause and at no cost.
  [[nodiscard]] Time pooled_from(int s) const {
    const auto succession = gains_->of_succession.lower_bound({s, 0});
    if (succession != gains_->of_succession.end() && succession->first.first == s) return never;
    const Seat& seat = model_->seats[s];
    const Time rested = std::max(seat.ready, seat.finish + longest_pause_) + model_->worst_way.time;
    return gains_->weight > 0 && model_->worst_way.cost > 0
               ? std::max(rested, worker_->reach(seat.start))
               : rested;
  }

  // Whether the rest after `last` bars some time from `from` to `to`.
  [[nodiscard]] bool rests(const Seat& last, Time from, Time to) const {
    return std::ranges::any_of(rests_, [&](const Limit* limit) {
      return limit->holds(last.start) &&
             std::max(from, limit->end) <= std::min(to, last.finish + limit->rest - 1);
    });
  }

  void advance_to(Time now) {
    bool is_new_period = false;
    for (; !boundaries_.empty() && boundaries_.back() <= now; boundaries_.pop_back())
      is_new_period = true;
    if (is_new_period) change_resources(now);
    Labels joining;
    std::size_t held = pool_.size();
    std::erase_if(recent_, [&](const Recent& recent) {
      held += recent.labels.size();
      if (recent.until <= now)
        joining.insert(joining.end(), recent.labels.begin(), recent.labels.end());
      return recent.until <= now;
    });
    checker::require(held <= limits::duty_check_numbers,
                     "a leaf of the certificate needs more memory than the checker allows");
    for (std::size_t r = 0; r < resources_.size(); ++r) {
      for (std::size_t at = 0; resources_[r].kind == Resource::Kind::run && at < joining.size();
           at += width())
        joining[at + resources_at + r] = 0;
    }
    // A label whose rest is over may now dominate others, or be dominated.
    Labels staying;
    for (std::size_t at = 0; at < pool_.size(); at += width()) {
      const bool has_rested =
          pool_[at + resting_at] > 0 && !rests(model_->seats[pool_[at + last_at]], now, never);
      if (has_rested) pool_[at + resting_at] = 0;
      std::ranges::copy(Label(pool_).subspan(at, width()),
                        std::back_inserter(has_rested || is_new_period ? joining : staying));
    }
    if (!joining.empty()) pool_ = undominated(joining, staying);
  }

  void change_resources(Time now) {
    using Kind = Resource::Kind;
    std::vector<Resource> next;
    for (const Limit& limit : gains_->limits) {
      for (const auto& [cap, kind] : {std::pair(limit.work, Kind::work),
                                      {limit.jobs, Kind::jobs},
                                      {limit.spread, Kind::spread},
                                      {limit.run, Kind::run}}) {
        if (cap != never && limit.holds(now)) next.push_back({&limit, kind});
      }
    }
    allowance_->spend(gains_->limits.size());
    std::vector<std::size_t> before;
    before.reserve(next.size());
    for (const Resource& resource : next)
      before.push_back(std::ranges::find(resources_, resource) - resources_.begin());
    const auto carry_over = [&](Labels& labels) {
      Labels carried;
      for (std::size_t at = 0; at < labels.size(); at += width()) {
        std::ranges::copy(Label(labels).subspan(at, resources_at), std::back_inserter(carried));
        for (std::size_t r = 0; r < next.size(); ++r)
          carried.push_back(before[r] < resources_.size() ? labels[at + resources_at + before[r]]
                                                          : next[r].unused());
        checker::require(carried.size() <= limits::duty_check_numbers,
                         "a leaf of the certificate needs more memory than the checker allows");
      }
      allowance_->spend(carried.size());
      labels = std::move(carried);
    };
    carry_over(pool_);
    for (Recent& recent : recent_) carry_over(recent.labels);
    resources_ = std::move(next);
    last_finishes_.assign(resources_.size(), 0);
    for (std::size_t r = 0; r < resources_.size(); ++r) {
      if (resources_[r].kind != Resource::Kind::spread) continue;
      allowance_->spend(worker_->seats.size());
      for (const int s : worker_->seats) {
        if (resources_[r].limit->holds(model_->seats[s].start))
          last_finishes_[r] = std::max(last_finishes_[r], model_->seats[s].finish);
      }
    }
  }

  // What going from `last` to `next` adds to the gain, or nothing if that is forbidden.
  [[nodiscard]] std::optional<std::int64_t> gain_between(int last, int next) const {
    const Seat& from = model_->seats[last];
    const Time start = model_->seats[next].start;
    const auto own = gains_->of_succession.find({last, next});
    const std::optional<std::int64_t> gain = own == gains_->of_succession.end() ? 0 : own->second;
    const std::int64_t cost = model_->way(last, next).cost;
    if (!gain || cost == 0 || start >= worker_->reach(from.start)) return gain;
    return *gain - (gains_->weight * cost);
  }

  // Takes the seat into what a label has used. Returns whether the limits still hold.
  [[nodiscard]] bool use(std::span<std::int64_t> used, const Seat& seat, Time idle) const {
    for (std::size_t r = 0; r < resources_.size(); ++r) {
      const Limit& limit = *resources_[r].limit;
      bool holds = true;
      switch (resources_[r].kind) {
        case Resource::Kind::work:
          used[r] += seat.length();
          holds = used[r] <= limit.work;
          break;
        case Resource::Kind::jobs:
          holds = ++used[r] <= limit.jobs;
          break;
        case Resource::Kind::spread:
          used[r] = std::max(used[r], -seat.start);
          holds = seat.finish + used[r] <= limit.spread;
          // First starts that are so late that the spread cannot be passed are all as good.
          if (last_finishes_[r] + used[r] <= limit.spread) used[r] = -never;
          break;
        case Resource::Kind::run:
          used[r] = (idle >= limit.pause ? 0 : used[r]) + seat.length();
          holds = used[r] <= limit.run;
          break;
      }
      if (!holds) return false;
    }
    return true;
  }

  void extend(const Labels& from, int s, std::int64_t gain, Labels& into) {
    const Seat& seat = model_->seats[s];
    const Time resting =
        rests(seat, seat.finish, model_->seats[worker_->seats.back()].start) ? seat.finish : 0;
    allowance_->spend(from.size());
    for (std::size_t at = 0; at < from.size(); at += width()) {
      const auto last = static_cast<int>(from[at + last_at]);
      if (from[at + resting_at] > 0 && rests(model_->seats[last], seat.start, seat.start)) continue;
      const std::optional<std::int64_t> between = last < 0 ? 0 : gain_between(last, s);
      if (!between) continue;
      const Time idle =
          last < 0 ? never : seat.start - model_->seats[last].finish - model_->way(last, s).time;
      const std::size_t own = into.size();
      into.insert(into.end(), {from[at + gain_at] + *between + gain, s, resting});
      std::ranges::copy(Label(from).subspan(at + resources_at, resources_.size()),
                        std::back_inserter(into));
      if (!use(std::span(into).subspan(own + resources_at), seat, idle)) into.resize(own);
    }
  }

  [[nodiscard]] bool dominates(const std::int64_t* x, const std::int64_t* y) const {
    const Label one(x, width());
    const Label other(y, width());
    for (std::size_t r = resting_at; r < one.size(); ++r) {
      if (one[r] > other[r]) return false;
    }
    if (one[resting_at] == 0) return true;
    // It finished no later, so that its rest is no worse if it falls under the same limits.
    return std::ranges::all_of(rests_, [&](const Limit* limit) {
      return !limit->holds(model_->seats[one[last_at]].start) ||
             limit->holds(model_->seats[other[last_at]].start);
    });
  }

  // Of both lists, in order of falling gain. No label of `settled` dominates another of them.
  [[nodiscard]] Labels undominated(const Labels& fresh, const Labels& settled) {
    std::vector<std::pair<const std::int64_t*, bool>> order;
    for (const Labels* list : {&settled, &fresh}) {
      for (std::size_t at = 0; at < list->size(); at += width())
        order.emplace_back(&(*list)[at], list == &fresh);
    }
    std::ranges::stable_sort(order, [&](const auto& x, const auto& y) {
      const Label one(x.first, width());
      const Label other(y.first, width());
      if (one[gain_at] != other[gain_at]) return one[gain_at] > other[gain_at];
      return std::ranges::lexicographical_compare(one.subspan(resting_at),
                                                  other.subspan(resting_at));
    });
    Labels kept;
    Labels kept_fresh;
    for (const auto& [label, is_fresh] : order) {
      const Labels& rivals = is_fresh ? kept : kept_fresh;
      std::size_t left = rivals.size();
      while (left > 0 && !dominates(&rivals[left - width()], label)) left -= width();
      allowance_->spend(((rivals.size() - left) / width()) + width());
      if (left > 0) continue;
      std::ranges::copy(Label(label, width()), std::back_inserter(kept));
      if (is_fresh) std::ranges::copy(Label(label, width()), std::back_inserter(kept_fresh));
    }
    return kept;
  }

  const Model* model_;
  const Worker* worker_;
  const DutyGains* gains_;
  Allowance* allowance_;
  Time longest_pause_ = 0;
  std::vector<Time> boundaries_;  // Of the limits, that are still to come; the next is last.
  std::vector<const Limit*> rests_;
  std::vector<Resource> resources_;
  std::vector<Time>
      last_finishes_;  // For each resource that is a spread, of the seats that it counts.
  Labels pool_;
  std::vector<Recent> recent_;
};

}  // namespace

void Allowance::spend(std::size_t count) {
  steps -= static_cast<std::int64_t>(count);
  checker::require(steps >= 0, "a leaf of the certificate needs more work than the checker allows");
  checker::require(interrupt == nullptr || !*interrupt, "the check was stopped");
}

std::int64_t best_duty(const Model& model, const Worker& worker, const DutyGains& gains,
                       Allowance& allowance) {
  const auto is_positive = [](const std::optional<std::int64_t>& gain) {
    return gain.value_or(0) > 0;
  };
  if (gains.of_succession.empty() && std::ranges::none_of(gains.of_seat, is_positive)) return 0;
  return Labelling(model, worker, gains, allowance).run();
}

}  // namespace shiftclass::duties
