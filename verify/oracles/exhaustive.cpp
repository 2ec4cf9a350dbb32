#include <algorithm>

#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {
namespace {

struct OutOfSteps : std::exception {};

class Steps {
 public:
  explicit Steps(std::int64_t limit) : left_(limit) {}

  void take() {
    if (--left_ < 0) throw OutOfSteps();
  }

 private:
  std::int64_t left_;
};

Answer yes_or_no(bool yes) { return {yes ? Status::feasible : Status::infeasible}; }

// The jobs come in order of start, so that all free machines of a shift are as good as each other.
class ScheduleSearch {
 public:
  ScheduleSearch(const Instance& instance, Steps& steps)
      : problem_(instance.problem),
        shifts_(&instance.shifts),
        jobs_(instance.jobs),
        steps_(&steps),
        free_from_(instance.shifts.size()) {}

  Answer run() {
    Rational hope;
    for (const Job& job : jobs_)
      hope += problem_ == Problem::mscs ? std::max(job.value, Rational(0)) : 0;
    std::ranges::sort(jobs_, {}, &Job::start);
    extend(0, hope);
    if (!best_ || (problem_ != Problem::mscs && problem_ != Problem::scd))
      return yes_or_no(best_.has_value());
    return {Status::optimal, problem_ == Problem::scd ? -*best_ : *best_};
  }

 private:
  // `hope` is the objective if all that is left goes as well as it can.
  void extend(std::size_t next, const Rational& hope) {
    steps_->take();
    if (best_ >= hope) return;
    if (next == jobs_.size()) {
      best_ = hope;
      return;
    }
    const Job job = jobs_[next];
    const Rational value = problem_ == Problem::mscs ? job.value : 0;
    for (std::size_t z = 0; z < shifts_->size(); ++z)
      try_shift(next, job, z, hope + std::min(value, Rational(0)));
    if (problem_ == Problem::mscs) extend(next + 1, hope - std::max(value, Rational(0)));
  }

  void try_shift(std::size_t next, const Job& job, std::size_t z, const Rational& hope) {
    const Shift& shift = (*shifts_)[z];
    const bool preempted = shift.end < job.finish;
    if (job.start < shift.begin || shift.end <= job.start ||
        (preempted && problem_ != Problem::preemptive_scs))
      return;
    if (!job.licence.empty() && std::ranges::count(shift.licences, job.licence) == 0) return;
    std::vector<Rational>& machines = free_from_[z];
    const std::size_t m =
        std::ranges::find_if(machines, [&](const Rational& time) { return time <= job.start; }) -
        machines.begin();
    const bool is_new = m == machines.size();
    if (is_new && std::cmp_equal(m, shift.machines)) return;
    if (is_new) machines.push_back(shift.begin);
    const Rational before = std::exchange(machines[m], job.finish);
    // What is left of a preempted job is a new job.
    const auto rest = std::ranges::upper_bound(jobs_, shift.end, {}, &Job::start) - jobs_.begin();
    if (preempted) jobs_.insert(jobs_.begin() + rest, {"", shift.end, job.finish});
    extend(next + 1, is_new && problem_ == Problem::scd ? hope - shift.cost : hope);
    if (preempted) jobs_.erase(jobs_.begin() + rest);
    machines[m] = before;
    if (is_new) machines.pop_back();
  }

  Problem problem_;
  const std::vector<Shift>* shifts_;
  std::vector<Job> jobs_;
  Steps* steps_;
  std::vector<std::vector<Rational>> free_from_;  // For each machine in use.
  std::optional<Rational> best_;
};

bool can_match(N3dm& numbers, std::size_t i, Steps& steps) {
  auto& [a, b, c] = numbers;
  for (std::size_t j = i; j < a.size(); ++j) {
    steps.take();
    const auto k = std::find(c.begin() + static_cast<std::ptrdiff_t>(i), c.end(), 1 - a[i] - b[j]);
    if (k == c.end()) continue;
    std::swap(b[i], b[j]);
    std::swap(c[i], *k);
    const bool found = can_match(numbers, i + 1, steps);
    std::swap(c[i], *k);
    std::swap(b[i], b[j]);
    if (found) return true;
  }
  return i == a.size();
}

bool can_colour(const ArcColouring& circle, std::vector<std::int64_t>& colours, Steps& steps) {
  const std::size_t next = colours.size();
  if (next == circle.arcs.size()) return true;
  // Two open arcs overlap when one holds the moment just after the other's start.
  const auto holds = [](const auto& arc, const Rational& time) {
    return arc.start < arc.finish ? arc.start <= time && time < arc.finish
                                  : arc.start <= time || time < arc.finish;
  };
  const std::int64_t fresh = colours.empty() ? 1 : std::ranges::max(colours) + 1;
  for (std::int64_t colour = 1; colour <= std::min(fresh, circle.colours); ++colour) {
    steps.take();
    bool clash = false;
    for (std::size_t i = 0; i < next; ++i) {
      clash = clash || (colours[i] == colour && (holds(circle.arcs[i], circle.arcs[next].start) ||
                                                 holds(circle.arcs[next], circle.arcs[i].start)));
    }
    colours.push_back(colour);
    if (!clash && can_colour(circle, colours, steps)) return true;
    colours.pop_back();
  }
  return false;
}

}  // namespace

Answer ask_exhaustive(const AnyProblem& instance, std::int64_t steps) try {
  Steps left(steps);
  if (const auto* scheduling = std::get_if<Instance>(&instance)) {
    constexpr std::size_t deepest = 2'000;
    return scheduling->jobs.size() > deepest ? Answer{} : ScheduleSearch(*scheduling, left).run();
  }
  if (const auto* numbers = std::get_if<N3dm>(&instance)) {
    N3dm permuted = *numbers;
    return yes_or_no(can_match(permuted, 0, left));
  }
  const auto* circle = std::get_if<ArcColouring>(&instance);
  if (circle == nullptr) return ask_enumeration(instance, steps);
  std::vector<std::int64_t> colours;
  return yes_or_no(can_colour(*circle, colours, left));
} catch (const OutOfSteps&) {
  return {};
}

}  // namespace shiftclass::verify
