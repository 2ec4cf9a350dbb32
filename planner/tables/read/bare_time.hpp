// A time that is only a number, such as 9, 0530, 5.30, 0.375 or 46083.375, once its unit is known.
#pragma once

#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

inline constexpr const char* bare_time_advice =
    "--times hours, minutes, hhmm, h.mm, days or numbers says which";

inline Rational nearest(const Rational& x) { return (x + Rational(1, 2)).floor(); }
inline Rational modulo(const Rational& x, int step) { return x - ((x / step).floor() * step); }
std::size_t decimals_in(std::string_view text);

/// From 1 to 24, in one or two digits.
bool could_be_an_hour(const Cell& cell, const Rational& number);
/// A length such as 1.30, which is an hour and a half to some, and 78 minutes to others.
bool may_be_dotted(const Cell& cell, const Rational& number);

/// The minutes that the number stands for. Fractions of a day are taken to the nearest second, or
/// to the nearest minute where they are written with too few digits to tell. Throws InputError.
Rational minutes_of(const Cell& cell, const Rational& number, BareTime reading);

/// For the note on how a table was read.
std::string_view description_of(BareTime reading);

}  // namespace shiftclass::tables
