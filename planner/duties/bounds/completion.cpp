// A backward pass over the arcs, as for a knapsack.
#include "planner/duties/bounds/completion.hpp"

#include <numeric>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

Completion::Completion(std::vector<std::int64_t> uses, std::int64_t cap)
    : steps_(std::move(uses)), cap_(cap) {
  std::int64_t unit = 0;
  for (const std::int64_t use : steps_) unit = unit == 1 ? 1 : std::gcd(unit, use);
  if (unit > 0) step_ = unit * ((cap / unit / tuning::steps_of_a_cap) + 1);
  rooms_ = (cap / step_) + 1;
  for (std::int64_t& use : steps_) use /= step_;
}

double Completion::fill(std::span<const Node> nodes, const PathGains& gains,
                        const Stretch& stretch) {
  begin_ = stretch.begin;
  end_ = stretch.end;
  after_.assign(at(end_) + rooms_, forbidden);
  from_.assign(after_.size(), forbidden);
  const auto row = [&](std::vector<double>& table, int k) {
    return std::span(table).subspan(at(k), rooms_);
  };
  double best = forbidden;
  for (int k = end_; k-- > begin_;) {
    std::ranges::copy(row(from_, k + 1), row(from_, k).begin());
    if (!stretch.is_of_use[k - begin_] || steps_[k] >= rooms_) continue;
    double bonus = 0;
    for (const auto& [seats, more] : gains.of_succession)
      bonus = std::max(bonus, seats.first == nodes[k].seat ? more : 0);
    const std::span<double> after = row(after_, k);
    const std::span<double> far = row(from_, nodes[k].first_far);
    const double ending = gains.of_last[k];
    for (std::size_t room = 0; room < after.size(); ++room)
      after[room] = std::max(ending, std::max(after[room], far[room]) + bonus);
    const auto raise = [&](std::span<double> whole, double gain) {
      const std::span<double> with_room = whole.subspan(steps_[k]);
      for (std::size_t left = 0; left < with_room.size(); ++left)
        with_room[left] = std::max(with_room[left], after[left] + gain);
    };
    raise(row(from_, k), gains.of_node[k]);
    for (const Arc& arc : nodes[k].arcs) {
      if (arc.from >= begin_ && stretch.is_of_use[arc.from - begin_])
        raise(row(after_, arc.from),
              gains.of_node[k] - (gains.weight * static_cast<double>(arc.cost)));
    }
    if (k < stretch.firsts_end)
      best = std::max(best, gains.of_first[k] + gains.of_node[k] + after[rooms_ - 1 - steps_[k]]);
    work_ += (std::ssize(nodes[k].arcs) + 6) * (8 + rooms_) / 32;
  }
  return best;
}

}  // namespace shiftclass::duties
