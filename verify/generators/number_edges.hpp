// The numbers at which a program that uses machine integers or floating point goes wrong.
#pragma once

#include "shiftclass/instance.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

/// The instance with one kind of its numbers moved to such an edge: its counts, its values or
/// costs, or its times. Times keep their order, and the shifts move only if `free_shifts`. A
/// formula or a graph has no such numbers, since reductions take its sizes to be written in unary.
AnyProblem at_number_edges(Draw& draw, AnyProblem instance, bool free_shifts);

}  // namespace shiftclass::verify
