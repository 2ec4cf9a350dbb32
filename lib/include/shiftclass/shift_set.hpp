// Sets of shifts, without machines: the S of SCS(S).
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass {

struct Interval {
  Rational begin{};
  Rational end{};
  std::strong_ordering operator<=>(const Interval&) const = default;
};

using ShiftSet = std::vector<Interval>;

/// S1 to S6 of the paper's Figure 1, by number.
ShiftSet paper_set(int number);
ShiftSet shift_set_of(const Instance& instance);

/// Reads "S1" to "S6", or a list such as "(0,2),(1,4)". Throws InputError.
ShiftSet parse_shift_set(std::string_view text);
std::string to_string(const Interval& interval);
std::string to_string(const ShiftSet& shifts);

/// The sorted set without repeats, with each endpoint replaced by its rank from 0.
/// Two sets are equivalent in the sense of Lemma 3 exactly when their forms are equal.
ShiftSet canonical_form(const ShiftSet& shifts);

/// The most intervals that share an instant: the paper's D for jobs, and A for shifts.
std::int64_t maximum_overlap(const std::vector<Interval>& intervals);

}  // namespace shiftclass
