#include "lib/search/turns.hpp"

#include <system_error>

namespace shiftclass::engine {

Turns::Turns(const LaneModel& lanes, const Watch& watch, Incumbent& incumbent,
             const WorthBound& guide)
    : lanes_(&lanes),
      watch_(&watch),
      incumbent_(&incumbent),
      guide_(&guide),
      turn_((8 * lanes.pairs()) + 200'000),
      players_{{{belief_search(lanes)}, {eviction_search(lanes)}}},
      next_player_(players_.size()) {
  brief_.work = turn_;
  brief_.stop = [this] { return is_called_off_ || watch_->stop(); };
}

Turns::~Turns() { is_called_off_ = true; }

void Turns::set(const Rational& bound) {
  if (const auto& objective = incumbent_->objective();
      objective && objective->to_double() > brief_.best) {
    brief_.best = objective->to_double();
    brief_.best_tasks = lanes_->tasks_of(*incumbent_->counts());
  }
  brief_.bound = bound.to_double();
  brief_.unrounded = guide_->unrounded;
  brief_.worths = guide_->worths;
  brief_.profits = guide_->profits;
  brief_.cooled = cooled_;
}

void Turns::play() {
  for (std::size_t k = 0; (k = next_player_++) < players_.size();) {
    try {
      players_.at(k).found = players_.at(k).finder(brief_);
    } catch (...) {
      players_.at(k).failure = std::current_exception();
    }
  }
}

void Turns::collect() {
  play();
  if (helper_.joinable()) helper_.join();
  for (auto& [finder, found, failure] : players_) {
    if (failure) std::rethrow_exception(failure);
    if (const auto shifts = std::exchange(found, {})) incumbent_->offer(lanes_->counts_of(*shifts));
  }
}

void Turns::open(const Rational& bound) {
  for (int idle = 0, turns = 0; idle < 3 && turns < 12 && incumbent_->objective() < bound;
       ++idle, ++turns) {
    set(bound);
    const std::optional<Rational> before = incumbent_->objective();
    next_player_ = players_.size() - 1;
    collect();
    if (watch_->stop()) break;
    if (incumbent_->objective() > before) idle = -1;
  }
}

void Turns::after(std::int64_t work, const Rational& bound) {
  for (owed_ += work; owed_ >= turn_ && incumbent_->objective() < bound && !watch_->stop();
       owed_ -= turn_) {
    collect();
    if (incumbent_->objective() >= bound) return;
    set(bound);
    next_player_ = 0;
    try {
      if (watch_->has_thread()) helper_ = std::jthread([this] { play(); });
    } catch (const std::system_error&) {  // NOLINT(bugprone-empty-catch): `collect` plays them.
    }
  }
}

void Turns::gather() {
  is_called_off_ = true;
  collect();
}

}  // namespace shiftclass::engine
