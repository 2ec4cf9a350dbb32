// Circular-arc colouring reduces to SCS, after Kolen, Lenstra and Papadimitriou.
// Open the circle at 0. A colour is a machine. An arc through 0 has a colour to itself there, which
// is free for other arcs from its finish to its start: that is a shift. The other arcs are jobs.
#pragma once

#include "reductions/facts.hpp"

namespace shiftclass::reduction {

/// The first shift is the whole circle, with the colours that no arc through 0 needs.
template <class Number>
BasicInstance<Number> open_circle(const BasicArcColouring<Number>& source) {
  const std::int64_t colours =
      std::min(source.colours, static_cast<std::int64_t>(source.arcs.size()));
  BasicInstance<Number> target{Problem::scs, {{"", 0, source.circumference, colours}}};
  for (const auto& [start, finish] : source.arcs) {
    if (start < finish) {
      target.jobs.push_back({"", start, finish});
    } else if (target.shifts[0].machines > 0) {
      --target.shifts[0].machines;
      target.shifts.push_back({"", finish, start, 1});
    } else {  // No colour is left for it, so that it becomes a job that fits no shift.
      target.jobs.push_back({"", start, source.circumference + finish});
    }
  }
  return target;
}

template <class Number>
Facts<Number> circular_arcs_facts(const BasicArcColouring<Number>& /*source*/,
                                  const BasicInstance<Number>& target) {
  return {is_of(Problem::scs, target)};
}

Reduction circular_arcs();

}  // namespace shiftclass::reduction
