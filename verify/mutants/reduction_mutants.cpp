#include <atomic>
#include <cmath>

#include "lib/model/result.hpp"
#include "reductions/cut.hpp"
#include "reductions/lemma6.hpp"
#include "reductions/lemma8.hpp"
#include "reductions/lemma9.hpp"
#include "shiftclass/error.hpp"
#include "verify/mutants/mutants.hpp"
#include "verify/mutants/remapping.hpp"

namespace shiftclass::verify {
namespace {

using namespace reduction;

// V is the sum of all values and 1, as the paper has it, and not of the positive ones.
Reduction with_plain_sum(const char* name) {
  const auto plain_sum = [](const Instance& source) {
    Rational total = 1;
    for (const Job& job : source.jobs) total += job.value;
    return total;
  };
  Reduction reduction = spoilt(name, [=](const AnyProblem& any, Instance& target) {
    const auto& source = std::get<Instance>(any);
    for (std::size_t j = source.jobs.size(); j < target.jobs.size(); ++j)
      target.jobs[j].value = plain_sum(source);
  });
  reduction.relation = [=, right = reduction.relation](const AnyProblem& any) {
    const auto& source = std::get<Instance>(any);
    return Relation{.amount = right(any).amount / dummy_value(source) * plain_sum(source)};
  };
  return reduction;
}

void as_a_set(const AnyProblem& /*source*/, Instance& target) {
  ShiftSet seen;
  std::erase_if(target.jobs, [&](const Job& job) {
    seen.push_back({job.start, job.finish});
    return std::ranges::count(seen, seen.back()) > 1;
  });
}

// It merges the shifts that the cut makes equal, and then insists on the paper's M_z <= J.
void insist_on_few_machines(const AnyProblem& /*source*/, Instance& target) {
  std::map<Interval, std::int64_t> merged;
  for (const Shift& shift : target.shifts) {
    if ((merged[interval_of(shift)] += shift.machines) > std::ssize(target.jobs))
      throw InputError("a shift has more machines than there are jobs");
  }
}

// Only (2,7) grows, to (2,11.5). Its dummy job then fits the shift (0,12) as well.
Instance lengthen_one_shift(const Instance& source) {
  return lengthen(source, new_ends(paper_set(3), {12, 11, Rational(23, 2)}), Rational(1));
}

NamedReductions pitfalls_of_the_paper() {
  return {
      {"lemma6-plain-sum", with_plain_sum("lemma6")},
      {"lemma8-plain-sum", with_plain_sum("lemma8")},
      {"lemma6-without-lemma4", remapped("lemma6",
                                         [](const Instance& source) {
                                           return bracket_shifts(source, one_class(source),
                                                                 dummy_value(source));
                                         })},
      {"lemma9-without-lemma4",
       remapped("lemma9",
                [](const Instance& source) {
                  return bracket_shifts(source, two_classes(shift_set_of(source)), Rational(1));
                })},
      {"cut-jobs-as-a-set", spoilt("cut", as_a_set)},
      {"cut-counts-at-most-jobs", spoilt("cut", insist_on_few_machines)},
      {"theorem11-iii-one-dummy", with(remapped("theorem11-iii", lengthen_one_shift),
                                       &Reduction::back, reduction_named("theorem11-iii").back)},
  };
}

void for_each_time(Instance& instance, const std::function<void(Rational&)>& change) {
  for (Job& job : instance.jobs)
    std::ranges::for_each(std::array{std::ref(job.start), std::ref(job.finish)}, change);
  for (Shift& shift : instance.shifts)
    std::ranges::for_each(std::array{std::ref(shift.begin), std::ref(shift.end)}, change);
}

void through_double(Rational& x) {
  int exponent = 0;
  const double fraction = std::frexp(x.to_double(), &exponent);
  x = Rational(std::llround(std::ldexp(fraction, 53))) * Rational::power_of_two(exponent - 53);
}

NamedReductions wrong_maps() {
  const auto drop_jobs = [](bool (*unwanted)(const Job&)) {
    return [=](const AnyProblem&, Instance& target) { std::erase_if(target.jobs, unwanted); };
  };
  return {
      {"lemma2-staffs-new-shifts",
       spoilt("lemma2",
              [](const AnyProblem&, Instance& target) { target.shifts.back().machines = 1; })},
      {"lemma3-leaves-jobs",
       spoilt("lemma3", [](const AnyProblem& source,
                           Instance& target) { target.jobs = std::get<Instance>(source).jobs; })},
      {"lemma4-in-floating-point", spoilt("lemma4",
                                          [](const AnyProblem&, Instance& target) {
                                            for_each_time(target, through_double);
                                            for (Job& job : target.jobs) through_double(job.value);
                                          })},
      {"lemma6-any-graph", with(reduction_named("lemma6"), &Reduction::precondition, nullptr)},
      {"lemma6-needs-a-job",
       spoilt("lemma6",
              [](const AnyProblem&, Instance& target) { target.jobs.at(0).id = "first"; })},
      {"lemma7-threshold-too-low",
       with(reduction_named("lemma7"), &Reduction::relation,
            [](const AnyProblem& source) {
              return Relation{Relation::Kind::threshold,
                              reduction_named("lemma7").relation(source).amount - 1};
            })},
      {"lemma9-without-classes", spoilt("lemma9",
                                        [](const AnyProblem&, Instance& target) {
                                          target.shifts[1].licences = target.shifts[0].licences;
                                        })},
      {"lemma12-without-c",
       spoilt("lemma12", drop_jobs([](const Job& job) { return job.finish == 12; }))},
      {"lemma13-one-kind-of-dummy",
       spoilt("lemma13", drop_jobs([](const Job& job) { return job.finish == 14; }))},
      {"machine-sets-one-machine-a-shift",
       spoilt("machine-sets",
              [](const AnyProblem&, Instance& target) {
                target.shifts.erase(std::unique(target.shifts.begin(), target.shifts.end()),
                                    target.shifts.end());
              })},
      {"circular-arcs-as-intervals", spoilt("circular-arcs",
                                            [](const AnyProblem& source, Instance& target) {
                                              std::erase_if(target.jobs, [&](const Job& job) {
                                                return job.finish >
                                                       std::get<ArcColouring>(source).circumference;
                                              });
                                            })},
  };
}

// These take the target's machines to be numbered as the forward map numbers them.
std::optional<Result> matching_by_machine_number(const AnyProblem& source, const Instance& target,
                                                 const Schedule& schedule) {
  std::optional<Result> found = reduction_named("lemma12").back(source, target, schedule);
  for (const Placement& placement : schedule) {
    const std::string& id = target.jobs[placement.job].id;
    if (found && found->matching && id.starts_with('C'))
      found->matching->at(placement.machine - 1)[2] = std::stoul(id.substr(1)) - 1;
  }
  return found;
}

std::optional<Result> shifts_by_machine_number(const AnyProblem& any, const Instance& /*target*/,
                                               Schedule schedule) {
  const auto& source = std::get<Instance>(any);
  std::erase_if(schedule,
                [&](const Placement& placement) { return placement.job >= source.jobs.size(); });
  for (Placement& placement : schedule) {
    while (placement.machine > usable_machines(source, placement.shift))
      placement.machine -= usable_machines(source, placement.shift++);
  }
  return result_with(source, std::move(schedule));
}

NamedReductions wrong_surroundings() {
  const auto runs = std::make_shared<std::atomic<int>>();
  return {
      {"lemma12-back-by-machine-number",
       with(reduction_named("lemma12"), &Reduction::back, matching_by_machine_number)},
      {"lemma6-back-by-machine-number",
       with(reduction_named("lemma6"), &Reduction::back, shifts_by_machine_number)},
      {"lemma8-forward-without-dummies",
       with(reduction_named("lemma8"), &Reduction::forward, reduction_named("lemma4").forward)},
      {"lemma13-size-bound-too-small",
       with(reduction_named("lemma13"), &Reduction::size_bound,
            [](Size size) { return Size{size.jobs + size.shifts, size.shifts, size.machines}; })},
      {"lemma4-differs-each-run", spoilt("lemma4",
                                         [runs](const AnyProblem&, Instance& target) {
                                           for (Job& job : target.jobs)
                                             job.id = std::to_string(++*runs);
                                         })},
      // What is exported as Lemma 8 has another dummy value than the construction that was proved.
      {"lemma8-ships-another-construction",
       with(reduction_named("lemma8"), &Reduction::map, from<Instance>([](const Instance& source) {
              return lengthen(source, new_ends(paper_set(1), {6, 7}), dummy_value(source) - 1);
            }))},
      {"chain-loses-an-offset",
       with(reduction_named("lemma8+lemma3"), &Reduction::relation, nullptr)},
      {"chain-skips-a-map-back", with(reduction_named("machine-sets+lemma4"), &Reduction::back,
                                      reduction_named("lemma4").back)},
  };
}

}  // namespace

NamedReductions wrong_reductions() {
  NamedReductions all;
  for (const auto& group : {pitfalls_of_the_paper(), wrong_maps(), wrong_surroundings(),
                            wrong_landings(), wrong_shift_designs(), wrong_equal_values()})
    all.insert(all.end(), group.begin(), group.end());
  return all;
}

std::vector<Claim> reduction_mutants() {
  std::vector<Claim> claims;
  for (const auto& [name, reduction] : wrong_reductions())
    claims.push_back(named(name, reduction_claim(reduction)));
  // Lemma 4 turns a job (1,1) between the shifts (0,1) and (1,2) into (2,1).
  claims.push_back(named("lemma4-takes-empty-jobs", validation_claim([](Instance instance) {
                           std::erase_if(instance.jobs,
                                         [](const Job& job) { return job.start == job.finish; });
                           validate(instance);
                         })));
  return claims;
}

}  // namespace shiftclass::verify
