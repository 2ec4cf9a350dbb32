#include "planner/tables/guess/bare_times.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/read/bare_time.hpp"

namespace shiftclass::tables {

void BareNumbers::add(const Cell& cell, const Rational& number, bool is_start, bool is_in_range) {
  if (!first_ || number < least_) least_ = number;
  if (!first_ || number > most_) most_ = number, largest_ = cell;
  if (!first_) first_ = cell;
  if (is_start) last_start_ = std::max(last_start_, number);
  is_in_range_ = is_in_range_ || is_in_range;
  const std::string_view text = cell.text.substr(cell.text.starts_with('\'') ? 1 : 0);
  const std::optional<std::int64_t> whole = number.to_integer();
  all_whole_ = all_whole_ && whole;
  all_hhmm_ = all_hhmm_ && whole && text.size() <= 4 && decimals_in(text) == 0 && *whole >= 0 &&
              *whole < 4800 && *whole % 100 < 60;
  all_quarters_ = all_quarters_ && whole && *whole % 100 % 15 == 0;
  all_half_hours_ = all_half_hours_ && whole && *whole % 30 == 0;
  has_leading_zero_ = has_leading_zero_ || (text.size() == 4 && text[0] == '0');
  const bool is_on_the_grid = whole && *whole % 5 == 0;
  if (could_be_an_hour(cell, number)) {
    if (!short_) short_ = cell;
    if (!short_off_the_grid_ && !is_on_the_grid) short_off_the_grid_ = cell;
  } else {
    others_on_the_grid_ = others_on_the_grid_ && is_on_the_grid;
  }
  if (whole) return;
  const Rational hundredths = modulo(100 * number, 100);
  all_below_sixty_ =
      all_below_sixty_ && hundredths.is_integer() && hundredths < 60 && number > 0 && number < 48;
  all_two_places_ = all_two_places_ && decimals_in(text) == 2 && modulo(hundredths, 5) == 0;
  if (!with_minutes_ && modulo(hundredths, 25) != 0) with_minutes_ = cell;
  const Rational minutes = number * minutes_a_day;
  has_long_fraction_ = has_long_fraction_ || (decimals_in(text) >= 5 &&
                                              abs(minutes - nearest(minutes)) < Rational(1, 60));
}

void BareNumbers::add_row(const Cell& start, const Rational& from, const Cell& finish,
                          const Rational& to) {
  runs_past_midnight_ = runs_past_midnight_ || to < from;
  const bool is_short_start = could_be_an_hour(start, from);
  const bool is_short_finish = could_be_an_hour(finish, to);
  // As hours and minutes, the row would be over by 0:24, or last more than eight hours.
  const bool is_odd = (is_short_start && is_short_finish) || modulo(to - from, 2400) > 800;
  if (!short_in_odd_row_ && is_odd && (is_short_start || is_short_finish))
    short_in_odd_row_ = is_short_start ? start : finish;
}

bool BareNumbers::short_ones_are_hours() const {
  const std::optional<Cell>& doubtful = has_leading_zero_ ? short_
                                        : others_on_the_grid_ && short_off_the_grid_
                                            ? short_off_the_grid_
                                            : short_in_odd_row_;
  if (doubtful && !is_in_range_) {
    doubtful->ask("--times",
                  quote(doubtful->text) +
                      " may be an hour, or minutes after midnight, among times such as 1730; write "
                      "it with four digits, or --times hhmm means the second");
  }
  return is_in_range_;
}

std::optional<BareTime> BareNumbers::evident() const {
  if (!first_) return std::nullopt;
  // 540 and 600 may be minutes after midnight, and 900 and 1300 are hardly that.
  if (all_hhmm_ && most_ >= 100 &&
      (has_leading_zero_ || is_in_range_ ||
       (most_ <= 2400 && (most_ > minutes_a_day || all_quarters_) && !all_half_hours_)))
    return BareTime::hhmm;
  if (all_hhmm_ && (has_leading_zero_ || (most_ > minutes_a_day && most_ <= 2400 && all_quarters_)))
    return BareTime::hhmm;
  if (!all_whole_ && least_ >= 0 && last_start_ < 1 && most_ < 2) return BareTime::days;
  if (least_ >= 36'526 && most_ <= 73'050 && most_ - least_ <= 800)
    return BareTime::days;  // From 2000 to 2099.
  if (with_minutes_ && all_below_sixty_ && all_two_places_) return BareTime::dotted;
  return std::nullopt;
}

bool BareNumbers::need_the_clock() const {
  const std::optional<BareTime> own = evident();
  if (own == BareTime::hhmm) return has_leading_zero_ || runs_past_midnight_ || is_in_range_;
  if (own == BareTime::days) return has_long_fraction_ || runs_past_midnight_;
  return is_in_range_ || (own && runs_past_midnight_);
}

BareTime BareNumbers::reading(std::optional<BareTime> hint, bool needs_clock) const {
  if (!first_ || !largest_) return needs_clock ? BareTime::hours : BareTime::number;
  if (const std::optional<BareTime> own = evident()) return *own;
  if (hint == BareTime::hhmm && all_hhmm_ && most_ > 48) return *hint;
  if (hint == BareTime::dotted && all_below_sixty_ && most_ <= 48) return *hint;
  if (hint == BareTime::days && least_ >= 0 && most_ <= 1) return *hint;
  if (with_minutes_ && all_below_sixty_)
    with_minutes_->ask("--times",
                       quote(with_minutes_->text) +
                           " may be hours and minutes, or a decimal number of hours; --times h.mm "
                           "or --times hours says which");
  if (!needs_clock) return BareTime::number;
  if (least_ < 0 || most_ > 48) {
    largest_->ask("--times",
                  quote(largest_->text) +
                      " must be a time of day here, to go with the clock times, days or lengths of "
                      "time that are given, and its unit is unclear; " +
                      bare_time_advice);
  }
  return BareTime::hours;
}

}  // namespace shiftclass::tables
