#include "lib/model/result.hpp"
#include "verify/claims/families.hpp"
#include "verify/mutants/mutants.hpp"

namespace shiftclass::verify {
namespace {

// It solves a changed instance, and gives that answer for the real one.
Solver solving(const std::function<void(Instance&)>& change) {
  return [change](const AnyProblem& any) {
    Instance changed = std::get<Instance>(any);
    change(changed);
    Result result = solve(changed);
    if (result.schedule) result.value = value_of(std::get<Instance>(any), *result.schedule);
    return result;
  };
}

Result by_counting(const AnyProblem& any) {
  Instance preemptive = std::get<Instance>(any);
  preemptive.problem = Problem::preemptive_scs;
  Result result = solve(std::get<Instance>(any));
  result.status = solve(preemptive).status;
  return result;
}

Result greedily(const AnyProblem& any) {
  const auto& instance = std::get<Instance>(any);
  Schedule schedule;
  for (std::size_t j = 0; j < instance.jobs.size(); ++j) {
    for (std::size_t k = 0, before = schedule.size();
         schedule.size() == before && k < 2 * instance.shifts.size(); ++k) {
      schedule.push_back({j, k / 2, static_cast<std::int64_t>(1 + (k % 2))});
      if (!worth_of(instance, schedule) || instance.jobs[j].value < 0) schedule.pop_back();
    }
  }
  Result result = result_with(instance, schedule);
  result.certificate = solve(instance).certificate;
  return result;
}

// Where it would have to branch, it reports the limit as a no.
Result without_branching(const AnyProblem& any) {
  const Result result = solve(std::get<Instance>(any));
  return has_branch(result)
             ? Result{.status = Status::infeasible, .certificate = result.certificate}
             : result;
}

enum class Omit : std::uint8_t { first_flow, second_flow, walk, partial_step };

std::function<Seam::Joined(const Seam&)> omitting(Omit step) {
  return [step](const Seam& seam) -> Seam::Joined {
    if (step == Omit::first_flow) return seam.second_flow();
    Seam::Joined first = seam.first_flow();
    const auto* most = std::get_if<RedFlows>(&first);
    if (step == Omit::second_flow || most == nullptr ||
        seam.least_overlap(*most) <= seam.both_red())
      return first;
    Seam::Joined second = seam.second_flow();
    const auto* least = std::get_if<RedFlows>(&second);
    if (step == Omit::walk || least == nullptr || seam.most_overlap(*least) >= seam.both_red())
      return second;
    return seam.walk(*most, *least, [](std::int64_t whole, const auto&) { return whole; });
  };
}

}  // namespace

std::vector<Claim> solver_mutants() {
  return {
      named("s6-by-counting", solver_claim("s6", by_counting)),
      named("seam-without-first-flow", seam_claim(omitting(Omit::first_flow))),
      named("seam-without-second-flow", seam_claim(omitting(Omit::second_flow))),
      named("seam-without-walk", seam_claim(omitting(Omit::walk))),
      named("seam-without-partial-step", seam_claim(omitting(Omit::partial_step))),
      named("fsp-with-closed-intervals", solver_claim("fsp", solving([](Instance& instance) {
                                                        for (Job& job : instance.jobs)
                                                          job.finish += Rational::parse("1e-60");
                                                        for (Shift& shift : instance.shifts)
                                                          shift.end += Rational::parse("1e-60");
                                                      }))),
      named("mscs-greedily", solver_claim("mscs", greedily)),
      named("mscs-with-a-tolerance",
            solver_claim("mscs", solving([](Instance& instance) {
                           Rational largest = 1;
                           for (const Job& job : instance.jobs)
                             largest = std::max(largest, abs(job.value));
                           const Rational tolerance = largest / 1'000'000'000;
                           for (Job& job : instance.jobs)
                             job.value = (job.value / tolerance).floor() * tolerance;
                         }))),
      named("scs-ignoring-licences", solver_claim("cs", solving([](Instance& instance) {
                                                    for (Job& job : instance.jobs)
                                                      job.licence.clear();
                                                  }))),
      named("scd-ignoring-limits", solver_claim("scd", solving([](Instance& instance) {
                                                  for (Shift& shift : instance.shifts)
                                                    shift.machines = unlimited;
                                                }))),
      named("search-calls-unknown-no", solver_claim("branching", without_branching)),
  };
}

}  // namespace shiftclass::verify
