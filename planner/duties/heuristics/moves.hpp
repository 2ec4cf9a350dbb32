// The neighbourhoods of the local search. Each function draws one move, and makes it if it worsens
// the roster by no more than it is allowed to.
#pragma once

#include "planner/duties/heuristics/roster.hpp"

namespace shiftclass::duties {

/// It refers to the roster.
class Moves {
 public:
  explicit Moves(Roster& roster) : roster_(&roster), meter_(roster.model()) {}

  [[nodiscard]] const Meter& meter() const { return meter_; }
  Random& random() { return random_; }

  /// The seat, and perhaps some after it, change places with what another lane has at that time.
  /// The score is the excess, and the cost of the machines may not pass `most_hire`.
  void exchange_for_less_excess(int seat, double allowed, std::int64_t most_hire);
  /// The same move among valid duties, where the score is the objective.
  void exchange_for_more_gain(int seat, double allowed);
  /// The same move where it keeps the objective, and leaves each granted wish alone. The score is
  /// the sum of the squares of the working times.
  void exchange_for_even_work(int seat, double allowed);
  /// The job goes to lanes that are drawn, whatever they have then. The jobs that it ejects go
  /// where they fit, or are dropped. A job that had a place may be dropped instead.
  void insert_with_ejections(int job, double allowed);

  /// Puts the seat where it adds the least excess, and then the least cost. With `only_valid` it
  /// adds no excess. Returns whether there was a lane.
  bool put(int seat, bool only_valid, std::int64_t most_hire);
  /// Gives the job all its seats without any excess, or none.
  void put_job(int job);

 private:
  [[nodiscard]] int draw_lane(int seat);
  /// Fills one_ and other_ with the two new duties, and returns the other lane, or nowhere.
  int draw_exchange(int seat, double allowed_clash);
  [[nodiscard]] std::int64_t added_hire(int lane, const std::vector<int>& seats) const;
  /// Fills one_ with the lane's seats and this one, unless it clashes by more than is allowed.
  bool try_between(int seat, int lane, double allowed_clash);

  // These note each lane that they change, so that `undo` can put it back.
  void change(int lane, const std::vector<int>& seats, Measure measure);
  void take_out(int job);
  bool force_in(int seat, int lane);
  bool fit_in(int seat, int first_choice);
  void undo();

  Roster* roster_;
  Meter meter_;
  Random random_;
  std::vector<int> one_;
  std::vector<int> other_;
  std::vector<int> ejected_;  // Seats.
  struct Saved {
    int lane = 0;
    std::vector<int> seats{};
    Measure measure{};
  };
  std::vector<Saved> saved_;
  std::size_t changed_ = 0;  // How many of them are in use.
};

}  // namespace shiftclass::duties
