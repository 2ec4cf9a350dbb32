#include "cli/console.hpp"

#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <ctime>

#include <unistd.h>

#include "cli/verb.hpp"
#include "lib/model/text.hpp"

namespace shiftclass::cli {
namespace {

// A signal handler has no other state.
// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables)
std::atomic<bool> interrupted = false;
std::atomic<std::time_t> interrupted_at = 0;
std::atomic<bool> status_shown = false;
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

// timeout(1) sends its signal twice at once, which must not count as a second Ctrl-C.
extern "C" void on_interrupt(int signal) {
  if (!interrupted.exchange(true)) interrupted_at = std::time(nullptr);
  if (std::time(nullptr) - interrupted_at < 2) return;
  static_cast<void>(std::signal(signal, SIG_DFL));
  static_cast<void>(std::raise(signal));
}

extern "C" void on_plain_interrupt(int /*signal*/) {
  constexpr std::string_view message = "\nshiftclass: interrupted, so that nothing is claimed\n";
  [[maybe_unused]] const ssize_t written = ::write(STDERR_FILENO, message.data(), message.size());
  ::_exit(limit_reached);
}

void put(const std::string& text) {
  static_cast<void>(std::fwrite(text.data(), 1, text.size(), stderr));
}

}  // namespace

bool shows_status() { return ::isatty(STDERR_FILENO) != 0; }

void show_status(std::string_view line) {
  if (!shows_status() || (!status_shown.exchange(!line.empty()) && line.empty())) return;
  put("\r" + std::string(line.substr(0, 79)) + "\x1b[K");
}

void tell(std::string_view line) {
  show_status("");
  put(std::string(line) + "\n");
}

// A shell has the jobs that it starts in the background ignore the signal.
void exit_on_interrupt() {
  if (std::signal(SIGINT, on_plain_interrupt) == SIG_IGN)
    static_cast<void>(std::signal(SIGINT, SIG_IGN));
}

const std::atomic<bool>& catch_interrupts() {
  static_cast<void>(std::signal(SIGINT, on_interrupt));
  static_cast<void>(std::signal(SIGTERM, on_interrupt));
  return interrupted;
}

const std::atomic<bool>& interrupt_flag() { return interrupted; }

SignalDeadline::SignalDeadline(std::chrono::milliseconds grace, std::function<int()> last_words) {
  catch_interrupts();
  watcher_ =
      std::jthread([grace, last_words = std::move(last_words)](const std::stop_token& is_over) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        std::condition_variable_any wakeup;
        const auto outlasts = [&](std::chrono::milliseconds time) {
          return !wakeup.wait_for(lock, is_over, time, [&] { return is_over.stop_requested(); });
        };
        while (!interrupted) {
          if (!outlasts(std::chrono::milliseconds(20))) return;
        }
        if (!outlasts(grace)) return;
        try {
          ::_exit(last_words());
        } catch (const std::exception& error) {
          tell(std::string("shiftclass: ") + error.what());
          ::_exit(bad_input);
        }
      });
}

void show_status_now_and_then(const std::function<std::string()>& line) {
  using Clock = std::chrono::steady_clock;
  static std::atomic<Clock::time_point> last;
  if (Clock::now() - last.load() < std::chrono::milliseconds(100)) return;
  last = Clock::now();
  show_status(line());
}

std::string shell_word(std::string_view text) {
  constexpr std::string_view plain =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789+-_./:,";
  if (!text.empty() && text.find_first_not_of(plain) == std::string_view::npos)
    return std::string(text);
  return "'" + replaced(printable(text), "'", R"('\'')") + "'";
}

}  // namespace shiftclass::cli
