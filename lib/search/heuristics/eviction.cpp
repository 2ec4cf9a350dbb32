#include "lib/search/heuristics/eviction.hpp"

#include <cmath>
#include <memory>

namespace shiftclass::engine {
namespace {

constexpr double noise = 0.15;
constexpr int swaps_a_move = 3;
constexpr int moves_a_trade = 4;

}  // namespace

Eviction::Eviction(const LaneModel& lanes, unsigned seed)
    : lanes_(&lanes),
      board_(lanes),
      placings_(lanes.item_of.size()),
      traded_at_(lanes.shifts(), -1000),
      random_(seed) {
  for (const int item : lanes.item_of)
    weights_.push_back(lanes.model->problem == Problem::mscs ? lanes.items[item].value : 1);
}

double Eviction::weight_of(std::span<const Board::Slot> slots) const {
  double weight = 0;
  for (const Board::Slot& slot : slots) weight += weights_[slot.task];
  return weight;
}

void Eviction::start_from(const std::vector<int>& machines, const TaskShifts& shifts) {
  board_ = Board(*lanes_);
  has_started_ = true;
  for (int z = 0; z < lanes_->shifts(); ++z) {
    for (int k = 0; k < machines[z]; ++k) board_.open(z);
  }
  for (int task = 0; std::cmp_less(task, shifts.size()); ++task) {
    if (shifts[task] == nowhere) continue;
    const std::vector<int>& own = board_.lanes_of(shifts[task]);
    const auto free = std::ranges::find_if(
        own, [&](int lane) { return board_.overlapping(lane, board_.item(task).span).empty(); });
    if (free != own.end()) board_.place(task, *free);
  }
}

void Eviction::adopt(const TaskShifts& shifts) {
  start_from(lanes_->machines, shifts);
  for (int lane = board_.lanes(); lane-- > 0;) {
    if (board_.lane(lane).slots.empty() && lanes_->costs[board_.lane(lane).shift] > 0)
      board_.close(lane);
  }
}

void Eviction::construct() {
  adopt({});
  for (int task = 0; std::cmp_less(task, weights_.size()); ++task) {
    const Choice choice = lightest_place(task);
    const int lane =
        choice.weight > 0 && lanes_->model->problem == Problem::scd ? lane_to_open(task) : nowhere;
    if (lane != nowhere || choice.weight == 0)
      board_.place(task, lane != nowhere ? lane : choice.lane);
  }
}

Eviction::Choice Eviction::lightest_place(int task) {
  const LaneModel::Item& item = board_.item(task);
  const std::span<const int> shifts = lanes_->shifts_of(item);
  Choice best;
  for (std::size_t seen = 0, k = below(shifts.size()); seen < shifts.size(); ++seen, ++k, ++work_) {
    for (const int lane : board_.lanes_of(shifts[k < shifts.size() ? k : k - shifts.size()])) {
      work_ += 3;
      const double weight = weight_of(board_.overlapping(lane, item.span));
      if (weight == 0) return {lane, 0};
      if (weight >= best.weight) continue;
      if (const double noisy = weight * (1 + (noise * uniform())); noisy < best.weight)
        best = {lane, noisy};
    }
  }
  return best;
}

void Eviction::insert(int task) {
  Choice choice = lightest_place(task);
  if (choice.weight > 0 && lanes_->model->problem == Problem::scd) {
    if (const int lane = lane_to_open(task); lane != nowhere) {
      choice.lane = lane;
    } else if (choice.lane == nowhere || moves_ % moves_a_trade == 0) {
      // A trade must lose much less than the eviction would. Now and then one is made whatever it
      // loses, in case the machines are the wrong ones.
      const bool is_forced = moves_ % (4 * (std::ssize(weights_) + 100)) == 0;
      if (trade(task, is_forced ? Choice{}.weight : 0.5 * choice.weight)) choice.lane = nowhere;
    }
  }
  if (choice.lane != nowhere) board_.place(task, choice.lane);
  weights_[task] = 1 + std::pow(++placings_[task], 1.2);
}

// What is evicted may find a place at once, or evict something of less value. If too much is lost
// all the same, the moves are taken back.
void Eviction::insert_for_value(int task) {
  const double least = board_.value() + (heat_ * std::log(1 - uniform()));
  std::vector<std::pair<int, int>> undo;  // Tasks, and the lanes that they had.
  std::vector<int> waiting = {task};
  for (std::size_t k = 0; k < std::min<std::size_t>(waiting.size(), 6); ++k) {
    const Choice choice = lightest_place(waiting[k]);
    const std::span<const Board::Slot> evicted =
        board_.overlapping(choice.lane, board_.item(waiting[k]).span);
    if (k > 0 && board_.value() >= least && weight_of(evicted) >= weights_[waiting[k]]) continue;
    if (std::ranges::any_of(evicted, [&](const Board::Slot& slot) { return slot.task == task; }))
      continue;
    for (const Board::Slot& slot : evicted) {
      undo.emplace_back(slot.task, choice.lane);
      waiting.push_back(slot.task);
    }
    undo.emplace_back(waiting[k], nowhere);
    board_.place(waiting[k], choice.lane);
  }
  if (board_.value() >= least) return;
  for (; !undo.empty(); undo.pop_back()) {
    const auto [moved, lane] = undo.back();
    lane == nowhere ? board_.remove(moved) : board_.place(moved, lane);
  }
}

// Tasks of the block that do not fit the other lane go to the pool, if they weigh little enough.
void Eviction::swap_block(double allowed_loss) {
  work_ += 25;
  const auto task = static_cast<int>(below(weights_.size()));
  const std::span<const int> shifts = lanes_->shifts_of(board_.item(task));
  const std::vector<int>& others = board_.lanes_of(shifts[below(shifts.size())]);
  if (others.empty() || board_.lane_of(task) == nowhere) return;
  const std::array<int, 2> pair = {board_.lane_of(task), others[below(others.size())]};
  if (pair[0] == pair[1]) return;
  block_.assign(1, {board_.item(task).span, task});
  for (std::size_t k = 0; k < block_.size(); ++k) {
    const int own = board_.lane_of(block_[k].task);
    const int other = pair[0] + pair[1] - own;
    work_ += 15;
    if (!lanes_->fits(board_.item(block_[k].task), board_.lane(other).shift)) {
      if ((allowed_loss -= weights_[block_[k].task]) < 0) return;
      continue;
    }
    for (const Board::Slot& slot : board_.overlapping(other, block_[k].span)) {
      if (std::ranges::find(block_, slot.task, &Board::Slot::task) == block_.end())
        block_.push_back(slot);
    }
    if (block_.size() > 24) return;
  }
  for (Board::Slot& slot : block_) {
    slot.span.from = pair[0] + pair[1] - board_.lane_of(slot.task);  // From here on, its new lane.
    board_.remove(slot.task);
  }
  for (const auto& [to, moved] : block_) {
    if (lanes_->fits(board_.item(moved), board_.lane(to.from).shift)) board_.place(moved, to.from);
  }
}

void Eviction::keep_if_best() {
  const Problem problem = lanes_->model->problem;
  if (problem != Problem::mscs && !board_.pool().empty()) return;
  for (int lane = 0; problem == Problem::scd && lane < board_.lanes(); ++lane) {
    const Board::Lane& own = board_.lane(lane);
    if (own.shift != nowhere && own.slots.empty() && lanes_->costs[own.shift] > 0)
      board_.close(lane);
  }
  if (board_.value() - board_.cost() <= best_) return;
  best_ = board_.value() - board_.cost();
  found_ = board_.shifts();
  work_ += std::ssize(weights_);
}

std::optional<TaskShifts> Eviction::take_turn(const Brief& brief) {
  brief_ = &brief;
  const Problem problem = lanes_->model->problem;
  best_ = std::max(best_, brief.best);
  // A better bound has other profits, and the machines that it leads to may be far from these.
  if (!has_started_ || (problem == Problem::scd && brief.unrounded < guided_by_ - 2)) construct();
  guided_by_ = brief.unrounded;
  const auto tasks = std::ssize(weights_);
  for (keep_if_best(); work_ < brief.work && best_ < brief.bound; keep_if_best()) {
    ++work_;
    if (++moves_ % 256 == 0 && brief.stop()) break;
    if (problem == Problem::scd && board_.cost() > budget()) cut_cost();
    if (board_.pool().empty()) continue;
    const int task = board_.pool()[below(board_.pool().size())];
    if (problem == Problem::mscs) {
      // It cools again and again, each time for twice as long.
      const double age =
          std::log2(1 + (static_cast<double>(moves_) / static_cast<double>(4 * tasks)));
      const double typical = std::min(weights_[task], weights_[below(weights_.size())]);
      heat_ = 0.2 * typical * (1 - age + std::floor(age));
      insert_for_value(task);
    } else {
      insert(task);
      if (problem == Problem::scd)
        bargain(4 * weights_[task] / static_cast<double>(1 + board_.pool().size()));
    }
    for (int k = 0; k < swaps_a_move; ++k)
      swap_block(-heat_ * std::log(1 - (heat_ > 0 ? uniform() : 0)));
  }
  work_ = std::max<std::int64_t>(0, work_ - brief.work);
  return std::exchange(found_, {});
}

Finder eviction_search(const LaneModel& lanes) {
  return [search = std::make_shared<Eviction>(lanes, 1)](const Brief& brief) {
    return search->take_turn(brief);
  };
}

}  // namespace shiftclass::engine
