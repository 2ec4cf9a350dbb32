#pragma once

#include <algorithm>
#include <chrono>

#include "shiftclass/solve.hpp"

namespace shiftclass {

/// The options of one call, with its clock running.
class Budget {
 public:
  explicit Budget(SolveOptions options = {}) : options_(std::move(options)) {}

  [[nodiscard]] const SolveOptions& options() const { return options_; }

  [[nodiscard]] double elapsed() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started_).count();
  }

  [[nodiscard]] bool spent() const {
    if (options_.interrupt != nullptr && *options_.interrupt) return true;
    return options_.time_limit && elapsed() >= *options_.time_limit;
  }

  /// The options for a further call, with the time that is left.
  [[nodiscard]] SolveOptions remaining() const {
    SolveOptions rest = options_;
    if (rest.time_limit) rest.time_limit = std::max(0.0, *rest.time_limit - elapsed());
    return rest;
  }

 private:
  SolveOptions options_;
  std::chrono::steady_clock::time_point started_ = std::chrono::steady_clock::now();
};

}  // namespace shiftclass
