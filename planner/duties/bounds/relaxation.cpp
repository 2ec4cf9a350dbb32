#include "planner/duties/bounds/relaxation.hpp"

#include <cmath>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {
namespace {

// The node of the seat, or where it would be.
std::size_t node_for(const Model& model, const Segment& segment, int seat) {
  const auto key = [&](int s) { return std::pair(model.seats[s].start, s); };
  return std::ranges::lower_bound(segment.nodes, key(seat), {},
                                  [&](const Node& node) { return key(node.seat); }) -
         segment.nodes.begin();
}

}  // namespace

Multipliers mixed(const Multipliers& one, const Multipliers& other, double share) {
  Multipliers mix{other.weight};
  for (const auto list : {&Multipliers::of_seat, &Multipliers::of_cap, &Multipliers::of_rest,
                          &Multipliers::of_choice, &Multipliers::of_segment}) {
    for (std::size_t k = 0; k < (other.*list).size(); ++k)
      (mix.*list).push_back((share * entry_of(one.*list, k)) + ((1 - share) * (other.*list)[k]));
  }
  return mix;
}

Column Relaxation::column_of(int segment, std::vector<int> seats) const {
  const Segment& own = network_->segments[segment];
  const std::int64_t cost = meter_(network_->teams[own.team].workers[0], seats).cost;
  const Time release = own.nodes[node_for(*model_, own, seats.back())].release;
  return {segment, std::move(seats), cost, release};
}

std::vector<Column> Relaxation::columns_of(const Plan& plan) const {
  std::vector<Column> columns;
  for (const auto& [worker, seats] : plan) {
    auto first = seats.begin();
    for (const int g : network_->teams[network_->team_of[worker]].segments) {
      const Segment& segment = network_->segments[g];
      const auto last = std::find_if(first, seats.end(), [&](int s) {
        return node_for(*model_, segment, s) == segment.nodes.size();
      });
      if (first != last) columns.push_back(column_of(g, {first, last}));
      first = last;
    }
  }
  return columns;
}

std::vector<Column> Relaxation::cheap_columns() const {
  std::vector<Column> columns;
  for (int g = 0; g < std::ssize(network_->segments) && model_->worst_way.cost > 0; ++g) {
    const std::vector<Node>& nodes = network_->segments[g].nodes;
    const int worker = network_->teams[network_->segments[g].team].workers[0];
    std::vector<std::vector<std::vector<int>>> ending_at(nodes.size());
    for (std::size_t k = 0; k < nodes.size(); ++k) {
      std::vector<Arc> arcs = nodes[k].arcs;
      std::ranges::stable_sort(arcs, {}, &Arc::cost);
      arcs.resize(std::min(arcs.size(), tuning::cheap_arcs_a_node));
      std::vector<std::vector<int>> paths(1);
      for (const Arc& arc : arcs) {
        const std::vector<std::vector<int>>& before = ending_at[arc.from];
        paths.insert(paths.end(), before.begin(),
                     before.begin() +
                         std::min<std::ptrdiff_t>(std::ssize(before), tuning::cheap_paths_an_arc));
      }
      for (std::vector<int>& path : paths) {
        path.push_back(nodes[k].seat);
        if (meter_(worker, path).excess > 0) continue;
        columns.push_back(column_of(g, path));
        ending_at[k].push_back(std::move(path));
      }
    }
  }
  return columns;
}

bool Relaxation::counts(const Choice& choice, const Column& column) const {
  if (choice.seat < 0 || !choice.has(network_->segments[column.segment].team)) return false;
  const auto own = std::ranges::find(column.seats, choice.seat);
  return own != column.seats.end() &&
         (choice.next < 0 || (own + 1 != column.seats.end() && own[1] == choice.next));
}

bool Relaxation::counts(const RestRow& row, const Column& column) const {
  if (column.segment == row.earlier) return column.release > row.time;
  return column.segment == row.later && model_->seats[column.seats.front()].start <= row.time;
}

double Relaxation::use_of(const SharedCap& cap, int seat) const {
  const Seat& own = model_->seats[seat];
  if (!limit_of(cap).holds(own.start)) return 0;
  return static_cast<double>(cap.counts_jobs ? 1 : own.length()) /
         static_cast<double>(std::max<std::int64_t>(1, amount_of(cap)));
}

double Relaxation::size_of(const SharedCap& cap) const { return amount_of(cap) == 0 ? 0 : 1; }

PathGains Relaxation::gains_in(int segment, const Multipliers& multipliers) const {
  const Segment& own = network_->segments[segment];
  const Team& team = network_->teams[own.team];
  const std::vector<double> zeros(own.nodes.size());
  PathGains gains{multipliers.weight, zeros, zeros, zeros, {}, own.limits};
  for (std::size_t k = 0; k < own.nodes.size(); ++k) {
    const int s = own.nodes[k].seat;
    gains.of_node[k] = multipliers.of_seat[s] +
                       (model_->seats[s].wish == team.workers[0] ? multipliers.weight : 0);
    for (const int c : team.caps)
      gains.of_node[k] -= multipliers.of_cap[c] * use_of(network_->caps[c], s);
  }
  for (std::size_t r = 0; r < multipliers.of_rest.size(); ++r) {
    const auto& [earlier, later, time] = rests_[r];
    for (std::size_t k = 0; (earlier == segment || later == segment) && k < own.nodes.size(); ++k) {
      if (earlier == segment && own.nodes[k].release > time)
        gains.of_last[k] -= multipliers.of_rest[r];
      if (later == segment && model_->seats[own.nodes[k].seat].start <= time)
        gains.of_first[k] -= multipliers.of_rest[r];
    }
  }
  for (std::size_t depth = 0; depth < choices_.size(); ++depth) {
    const Choice& choice = choices_[depth];
    if (choice.seat < 0) continue;
    const std::size_t k = node_for(*model_, own, choice.seat);
    if (k == own.nodes.size() || own.nodes[k].seat != choice.seat) continue;
    if (choice.keeps_seat_from(own.team)) gains.of_node[k] = forbidden;
    if (!choice.has(own.team)) continue;
    const double gain = choice.forbids() ? forbidden : entry_of(multipliers.of_choice, depth);
    (choice.next < 0 ? gains.of_node[k] : gains.of_succession[{choice.seat, choice.next}]) += gain;
  }
  return gains;
}

double Relaxation::gain_of_hiring(int team, const Multipliers& multipliers) const {
  const Team& own = network_->teams[team];
  double gain = -multipliers.weight * static_cast<double>(network_->worker_of(*model_, team).cost);
  for (const int g : own.segments) gain += multipliers.of_segment[g];
  for (const int c : own.caps) gain += multipliers.of_cap[c] * size_of(network_->caps[c]);
  for (std::size_t r = 0; r < multipliers.of_rest.size(); ++r)
    gain += network_->segments[rests_[r].later].team == team ? multipliers.of_rest[r] : 0;
  for (std::size_t depth = 0; depth < choices_.size(); ++depth) {
    const Choice& choice = choices_[depth];
    if (choice.seat < 0 && choice.has(team))
      gain += choice.forbids() ? forbidden : entry_of(multipliers.of_choice, depth);
  }
  return gain;
}

double Relaxation::gain_of_job(const ModelJob& job, const Multipliers& multipliers) const {
  double gain = multipliers.weight * static_cast<double>(job.value);
  for (const int s : job.seats)
    gain += model_->seats[s].workers.empty() ? forbidden : -multipliers.of_seat[s];
  return gain;
}

double Relaxation::bound(const Multipliers& multipliers) const {
  double total = 0;
  for (const ModelJob& job : model_->jobs)
    total += std::max(gain_of_job(job, multipliers), job.is_required ? forbidden : 0);
  for (std::size_t depth = 0; depth < choices_.size(); ++depth)
    total -= entry_of(multipliers.of_choice, depth) * choices_[depth].right_side();
  for (int t = 0; t < std::ssize(network_->teams); ++t)
    total += static_cast<double>(network_->teams[t].machines) *
             std::max(0.0, gain_of_hiring(t, multipliers));
  return total;
}

// The checker holds a duty to its rest itself, so that the rest rows need no multipliers there.
DutyLeaf Relaxation::leaf_of(const Multipliers& multipliers) const {
  double size = 1 + (static_cast<double>(model_->worst_way.cost + 1) *
                     static_cast<double>(model_->seats.size()));
  for (const auto* list : {&multipliers.of_seat, &multipliers.of_choice}) {
    for (const double multiplier : *list) size += std::abs(multiplier);
  }
  // Each rounding error is multiplied by as much as a cap, or by the number of seats.
  auto errors = static_cast<double>(model_->seats.size() + choices_.size());
  for (std::size_t c = 0; c < multipliers.of_cap.size(); ++c) {
    const SharedCap& cap = network_->caps[c];
    for (const int s : network_->worker_of(*model_, cap.team).seats)
      size += multipliers.of_cap[c] * use_of(cap, s);
    errors += static_cast<double>(amount_of(cap));
  }
  const int bits = std::clamp(std::min(60 - std::ilogb(size), 18 + std::ilogb(errors + 1)), 0, 60);
  const auto whole = [&](double x) {
    return Rational(std::llround(std::ldexp(std::clamp(x, -0x1p60, 0x1p60), bits)));
  };

  DutyLeaf leaf{whole(multipliers.weight) / model_->value_unit};
  for (const double price : multipliers.of_seat) leaf.prices.push_back(whole(price));
  for (const double gain : multipliers.of_choice) leaf.multipliers.push_back(whole(std::abs(gain)));
  for (std::size_t c = 0; c < multipliers.of_cap.size(); ++c) {
    const SharedCap& cap = network_->caps[c];
    const auto [shift, limit] = network_->worker_of(*model_, cap.team).origins[cap.limit];
    if (leaf.relaxed.empty() || leaf.relaxed.back().shift != shift ||
        leaf.relaxed.back().limit != limit)
      leaf.relaxed.push_back({shift, limit});
    const Rational price = whole(multipliers.of_cap[c] /
                                 static_cast<double>(std::max<std::int64_t>(1, amount_of(cap))));
    (cap.counts_jobs ? leaf.relaxed.back().jobs : leaf.relaxed.back().work) =
        cap.counts_jobs ? price : price / model_->time_unit;
  }
  return leaf;
}

DutyBranch Relaxation::branch_of(const Choice& choice) const {
  DutyBranch branch{.at_most = choice.at_most};
  for (const int t : choice.teams) {
    for (const int w : network_->teams[t].workers) branch.shifts.push_back(model_->workers[w].name);
  }
  if (choice.seat >= 0) branch.seat = choice.seat;
  if (choice.next >= 0) branch.next = choice.next;
  return branch;
}

}  // namespace shiftclass::duties
