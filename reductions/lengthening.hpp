// The construction of Lemmas 8 and 13 and Theorem 11. Some shifts get a later end, and each of
// their machines gets a dummy job from the old end to the new one.
#pragma once

#include <map>

#include "reductions/toolkit.hpp"

namespace shiftclass::reduction {

using NewEnds = std::map<Interval, Rational>;

inline NewEnds new_ends(const ShiftSet& shifts, const std::vector<Rational>& ends) {
  NewEnds table;
  for (std::size_t z = 0; z < shifts.size(); ++z) table[shifts[z]] = ends[z];
  return table;
}

template <class Number>
BasicInstance<Number> lengthen(const BasicInstance<Number>& source, const NewEnds& ends,
                               const Number& value) {
  BasicInstance<Number> target = with_usable_machines(source);
  for (auto& shift : target.shifts) {
    const Rational& end = ends.at(interval_of(shift));
    if (end == known(shift.end)) continue;
    target.jobs.insert(target.jobs.end(), shift.machines, {"", shift.end, end, value});
    shift.end = end;
  }
  return target;
}

/// Adds the size bound and the solution maps of that construction.
Reduction lengthening(Reduction reduction);

}  // namespace shiftclass::reduction
