// What each cell of time means, given all the others in both tables.
#pragma once

#include "planner/tables/numbers.hpp"
#include "planner/tables/times/bare_times.hpp"
#include "planner/tables/times/calendar.hpp"
#include "planner/tables/times/slots.hpp"
#include "planner/tables/times/zone.hpp"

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

class TimeReader {
 public:
  /// What the times of one table are like.
  struct Traits {
    BareTime bare = BareTime::number;
    bool has_numbers = false;
    bool has_clock = false;
    bool has_days = false;
    bool has_24_hours = false;  ///< Such as 14:00 or 06:00.
    /// A row is from a day to the same day, with no time, so that last days must be included.
    bool has_one_whole_day = false;
  };

  /// It refers to all three. `measures` says that the lengths of the times will be needed. Throws
  /// InputError for whatever is ambiguous.
  TimeReader(const Table& jobs, const Table& shifts, const SheetOptions& options, bool measures);

  [[nodiscard]] const SheetOptions& options() const { return *options_; }
  [[nodiscard]] const Calendar& calendar() const { return calendar_; }
  [[nodiscard]] const Traits& traits(Sheet sheet) const { return of(sheet).traits; }
  [[nodiscard]] bool is_plain() const { return is_plain_; }
  /// By the 12-hour clock, a start before this is in the afternoon: 7:00, or the 6 of a row 6-2.
  [[nodiscard]] const Rational& daybreak() const { return daybreak_; }
  /// All but its kind, and the clock changes.
  [[nodiscard]] const TimeStyle& style() const { return style_; }
  [[nodiscard]] const std::optional<Zone>& zone() const { return zone_; }

  [[nodiscard]] Moment moment(const Cell& cell) const;
  /// The lengths that a duration could be: one, unless it is a number whose unit nothing shows.
  [[nodiscard]] std::vector<Rational> lengths(const Cell& cell) const;
  /// The place on the axis of a local time, in minutes from 1970.
  [[nodiscard]] Rational instant(const Rational& local, std::optional<int> offset, bool is_dated,
                                 const Cell& cell) const;

 private:
  struct OfTable {
    NumberReader numbers;
    Traits traits{};
    BareNumbers bare{};
    bool has_short_hours = false;       // 9 beside 1730.
    std::optional<Rational> longest{};  // Of the durations that are only numbers.
    bool are_whole = true;
    Rational shortest{};
  };

  [[nodiscard]] const OfTable& of(Sheet sheet) const {
    return tables_.at(static_cast<std::size_t>(sheet));
  }
  void look_at(const Slot& slot, OfTable& own);
  std::optional<Rational> look_at(const Cell& cell, OfTable& own, bool is_start, bool is_in_range);
  void look_at_length(const Cell& cell, OfTable& own, bool gives_the_end);
  void settle_numbers();

  const SheetOptions* options_;
  std::array<OfTable, 2> tables_;
  Calendar calendar_;
  std::optional<Zone> zone_;
  TimeStyle style_;
  bool needs_lengths_;
  bool needs_clock_;
  bool is_plain_ = false;
  Rational daybreak_ = 7 * 60;
  std::optional<Cell> with_offset_, without_offset_;
};

}  // namespace shiftclass::tables
