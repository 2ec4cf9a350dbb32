#include "verify/conjecture/limited_oracle.hpp"

#include <map>
#include <mutex>

#include "lib/model/result.hpp"

namespace shiftclass::verify {
namespace {

// The solver gives one schedule, and a map back must take any. With the jobs in the opposite order,
// or with time running backwards, it breaks ties in other ways.
void add_other_schedules(const Instance& instance, const Z3Question& question, Answer& answer) {
  for (int round = 1; round < question.solutions; ++round) {
    Instance turned = instance;
    std::ranges::reverse(turned.jobs);
    if (round % 2 == 0) {
      for (Job& job : turned.jobs) job.start = -std::exchange(job.finish, -job.start);
      for (Shift& shift : turned.shifts) shift.begin = -std::exchange(shift.end, -shift.begin);
    }
    const Answer other = ask_engine(turned, question);
    if (other.solutions.empty() || instance.problem == Problem::preemptive_scs) return;
    Schedule schedule = other.solutions.front().schedule.value_or(Schedule());
    for (Placement& placement : schedule) placement.job = instance.jobs.size() - 1 - placement.job;
    Result solution = result_with(instance, std::move(schedule));
    if (std::ranges::count(answer.solutions, solution.schedule, &Result::schedule) == 0)
      answer.solutions.push_back(std::move(solution));
  }
}

class TooLarge {
 public:
  [[nodiscard]] bool has(const AnyProblem& instance) const {
    const std::scoped_lock lock(mutex_);
    const auto found = least_.find(problem_of(instance));
    return found != least_.end() && size_of(instance).jobs >= found->second;
  }

  void add(const AnyProblem& instance) {
    const std::scoped_lock lock(mutex_);
    const std::uint64_t size = size_of(instance).jobs;
    std::uint64_t& least = least_.emplace(problem_of(instance), size).first->second;
    least = std::min(least, size);
  }

 private:
  mutable std::mutex mutex_;
  std::map<Problem, std::uint64_t> least_;
};

}  // namespace

SolveOptions limits_of(const Hunt& hunt) {
  return {.time_limit = hunt.solving_seconds, .interrupt = hunt.interrupt};
}

TargetOracle limited_oracle(const Hunt& hunt) {
  return [limits = limits_of(hunt), too_large = std::make_shared<TooLarge>()](
             const AnyProblem& instance, Z3Question question) {
    if (too_large->has(instance)) return Answer();
    question.limits = limits;
    Answer answer = ask_engine(instance, question);
    if (answer.status == Status::unknown) too_large->add(instance);
    const auto* scheduling = std::get_if<Instance>(&instance);
    if (scheduling != nullptr && !answer.solutions.empty())
      add_other_schedules(*scheduling, question, answer);
    return answer;
  };
}

}  // namespace shiftclass::verify
