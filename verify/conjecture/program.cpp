#include "verify/conjecture/program.hpp"

#include <array>
#include <chrono>
#include <csignal>
#include <stdexcept>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <fmt/core.h>
#include <poll.h>
#include <spawn.h>
#include <sys/wait.h>

#include "lib/model/text.hpp"

namespace shiftclass::verify {
namespace {

constexpr std::size_t longest_line = std::size_t{64} << 20;

// A watcher in the group reads descriptor 3, whose other end only we hold, and kills the group when
// we are gone.
constexpr const char* launcher =
    R"((read -r _ <&3; kill -KILL 0) </dev/null >/dev/null 2>&1 & exec /bin/sh -c "$1" 3<&-)";

struct Pipe {
  Pipe() {
    std::array<int, 2> ends{};
    if (::pipe2(ends.data(), O_CLOEXEC) != 0)
      throw std::system_error(errno, std::generic_category(), "cannot be started");
    // Both move above the descriptors that the child's ends will get.
    reading = Descriptor(::fcntl(Descriptor(ends[0]).get(), F_DUPFD_CLOEXEC, 10));
    writing = Descriptor(::fcntl(Descriptor(ends[1]).get(), F_DUPFD_CLOEXEC, 10));
  }

  Descriptor reading;
  Descriptor writing;
};

}  // namespace

Program::Program(const std::string& command) {
  Pipe input;
  Pipe output;
  Pipe lifeline;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.reading.get(), 0);
  posix_spawn_file_actions_adddup2(&actions, output.writing.get(), 1);
  posix_spawn_file_actions_adddup2(&actions, lifeline.reading.get(), 3);
  sigset_t ignored_here;
  sigemptyset(&ignored_here);
  sigaddset(&ignored_here, SIGPIPE);
  sigaddset(&ignored_here, SIGXFSZ);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &ignored_here);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);
  std::array<std::string, 5> words = {"sh", "-c", launcher, "sh", command};
  std::array<char*, 6> arguments{};
  for (std::size_t i = 0; i < words.size(); ++i) arguments.at(i) = words.at(i).data();
  const int failure =
      ::posix_spawn(&process_, "/bin/sh", &actions, &attributes, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  posix_spawnattr_destroy(&attributes);
  if (failure != 0) throw std::system_error(failure, std::generic_category(), "cannot be started");
  input_ = std::move(input.writing);
  output_ = std::move(output.reading);
  lifeline_ = std::move(lifeline.writing);
  ::fcntl(input_.get(), F_SETFL, O_NONBLOCK);
}

// A program that is well gets a moment to see the end of its input, and to finish by itself.
Program::~Program() {
  input_ = Descriptor();
  static_cast<void>(how_it_ended());
  ::kill(-process_, SIGKILL);
  ::waitpid(process_, nullptr, 0);
}

std::string Program::how_it_ended() const {
  for (int waited = 0; waited < 250; ++waited) {
    siginfo_t ended{};
    ::waitid(P_PID, process_, &ended, WEXITED | WNOHANG | WNOWAIT);
    if (ended.si_pid != 0)
      return fmt::format(
          "{} {}", ended.si_code == CLD_EXITED ? "exited with status" : "was killed by signal",
          ended.si_status);
    std::this_thread::sleep_for(std::chrono::milliseconds(2));
  }
  return "closed its output";
}

void Program::exchange(std::string& unsent) {
  std::array<pollfd, 2> waits = {
      {{output_.get(), POLLIN, 0}, {unsent.empty() ? -1 : input_.get(), POLLOUT, 0}}};
  if (::poll(waits.data(), waits.size(), 50) <= 0) return;
  if (waits[1].revents != 0) {
    const ssize_t sent = ::write(input_.get(), unsent.data(), unsent.size());
    if (sent >= 0 || errno == EPIPE)
      unsent.erase(0, sent >= 0 ? static_cast<std::size_t>(sent) : std::string::npos);
  }
  if (waits[0].revents == 0) return;
  std::array<char, 16384> block{};
  const ssize_t got = ::read(output_.get(), block.data(), block.size());
  if (got == 0) throw std::runtime_error(how_it_ended() + " before it answered");
  if (got > 0) received_.append(block.data(), static_cast<std::size_t>(got));
  if (received_.size() > longest_line)
    throw std::runtime_error("wrote 64 MiB without ending the line");
}

std::string Program::ask(std::string line, double seconds, const std::atomic<bool>* interrupt) {
  const auto started = std::chrono::steady_clock::now();
  line += '\n';
  std::size_t end = std::string::npos;
  for (std::size_t searched = 0; end == std::string::npos; searched = received_.size()) {
    if (interrupt != nullptr && *interrupt) throw std::runtime_error("was interrupted");
    if (std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count() >
        seconds) {
      throw Timeout(fmt::format(
          "gave no answer in {} seconds; it must flush its output after each line", seconds));
    }
    exchange(line);
    end = received_.find('\n', searched);
  }
  std::string answer = std::exchange(received_, {});
  // A second line would be taken for the answer to the next instance.
  if (!trimmed(std::string_view(answer).substr(end)).empty())
    throw std::runtime_error("answered with more than one line: " + quote(answer));
  answer.resize(end);
  return answer;
}

}  // namespace shiftclass::verify
