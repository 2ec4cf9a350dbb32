// Standard error, and Ctrl-C.
#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <string>
#include <string_view>
#include <thread>

namespace shiftclass::cli {

/// A line on standard error.
void tell(std::string_view line);

/// A line on standard error that each call overwrites, if that is a terminal. It is wiped by an
/// empty one, and by `tell`.
void show_status(std::string_view line);
bool shows_status();

/// From now on SIGINT ends the process, with the exit status of a limit.
void exit_on_interrupt();

/// From now on the first SIGINT or SIGTERM sets the flag. A second, later one ends the process.
const std::atomic<bool>& catch_interrupts();
/// That flag, for work that is set up before the signals are caught.
const std::atomic<bool>& interrupt_flag();

/// For work that may be in a step that cannot be interrupted. If this still exists `grace` after a
/// SIGINT or SIGTERM, `last_words` is called on a thread of its own, and the process ends with the
/// status that it returns.
class SignalDeadline {
 public:
  SignalDeadline(std::chrono::milliseconds grace, std::function<int()> last_words);

 private:
  std::jthread watcher_;
};

/// `show_status` for work that reports far more often than anyone can read.
void show_status_now_and_then(const std::function<std::string()>& line);

/// As one word for a shell.
std::string shell_word(std::string_view text);

}  // namespace shiftclass::cli
