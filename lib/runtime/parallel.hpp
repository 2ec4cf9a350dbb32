#pragma once

#include <atomic>
#include <cstddef>
#include <functional>
#include <mutex>

namespace shiftclass {

/// Runs task(0) to task(count - 1), started in that order, on up to `threads` threads. After an
/// exception no more are started, and that of the lowest task is thrown again.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& task);

/// For tasks that report the first of them to find something.
inline void lower_to(std::atomic<std::size_t>& least, std::size_t index) {
  for (std::size_t known = least; index < known && !least.compare_exchange_weak(known, index);) {
  }
}

using ShowProgress = std::function<void(std::size_t done, std::size_t all)>;

/// Counts the tasks that are done, and shows that from one thread at a time.
class SharedProgress {
 public:
  SharedProgress(ShowProgress show, std::size_t all) : show_(std::move(show)), all_(all) {
    if (show_) show_(0, all_);
  }

  void add_one() {
    const std::scoped_lock lock(mutex_);
    if (show_) show_(++done_, all_);
  }

 private:
  ShowProgress show_;
  std::size_t all_;
  std::size_t done_ = 0;
  std::mutex mutex_;
};

/// The processors that this process may use.
int available_cores();

}  // namespace shiftclass
