#pragma once

#include <functional>

#include "shiftclass/instance.hpp"

namespace shiftclass::verify {

/// With more jobs than this, only long runs of them are removed, since the candidates take memory
/// as the square of the jobs.
inline constexpr std::size_t most_for_single_steps = 600;

/// Simplifies an instance for as long as it `fails`: until no job or machine can be removed, and no
/// time or value made simpler; or no clause, variable, literal, vertex or edge. Shifts are removed
/// and moved only if `free_shifts`. It ends early once `stop` returns true.
AnyProblem shrink(
    const AnyProblem& instance, bool free_shifts,
    const std::function<bool(const AnyProblem&)>& fails,
    const std::function<bool()>& stop = [] { return false; });

}  // namespace shiftclass::verify
