// A slot's times by the clock, and the days on which they hold.
#pragma once

#include "planner/tables/read/time_reader.hpp"

namespace shiftclass::tables {

/// The last day of a range that has no end.
inline constexpr std::int64_t no_last_day = std::numeric_limits<std::int32_t>::max();

/// Minutes from the midnight that begins the pattern's day.
struct Stretch {
  Rational begin{};
  Rational end{};
  std::optional<int> begin_offset{};
  std::optional<int> end_offset{};
  bool is_elapsed =
      false;  ///< The end is a length of time after the begin, whatever the clocks do.
  Cell start{};
  Cell finish{};
};

struct Pattern {
  std::size_t row = 0;
  Stretch time{};
  /// It holds on the days that are among both, where an empty one restricts nothing.
  std::vector<DayRange> dates{};
  Weekdays weekdays{};
  bool is_whole_days = false;
  bool is_off = false;
  Label label{};
  bool label_has_day = false;
  Cell person{};
  Cell count{};

  [[nodiscard]] bool is_on_one_date() const {
    return dates.size() == 1 && dates[0].first == dates[0].last;
  }
  [[nodiscard]] bool holds_on(std::int64_t day) const;
};

/// What had to be assumed, by the number of slots.
struct Assumptions {
  std::size_t early_starts = 0;
  std::size_t overnight = 0;
  std::size_t afternoons = 0;
  std::size_t last_day_included = 0;
  std::size_t last_day_excluded = 0;
  std::size_t after_midnight = 0;  ///< Small hours that are listed under the evening's day.

  /// The first end that makes a day off, as 0:00 to 0:00 may be, last 24 hours; and the first that
  /// is put in the next morning although it could be that afternoon.
  std::optional<Cell> round_the_clock{};
  std::optional<Cell> long_night{};
  /// The first start before 6:00 that could be in the afternoon.
  std::optional<Cell> small_hours{};
};

/// Throws InputError.
Pattern pattern_of(const Slot& slot, const Table& table, const TimeReader& reader,
                   Assumptions& assumed);

/// The stretch on that day. Throws InputError.
Interval interval_on(const Stretch& time, std::int64_t day, const TimeReader& reader,
                     bool is_dated);

/// The breaks of the pattern's row that fall in it.
std::vector<Stretch> breaks_of(const Pattern& pattern, const std::vector<BreakCells>& cells,
                               const TimeReader& reader, std::int64_t day, std::vector<bool>& used);

}  // namespace shiftclass::tables
