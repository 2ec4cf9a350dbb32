// What each cell of time means, by the reading.
#pragma once

#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/calendar.hpp"
#include "planner/tables/read/slots.hpp"
#include "planner/tables/read/zone.hpp"

namespace shiftclass::tables {

/// A time by the clock on the wall or, where times are plain numbers, that number.
struct Moment {
  std::optional<std::int64_t> day{};
  std::optional<int> weekday{};
  std::optional<Rational> clock{};
  std::optional<int> offset{};
  bool twelve_hours = false;
  bool is_readable = true;  ///< People would know it from the cell. They would not 0.375.
};

/// Nothing is returned for a number. Throws InputError.
std::optional<WrittenTime> time_in(const Cell& cell);

/// Calls `visit` for each slot of the table, and for each of its absences.
void for_all_times(const Table& table, Questions& questions,
                   const std::function<void(const Slot&)>& visit);

/// Whether a length is in minutes or days, so that the times beside it cannot be plain numbers.
bool needs_the_clock(const Cell& length);

class TimeReader {
 public:
  /// What the times of one table are like.
  struct Traits {
    bool has_numbers = false;
    bool has_clock = false;
    bool has_days = false;
    bool has_24_hours =
        false;  ///< It has a time such as 07:00 or 14:00, so that its 1:00 is at night.
  };

  /// It refers to all three. Throws InputError.
  TimeReader(const Tables& tables, const Settings& settings, Questions& questions);

  [[nodiscard]] const Settings& settings() const { return *settings_; }
  [[nodiscard]] const Calendar& calendar() const { return calendar_; }
  [[nodiscard]] const Traits& traits(const Table& table) const { return traits_.at(&table); }
  /// The times are numbers of no unit.
  [[nodiscard]] bool is_plain() const { return is_plain_; }
  /// By the 12-hour clock, a start before this is in the afternoon: 7:00, or the 6 of a row 6-2.
  [[nodiscard]] const Rational& daybreak() const { return daybreak_; }
  /// All but its kind, and the clock changes.
  [[nodiscard]] const TimeStyle& style() const { return style_; }
  [[nodiscard]] const std::optional<Zone>& zone() const { return zone_; }

  // Both enter the cell in the ledger.
  [[nodiscard]] Moment moment(const Cell& cell) const;
  /// The lengths that a duration could be: one, unless it is a number whose unit nothing shows.
  [[nodiscard]] std::vector<Rational> lengths(const Cell& cell) const;

  /// The place on the axis of a local time, in minutes from 1970.
  [[nodiscard]] Rational instant(const Rational& local, std::optional<int> offset, bool is_dated,
                                 const Cell& cell) const;

 private:
  void look_at(const Slot& slot, const Table& table, Traits& own);
  // Its minutes after midnight, as if a number were hours.
  Rational look_at(const Cell& cell, Traits& own, bool is_in_range);

  const Settings* settings_;
  std::map<const Table*, Traits> traits_;
  Calendar calendar_;
  std::optional<Zone> zone_;
  TimeStyle style_;
  Rational daybreak_ = 7 * 60;
  bool needs_clock_;
  bool is_plain_ = false;
  std::optional<Cell> with_offset_, without_offset_;
};

}  // namespace shiftclass::tables
