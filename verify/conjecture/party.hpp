// A user's decider, reducer or generator, whether it is a command or a function.
#pragma once

#include <memory>

#include "lib/io/json.hpp"
#include "shiftclass/conjecture.hpp"

namespace shiftclass::verify {

struct Command {
  std::string line{};
  double seconds = 10;  ///< For one answer.
  const std::atomic<bool>* interrupt = nullptr;
};

/// It starts one copy of the program for each thread that calls it at the same time.
Programs::Answering answering_by(const Command& command);

class Party {
 public:
  /// `name` is for messages, such as "the reducer 'python3 mine.py'".
  Party(Programs::Answering answering, std::string name)
      : answering_(std::move(answering)), name_(std::move(name)) {}

  /// Sends the line, and gives `read` the answer, both parsed and as it came. If the program fails,
  /// hangs, or prints what `read` refuses, this throws InputError with the line. But a line `about`
  /// a case that is larger than the modest ones may take it too long. Then this returns false, as
  /// it does at once for each later case as large.
  bool ask(const AnyProblem& about, const std::string& line,
           const std::function<void(const Json&, const std::string&)>& read) const;

 private:
  Programs::Answering answering_;
  std::string name_;
  std::shared_ptr<std::atomic<std::size_t>> too_large_ =
      std::make_shared<std::atomic<std::size_t>>(std::numeric_limits<std::size_t>::max());
};

/// The instance as the user's programs get it.
std::string line_of(const AnyProblem& instance);

}  // namespace shiftclass::verify
