#include "verify/conjecture/party.hpp"

#include <mutex>

#include "lib/model/text.hpp"
#include "lib/runtime/parallel.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"
#include "verify/conjecture/drawn_cases.hpp"
#include "verify/conjecture/program.hpp"

namespace shiftclass::verify {
namespace {

class ProgramPool {
 public:
  explicit ProgramPool(Command command) : command_(std::move(command)) {}

  std::string ask(const std::string& line) {
    std::unique_ptr<Program> program = take();
    std::string answer = program->ask(line, command_.seconds, command_.interrupt);
    const std::scoped_lock lock(mutex_);
    idle_.push_back(std::move(program));
    return answer;
  }

 private:
  std::unique_ptr<Program> take() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) return std::make_unique<Program>(command_.line);
    std::unique_ptr<Program> program = std::move(idle_.back());
    idle_.pop_back();
    return program;
  }

  Command command_;
  std::mutex mutex_;
  std::vector<std::unique_ptr<Program>> idle_;
};

}  // namespace

Programs::Answering answering_by(const Command& command) {
  return [pool = std::make_shared<ProgramPool>(command)](const std::string& line) {
    return pool->ask(line);
  };
}

bool Party::ask(const AnyProblem& about, const std::string& line,
                const std::function<void(const Json&, const std::string&)>& read) const {
  const std::size_t size = size_of(about).jobs;
  const bool is_large = !DrawnCases::is_modest(about);
  if (is_large && size >= *too_large_) return false;
  try {
    const std::string answer = answering_(line);
    read(JsonDocument(answer, "answered " + quote(answer)).root(), answer);
    return true;
  } catch (const std::runtime_error& error) {
    if (!is_large || dynamic_cast<const Timeout*>(&error) == nullptr)
      throw InputError(name_ + " " + error.what() + "\nIt was given: " + line);
    lower_to(*too_large_, size);
    return false;
  }
}

std::string line_of(const AnyProblem& instance) {
  const auto* own = std::get_if<OwnInstance>(&instance);
  return own != nullptr ? own->text : to_json(instance);
}

}  // namespace shiftclass::verify
