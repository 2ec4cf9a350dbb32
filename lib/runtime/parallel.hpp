#pragma once

#include <atomic>
#include <cstddef>
#include <functional>

namespace shiftclass {

/// Runs task(0) to task(count - 1), started in that order, on up to `threads` threads. After an
/// exception no more are started, and that of the lowest task is thrown again.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& task);

/// For tasks that report the first of them to find something.
inline void lower_to(std::atomic<std::size_t>& least, std::size_t index) {
  for (std::size_t known = least; index < known && !least.compare_exchange_weak(known, index);) {
  }
}

/// The processors that this process may use.
int available_cores();

}  // namespace shiftclass
