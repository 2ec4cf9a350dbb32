// Reductions with a wrong kind of target, and wrong reductions to SCD.
#include "reductions/cut.hpp"
#include "reductions/shift_design.hpp"
#include "shiftclass/error.hpp"
#include "verify/mutants/remapping.hpp"

namespace shiftclass::verify {
namespace {

using namespace reduction;

// A right reduction under the name of another, so that only the facts can tell.
Reduction passed_off(const std::string& name, const std::string& really) {
  return with(with(reduction_named(really), &Reduction::facts, reduction_named(name).facts),
              &Reduction::name, name);
}

Reduction identity_as(const std::string& name) {
  Reduction wrong = keeping_schedules(reduction_named(name));
  wrong.map = [](const AnyProblem& source) { return std::get<Instance>(source); };
  wrong.relation = nullptr;
  return wrong;
}

std::string example_of(const std::string& name) {
  const std::vector<std::string> names = names_with_arguments();
  return *std::ranges::find_if(names,
                               [&](const std::string& own) { return own.starts_with(name + ":"); });
}

void change_added_shifts(const AnyProblem& source, Instance& target,
                         const std::function<void(Shift&)>& change) {
  std::for_each(target.shifts.begin() + std::ssize(std::get<Instance>(source).shifts),
                target.shifts.end(), change);
}

// B is one before every shift, but not before every job. A job that it misses fits no shift anyway.
void begin_with_the_shifts(const AnyProblem& any, Instance& target) {
  Instance source = std::get<Instance>(any);
  const std::size_t jobs = std::exchange(source.jobs, {}).size();
  target.shifts[0].begin = horizon_of(source).first;
  for (std::size_t j = jobs; j < target.jobs.size(); j += 2)
    target.jobs[j].start = target.shifts[0].begin;
}

void require_shifts_on_both_sides(const Instance& source) {
  const Rational instant(5, 2);
  if (std::ranges::none_of(source.shifts,
                           [&](const Shift& shift) { return shift.end < instant; }) ||
      std::ranges::none_of(source.shifts,
                           [&](const Shift& shift) { return shift.begin > instant; }))
    throw InputError("has no two sides");
}

}  // namespace

NamedReductions wrong_landings() {
  Reduction cut_anywhere = spoilt("cut:5/2", [](const AnyProblem&, Instance&) {});
  cut_anywhere.precondition = from<Instance>(require_shifts_on_both_sides);
  cut_anywhere.example_shifts = {{{0, 1}, {0, 3}, {2, 5}, {4, 5}}};
  return {
      {"lemma2-onto-a-set-staffs-new-shifts",
       spoilt(example_of("lemma2"),
              [](const AnyProblem& source, Instance& target) {
                change_added_shifts(source, target, [](Shift& shift) { shift.machines = 1; });
              })},
      {"lemma2-onto-a-set-adds-nothing", identity_as(example_of("lemma2"))},
      {"lemma3-onto-a-set-stays-canonical",
       with(reduction_named(example_of("lemma3")), &Reduction::map, reduction_named("lemma3").map)},
      {"lemma4-as-the-identity", identity_as("lemma4")},
      {"lemma6-as-the-identity", identity_as("lemma6")},
      {"lemma6-begins-after-a-start", with(spoilt("lemma6", begin_with_the_shifts),
                                           &Reduction::facts, reduction_named("lemma6").facts)},
      {"lemma8-as-the-identity", identity_as("lemma8")},
      {"lemma9-as-the-identity", identity_as("lemma9")},
      {"theorem11-v-with-the-ends-of-vi", passed_off("theorem11-v", "theorem11-vi")},
      {"cut-as-the-identity", identity_as("cut")},
      {"cut-at-another-time",
       with(reduction_named("cut:5/2"), &Reduction::map, reduction_named("cut").map)},
      {"cut-without-its-condition", cut_anywhere},
      {"chain-stops-short-of-the-set",
       with(reduction_named("hard-scs"), &Reduction::map, reduction_named("lemma12").map)},
  };
}

NamedReductions wrong_shift_designs() {
  const std::string with_costs = example_of("scd-costs");
  const std::string with_equal_costs = example_of("scd-equal-costs");
  const auto unchanged = [](const AnyProblem&, Instance&) {};
  const auto unprobed = [](const Instance& source) {
    Instance target = with_probes(source, Costs::chosen, {});
    target.jobs = source.jobs;
    return target;
  };
  const auto probed_at_begins = [](const Instance& source) {
    Instance target = with_probes(source, Costs::chosen, {});
    for (Shift& shift : target.shifts) shift.cost = 1;
    return target;
  };
  return {
      {"scd-without-probes", remapped("scd-costs", unprobed)},
      {"scd-with-long-probes",
       spoilt("scd-costs",
              [](const AnyProblem& source, Instance& target) {
                for (std::size_t j = size_of(source).jobs; j < target.jobs.size(); ++j)
                  target.jobs[j].finish += 2 * (target.jobs[j].finish - target.jobs[j].start);
              })},
      {"scd-with-other-shifts-cheap",
       spoilt(with_costs,
              [](const AnyProblem& source, Instance& target) {
                change_added_shifts(source, target, [](Shift& shift) { shift.cost = 3; });
              })},
      {"scd-keeps-the-limits", with(reduction_named("scd-costs"), &Reduction::map,
                                    from<Instance>([](const Instance& source) {
                                      Instance target = to_shift_design(source, Costs::chosen, {});
                                      for (std::size_t z = 0; z < source.shifts.size(); ++z)
                                        target.shifts[z].machines = usable_machines(source, z);
                                      return target;
                                    }))},
      {"scd-equal-costs-without-probes-at-ends", remapped("scd-equal-costs", probed_at_begins)},

      {"scd-equal-costs-on-any-triangle",
       with(spoilt(with_equal_costs, unchanged), &Reduction::precondition,
            shift_design(Costs::chosen, {}).precondition)},
  };
}

}  // namespace shiftclass::verify
