// Times replaced by small integers. By Lemma 3 only their order matters.
#pragma once

#include <algorithm>
#include <compare>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

/// From one node of the axis to a later one. Gap g lies between the nodes g and g + 1.
struct Span {
  int from = 0;
  int to = 0;

  [[nodiscard]] bool crosses(int gap) const { return from <= gap && gap < to; }
  [[nodiscard]] bool holds(Span inner) const { return from <= inner.from && inner.to <= to; }
  [[nodiscard]] Span clipped_to(Span window) const {
    return {std::max(from, window.from), std::min(to, window.to)};
  }
  std::strong_ordering operator<=>(const Span&) const = default;
};

/// At equal times the order is finish, end, begin, start, which applies Lemma 4. Each distinct
/// begin or end has a node to itself. Between those, a run of finishes and the run of starts after
/// it share a node. So spans overlap, and hold each other, exactly as the intervals do.
struct Axis {
  std::vector<Span> jobs{};
  std::vector<Span> shifts{};
  /// The latest time at each node. A job that crosses gap g has start <= times[g] < finish.
  std::vector<Rational> times{};

  [[nodiscard]] int nodes() const { return static_cast<int>(times.size()); }
};

Axis rank_times(const Instance& instance);
Axis rank_times(const ShiftSet& shifts);

}  // namespace shiftclass
