#pragma once

#include <cstdint>
#include <functional>
#include <optional>

#include "shiftclass/rational.hpp"

namespace shiftclass::search {

/// A long computation polls this, and ends early once it returns true.
using Terminator = std::function<bool()>;

/// How the search of one model talks to its caller.
struct Callbacks {
  Terminator terminator{};
  /// It is told the incumbent's objective and the dual bound, both in steps, and the nodes so far.
  std::function<void(const std::optional<Rational>&, const Rational&, std::int64_t)> report{};
  /// Whether the search may start a second thread.
  std::function<bool()> has_idle_thread{};
};

}  // namespace shiftclass::search
