// A user's program, which answers each line with a line.
#pragma once

#include <atomic>
#include <stdexcept>
#include <string>

#include <sys/types.h>

#include "lib/io/descriptor.hpp"

namespace shiftclass::verify {

struct Timeout : std::runtime_error {
  using std::runtime_error::runtime_error;
};

/// It runs under `sh -c`, in a process group of its own. The whole group is killed when this is
/// destroyed, and also when this process dies, however it does. The caller must ignore SIGPIPE.
class Program {
 public:
  explicit Program(const std::string& command);
  Program(const Program&) = delete;
  Program(Program&&) = delete;
  Program& operator=(const Program&) = delete;
  Program& operator=(Program&&) = delete;
  ~Program();

  /// Throws std::runtime_error, with what went wrong, if no line comes before `interrupt`, and
  /// Timeout if none comes in time.
  std::string ask(std::string line, double seconds, const std::atomic<bool>* interrupt);

 private:
  [[nodiscard]] std::string how_it_ended() const;
  void exchange(std::string& unsent);

  pid_t process_ = -1;
  Descriptor input_;
  Descriptor output_;
  Descriptor lifeline_;
  std::string received_;
};

}  // namespace shiftclass::verify
