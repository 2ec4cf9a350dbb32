#include "lib/search/heuristics/shift_pair.hpp"

#include <numeric>

namespace shiftclass::search {
namespace {

std::int64_t cost_of_one_more(const RepairState::RowState& row) {
  return row.spare > 0 ? -row.under : row.over;
}
std::int64_t cost_of_one_less(const RepairState::RowState& row) {
  return row.spare < 0 ? -row.over : row.under;
}

}  // namespace

ShiftPair::ShiftPair(const Model& model, int first, int second,
                     const std::vector<std::pair<int, int>>& moves)
    : first_(first), second_(second) {
  // The line has the rows of both shifts that the moves cover, in order of time.
  const auto covered = [&](auto option_of) {
    Range all = model.options[option_of(moves.front())].rows;
    for (const auto& move : moves) {
      const Range rows = model.options[option_of(move)].rows;
      all = {std::min(all.first, rows.first), std::max(all.last, rows.last)};
    }
    return all;
  };
  const Range a = covered([](const auto& move) { return move.first; });
  const Range b = covered([](const auto& move) { return move.second; });
  const int no_row = static_cast<int>(model.rows.size());
  std::vector<int> a_place;
  std::vector<int> b_place;
  for (int i = a.first, k = b.first; i < a.last || k < b.last;) {
    const bool has_a = i < a.last && (k == b.last || model.rows[i].gap <= model.rows[k].gap);
    const bool has_b = k < b.last && (i == a.last || model.rows[k].gap <= model.rows[i].gap);
    if (has_a) a_place.push_back(static_cast<int>(line_.size()));
    if (has_b) b_place.push_back(static_cast<int>(line_.size()));
    line_.emplace_back(has_a ? i++ : no_row, has_b ? k++ : no_row);
  }
  moves_.reserve(moves.size());
  for (const auto& [on_first, on_second] : moves) {
    const Range rows = model.options[on_first].rows;
    Move move{a_place[rows.first - a.first], a_place[rows.last - 1 - a.first] + 1, on_first,
              on_second};
    if (const Range other = model.options[on_second].rows; other.size() > 0) {
      move.from = std::min(move.from, b_place[other.first - b.first]);
      move.to = std::max(move.to, b_place[other.last - 1 - b.first] + 1);
    }
    moves_.push_back(move);
  }
  by_finish_.resize(moves_.size());
  std::iota(by_finish_.begin(), by_finish_.end(), 0);
  std::ranges::stable_sort(by_finish_, std::greater(), [&](int m) { return moves_[m].to; });
  distance_.resize(line_.size() + 1);
  parent_.resize(distance_.size());
  seen_from_.resize(distance_.size());
}

// One round of Bellman and Ford's method, forwards in time and then backwards. Forwards, a move
// puts a job on the first shift and the line takes one off it; backwards it is the reverse.
bool ShiftPair::sweep(const RepairState& state) {
  bool changed = false;
  const auto relax = [&](int from, int to, std::int64_t cost, int arc) {
    if (distance_[from] + cost >= distance_[to]) return;
    distance_[to] = distance_[from] + cost;
    parent_[to] = {from, arc};
    changed = true;
  };
  const auto extra = [&](int from, int to) {
    return state.option_costs[to] - state.option_costs[from];
  };
  const int last = static_cast<int>(line_.size());
  for (int node = 0, m = 0; node < last; ++node) {
    for (; std::cmp_less(m, moves_.size()) && moves_[m].from <= node; ++m) {
      const Move& move = moves_[m];
      if (state.counts[move.on_second] > 0)
        relax(move.from, move.to, extra(move.on_second, move.on_first), m);
    }
    const auto [a, b] = line_[node];
    relax(node, node + 1, cost_of_one_less(state.rows[a]) + cost_of_one_more(state.rows[b]),
          along_line);
  }
  auto m = by_finish_.begin();
  for (int node = last; node > 0; --node) {
    for (; m != by_finish_.end() && moves_[*m].to >= node; ++m) {
      const Move& move = moves_[*m];
      if (state.counts[move.on_first] > 0)
        relax(move.to, move.from, extra(move.on_first, move.on_second), *m);
    }
    const auto [a, b] = line_[node - 1];
    relax(node, node - 1, cost_of_one_more(state.rows[a]) + cost_of_one_less(state.rows[b]),
          along_line);
  }
  return changed;
}

void ShiftPair::apply(RepairState& state, int node) const {
  const auto [from, arc] = parent_[node];
  const int forwards = from < node ? 1 : -1;
  if (arc == along_line) {
    const auto [a, b] = line_[std::min(from, node)];
    state.rows[a].spare += forwards;
    state.rows[b].spare -= forwards;
  } else {
    state.counts[moves_[arc].on_first] += forwards;
    state.counts[moves_[arc].on_second] -= forwards;
  }
}

// A cycle of parents is negative. Different ones share no node, so that all can be cancelled.
bool ShiftPair::cancel_cycles(RepairState& state) {
  bool cancelled = false;
  std::ranges::fill(seen_from_, -1);
  for (int start = 0; std::cmp_less(start, parent_.size()); ++start) {
    int node = start;
    for (; node >= 0 && seen_from_[node] < 0; node = parent_[node].node) seen_from_[node] = start;
    if (node < 0 || seen_from_[node] != start) continue;
    cancelled = true;
    for (; parent_[node].node >= 0; node = std::exchange(parent_[node].node, -1))
      apply(state, node);
  }
  return cancelled;
}

bool ShiftPair::improve(RepairState& state, std::int64_t work_limit) {
  std::ranges::fill(parent_, Parent{});
  std::ranges::fill(distance_, 0);
  bool improved = false;
  do {
    state.work += std::ssize(moves_) + (2 * std::ssize(line_));
    if (!sweep(state)) break;
    improved = cancel_cycles(state) || improved;
  } while (state.work < work_limit);
  return improved;
}

}  // namespace shiftclass::search
