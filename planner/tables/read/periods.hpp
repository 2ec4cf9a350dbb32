// From "8 hours a day" to limits with a begin and an end.
#pragma once

#include "planner/rota/notation.hpp"
#include "planner/rota/rota.hpp"

namespace shiftclass::tables {

enum class Period : std::uint8_t { day, week, plan };

/// A day begins at a time of the clock, and a week on the Monday. But where a stretch of duty that
/// is shorter than a day goes on across that time, as a night shift does, the new day waits for its
/// end. It refers to the rota, whose times are minutes.
class Periods {
 public:
  Periods(Rota& rota, TimeStyle style, Rational new_day_at);

  /// Each person's shifts, and each other shift by itself.
  [[nodiscard]] const std::vector<std::vector<std::size_t>>& workers() const { return workers_; }
  /// In how many such periods some job starts within these shifts.
  [[nodiscard]] std::size_t count(const std::vector<std::size_t>& worker, Period period) const {
    return windows(worker, period).size();
  }
  /// Gives the worker the limit in each period, or with `only_at` in the one in which that shift
  /// begins.
  void add(const std::vector<std::size_t>& worker, Period period, const WorkLimit& limit,
           std::optional<std::size_t> only_at = {});

 private:
  [[nodiscard]] std::vector<Interval> windows(const std::vector<std::size_t>& worker,
                                              Period period) const;
  [[nodiscard]] bool is_whole_plan(Period period) const;
  [[nodiscard]] Rational after_the_night(const Rational& time,
                                         const std::vector<std::size_t>& worker,
                                         const std::vector<Interval>& stretches) const;
  [[nodiscard]] Rational begin_of_day(std::int64_t day) const;

  Rota* rota_;
  TimeStyle style_;
  Rational new_day_at_;
  std::vector<Rational> starts_;  // In order.
  std::vector<std::vector<std::size_t>> workers_;
};

/// Of --new-day-at, which may be empty. Throws InputError.
Rational new_day_at(const std::string& text);

}  // namespace shiftclass::tables
