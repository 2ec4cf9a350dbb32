// Instances that sampling seldom meets, reached by climbing from near misses. None of the climbs
// knows the claim under test, so that a case depends on its seed alone.
#pragma once

#include "verify/generators/generators.hpp"

namespace shiftclass::verify {

/// SCS on a triangle, that halves of machines can do. It climbs to fewer ways for whole ones to do
/// it, and often to none.
Instance half_machine_instance(Draw& draw, const ShiftSet& triangle);

/// A few jobs of MSCS or SCD. It climbs to more fractions in an optimum of the linear relaxation,
/// and ends at a gap. With `equal`, each value and cost is 1.
Instance fractional_instance(Draw& draw, Problem problem, const ShiftSet& shifts, bool equal);

/// A tight instance of SCS. It climbs to a no-instance with more jobs that are each needed to make
/// it one.
Instance critical_instance(Draw& draw, const ShiftSet& shifts);

/// It climbs to a no-instance in which each number is in several triples that add up to 1.
N3dm tangled_n3dm(Draw& draw, int t);

}  // namespace shiftclass::verify
