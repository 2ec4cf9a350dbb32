#pragma once

#include <functional>

#include "shiftclass/instance.hpp"

namespace shiftclass::verify {

/// Simplifies an instance for as long as it `fails`: until no job or machine can be removed, and no
/// time or value made simpler. Shifts are removed and moved only if `free_shifts`. It ends early
/// once `stop` returns true.
AnyInstance shrink(
    const AnyInstance& instance, bool free_shifts,
    const std::function<bool(const AnyInstance&)>& fails,
    const std::function<bool()>& stop = [] { return false; });

}  // namespace shiftclass::verify
