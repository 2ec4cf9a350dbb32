// The bound and the heuristics take turns, so that neither starves the other.
//
// The caller works on the bound, and reports its work. Each time that this comes to a turn's worth,
// the heuristics' turns that were set at the last such moment are collected, and new ones are set.
// With a thread to spare they have run in the meantime, and otherwise they run now. They start from
// the same brief either way, so that the number of threads changes nothing but the time.
#pragma once

#include <atomic>
#include <thread>

#include "lib/search/bounds/worths.hpp"
#include "lib/search/heuristics/finder.hpp"
#include "lib/search/incumbent.hpp"

namespace shiftclass::engine {

class Turns {
 public:
  /// It refers to all four.
  Turns(const LaneModel& lanes, const Watch& watch, Incumbent& incumbent, const WorthBound& guide);
  Turns(const Turns&) = delete;
  Turns& operator=(const Turns&) = delete;
  ~Turns();

  /// The eviction search alone, for as long as it gains quickly.
  void open(const Rational& bound);
  /// The caller has done so much work, and has this bound.
  void after(std::int64_t work, const Rational& bound);
  /// From the next turn on.
  void share(const Cooling& cooling) { cooled_ = std::make_shared<const Cooling>(cooling); }
  /// At a limit: takes what the turns under way have found.
  void gather();

 private:
  struct Player {
    Finder finder;
    std::optional<TaskShifts> found{};
    std::exception_ptr failure{};
  };

  void set(const Rational& bound);
  void play();
  void collect();

  const LaneModel* lanes_;
  const Watch* watch_;
  Incumbent* incumbent_;
  const WorthBound* guide_;
  std::int64_t turn_;  // Its work.
  std::int64_t owed_ = 0;
  std::shared_ptr<const Cooling> cooled_;
  Brief brief_;
  std::array<Player, 2> players_;
  std::atomic<std::size_t> next_player_;
  std::atomic<bool> is_called_off_ = false;
  std::jthread helper_;
};

}  // namespace shiftclass::engine
