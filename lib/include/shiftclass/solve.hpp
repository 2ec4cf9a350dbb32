#pragma once

#include <atomic>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass {

/// Approximate figures, for display only.
struct Progress {
  std::optional<double> value{};
  std::optional<double> bound{};
  std::int64_t nodes = 0;
};

struct SolveOptions {
  std::string method = "auto";           ///< One of methods().
  std::optional<double> time_limit{};    ///< In seconds.
  int threads = 1;                       ///< Changes the time taken, never a finished result.
  const std::atomic<bool>* interrupt{};  ///< Set it to stop as at the time limit.
  std::function<void(const Progress&)> progress{};  ///< Called from one thread at a time.
};

struct Method {
  std::string name{};
  std::string summary{};
};

std::vector<Method> methods();

/// Solves exactly, and checks the answer before it returns. With the default method every claim
/// has a certificate. At a limit the status is unknown, with the best schedule and a proved bound.
/// Throws InputError if the instance is invalid, or the chosen method does not apply to it.
Result solve(const Instance& instance, const SolveOptions& options = {});

}  // namespace shiftclass
