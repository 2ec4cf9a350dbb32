#include "reductions/gadget.hpp"

#include <map>

#include "lib/io/name_index.hpp"

namespace shiftclass::reduction {
namespace {

Schedule schedule_of_matching(
    const std::vector<Triple>& matching, const Instance& target,
    const std::function<std::vector<NamedLane>(const PairRole&)>& lanes_of) {
  const NameIndex jobs(target.jobs);
  std::vector<std::int64_t> machines(target.shifts.size());
  std::vector<std::size_t> others_of_j(matching.size());
  Schedule schedule;
  for (const auto& [i, matched_j, k] : matching) {
    std::size_t others_of_i = 0;
    for (std::size_t j = 0; j < matching.size(); ++j) {
      const PairRole role =
          j == matched_j ? PairRole{i, j, k} : PairRole{i, j, {}, others_of_i++, others_of_j[j]++};
      for (const NamedLane& lane : lanes_of(role)) {
        ++machines[lane.shift];
        for (const std::string& name : lane.jobs) {
          schedule.push_back(
              {jobs.find(name).value_or(target.jobs.size()), lane.shift, machines[lane.shift]});
        }
      }
    }
  }
  return schedule;
}

std::optional<Result> matching_of(const N3dm& source, const Instance& target,
                                  const Schedule& schedule) {
  std::map<std::string, std::int64_t> long_machine;
  for (const Placement& placement : schedule) {
    if (placement.shift == 0) long_machine[target.jobs[placement.job].id] = placement.machine;
  }
  const std::size_t t = source.a.size();
  std::map<std::int64_t, std::size_t> k_on;
  for (std::size_t k = 0; k < t; ++k) {
    if (const auto found = long_machine.find(job_name("C", k)); found != long_machine.end())
      k_on[found->second] = k;
  }
  std::vector<Triple> matching;
  for (std::size_t i = 0; i < t; ++i) {
    for (std::size_t j = 0; j < t; ++j) {
      const auto found = long_machine.find(job_name("X", i, j));
      if (found != long_machine.end() && k_on.contains(found->second))
        matching.push_back({i, j, k_on[found->second]});
    }
  }
  return Result{.status = Status::feasible, .matching = std::move(matching)};
}

}  // namespace

std::string job_name(const char* kind, std::size_t i) { return kind + std::to_string(i + 1); }

std::string job_name(const char* kind, std::size_t i, std::size_t j) {
  return job_name(kind, i) + job_name(",", j);
}

Reduction gadget(Reduction reduction,
                 const std::function<std::vector<NamedLane>(const PairRole&)>& lanes_of) {
  reduction.forward = [=](const AnyProblem&, const Instance& target, const Result& solution) {
    return schedule_of_matching(solution.matching.value_or(std::vector<Triple>{}), target,
                                lanes_of);
  };
  reduction.back = from<N3dm>(matching_of);
  return reduction;
}

}  // namespace shiftclass::reduction
