#include "planner/duties/bounds/network.hpp"

#include <map>
#include <numeric>
#include <span>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// The seats of one worker, by their positions in its list.
class Timeline {
 public:
  Timeline(const Model& model, const Worker& worker)
      : model_(&model), worker_(&worker), size_(static_cast<int>(worker.seats.size())) {
    for (const Limit& limit : worker.limits) longest_pause_ = std::max(longest_pause_, limit.pause);
  }

  // Where each segment begins, and then the end.
  [[nodiscard]] std::vector<int> cuts() const {
    std::vector<int> joined_to(size_ + 1);  // No cut may come after this seat and before that one.
    std::vector<bool> is_natural(size_ + 1);
    for (const Limit& limit : worker_->limits) {
      const int first = first_from(limit.begin);
      const int last = first_from(limit.end);
      is_natural[first] = is_natural[last] = true;
      if (limit.spread != never) joined_to[first] = std::max(joined_to[first], last);
      for (int k = first; k < last; ++k) {
        if (is_resting_at(limit, k, last)) joined_to[k] = std::max(joined_to[k], last);
      }
    }
    std::vector<int> found = {0};
    for (int k = 1, reach = 0; k < size_; ++k) {
      reach = std::max({reach, joined_to[k - 1], first_from(free_from(k - 1))});
      if (reach <= k && (is_natural[k] || worker_->reach(seat(k - 1).start) <= seat(k).start))
        found.push_back(k);
    }
    found.push_back(size_);
    return found;
  }

  [[nodiscard]] bool spans_a_cut(const Limit& limit, const std::vector<int>& cuts) const {
    const auto cut = std::ranges::upper_bound(cuts, first_from(limit.begin));
    return cut != cuts.end() && *cut < first_from(limit.end);
  }

  // Returns false if the arcs run out.
  bool fill(Segment& segment, int first, int last, std::int64_t& arcs_left) const {
    segment.nodes.resize(last - first);
    for (int a = first; a < last; ++a) {
      Node& node = segment.nodes[a - first];
      node.seat = worker_->seats[a];
      for (const Limit& limit : segment.limits) {
        if (limit.holds(seat(a).start) && is_resting_at(limit, a, first_from(limit.end)))
          node.release = std::max(node.release, seat(a).finish + limit.rest);
      }
      const int far = std::min(last, first_from(std::max(free_from(a), node.release)));
      node.first_far = far - first;
      const int beyond = std::min(far, out_of_spread(segment, a, last));
      for (int b = first_from(seat(a).ready); b < beyond; ++b, --arcs_left) {
        if (const std::optional<Arc> arc = arc_between(segment, a, b))
          segment.nodes[b - first].arcs.push_back({a - first, arc->idle, arc->cost});
      }
      if (--arcs_left < 0) return false;
    }
    return true;
  }

  [[nodiscard]] const Seat& seat(int k) const { return model_->seats[worker_->seats[k]]; }

 private:
  [[nodiscard]] int first_from(Time time) const {
    return static_cast<int>(
        std::ranges::lower_bound(worker_->seats, time, {},
                                 [&](int s) { return model_->seats[s].start; }) -
        worker_->seats.begin());
  }

  [[nodiscard]] bool is_resting_at(const Limit& limit, int k, int later) const {
    return limit.rest > 0 && later < size_ && seat(later).start < seat(k).finish + limit.rest;
  }

  // From then on only a rest can keep a seat from following this one.
  [[nodiscard]] Time free_from(int k) const {
    const Time rested =
        std::max(seat(k).ready, seat(k).finish + longest_pause_) + model_->worst_way.time;
    return model_->worst_way.cost > 0 ? std::max(rested, worker_->reach(seat(k).start)) : rested;
  }

  [[nodiscard]] int out_of_spread(const Segment& segment, int a, int last) const {
    int beyond = last;
    for (const Limit& limit : segment.limits) {
      if (limit.holds(seat(a).start) && limit.holds(seat(last - 1).start))
        beyond = std::min(beyond, first_from(seat(a).start + limit.spread));
    }
    return beyond;
  }

  [[nodiscard]] std::optional<Arc> arc_between(const Segment& segment, int a, int b) const {
    const Seat& from = seat(a);
    const Time start = seat(b).start;
    const Way way = model_->way(worker_->seats[a], worker_->seats[b]);
    const auto bars = [&](const Limit& limit) {
      return limit.holds(from.start) && limit.end <= start && start < from.finish + limit.rest;
    };
    if (from.ready + way.time > start || std::ranges::any_of(segment.limits, bars))
      return std::nullopt;
    return Arc{a, start - from.finish - way.time,
               way.cost > 0 && start < worker_->reach(from.start) ? way.cost : 0};
  }

  const Model* model_;
  const Worker* worker_;
  int size_;
  Time longest_pause_ = 0;
};

bool add_team(Network& network, const Model& model, int w, const std::vector<int>& cuts,
              std::int64_t& arcs_left) {
  const Worker& worker = model.workers[w];
  const Timeline timeline(model, worker);
  const auto t = static_cast<int>(network.teams.size());
  Team& team = network.teams.emplace_back();
  std::vector<Limit> limits = worker.limits;
  for (std::size_t k = 0; k < limits.size(); ++k) {
    for (const bool counts_jobs : {false, true}) {
      std::int64_t& cap = counts_jobs ? limits[k].jobs : limits[k].work;
      if (cap == never || !timeline.spans_a_cut(limits[k], cuts)) continue;
      cap = never;
      team.caps.push_back(static_cast<int>(network.caps.size()));
      network.caps.push_back({t, k, counts_jobs});
    }
  }
  for (std::size_t k = 1; k < cuts.size(); ++k) {
    team.segments.push_back(static_cast<int>(network.segments.size()));
    Segment& segment = network.segments.emplace_back(Segment{t});
    std::ranges::copy_if(limits, std::back_inserter(segment.limits), [&](const Limit& limit) {
      return limit.begin <= timeline.seat(cuts[k] - 1).start &&
             timeline.seat(cuts[k - 1]).start < limit.end;
    });
    if (!timeline.fill(segment, cuts[k - 1], cuts[k], arcs_left)) return false;
  }
  return true;
}

}  // namespace

std::optional<Network> network_of(const Model& model) {
  Network network{.team_of = std::vector<int>(model.workers.size(), -1)};
  std::map<int, int> whole_team_of_twin;
  std::int64_t arcs_left = tuning::most_arcs;
  for (int w = 0; w < std::ssize(model.workers); ++w) {
    const Worker& worker = model.workers[w];
    if (worker.machines == 0) continue;
    const std::vector<int> cuts = worker.machines == 1
                                      ? Timeline(model, worker).cuts()
                                      : std::vector{0, static_cast<int>(worker.seats.size())};
    auto t = static_cast<int>(network.teams.size());
    if (cuts.size() == 2) t = whole_team_of_twin.try_emplace(worker.twin, t).first->second;
    if (t == std::ssize(network.teams) && !add_team(network, model, w, cuts, arcs_left))
      return std::nullopt;
    network.teams[t].workers.push_back(w);
    network.teams[t].machines += worker.machines;
    network.team_of[w] = t;
  }
  return network;
}

}  // namespace shiftclass::duties
