#include "reductions/shift_design.hpp"

#include <set>

#include "lib/model/result.hpp"
#include "lib/structure/shift_graph.hpp"
#include "reductions/theorem11.hpp"
#include "shiftclass/classify.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {
namespace {

void require_triangle(const Instance& source, Costs costs, const std::optional<ShiftSet>& set) {
  const ShiftSet own = shift_set_of(source);
  if (own.size() != 3 || !classify(own).triangle)
    throw InputError("takes three shifts that overlap, with different begins and different ends");
  if (costs == Costs::chosen) return;
  const ShiftSet all = set.value_or(own);
  ShiftSet maximal;
  for (const std::size_t z : maximal_shifts(rank_times(all).shifts)) maximal.push_back(all[z]);
  if (std::ranges::search(maximal, sorted_unique(own)).empty())
    throw InputError("takes three shifts that lie in no other, and follow each other among those");
}

// A probe takes any machine that is idle for it.
Schedule add_probes(const Instance& source, const Instance& target, Schedule schedule) {
  for (std::size_t first = source.jobs.size(), j = first; j < target.jobs.size(); first = j) {
    const Job& probe = target.jobs[first];
    std::set<std::pair<std::size_t, std::int64_t>> busy;
    for (const auto& [job, shift, machine] : schedule) {
      if (target.jobs[job].start < probe.finish && probe.start < target.jobs[job].finish)
        busy.emplace(shift, machine);
    }
    for (std::size_t z = 0; z < source.shifts.size(); ++z) {
      for (std::int64_t m = 1; fits(probe, source.shifts[z]) && m <= usable_machines(source, z);
           ++m) {
        if (!busy.contains({z, m})) schedule.push_back({j++, z, m});
      }
    }
    if (j == first) break;  // The source's schedule is not valid.
  }
  return schedule;
}

// A design within the threshold hires exactly the source's machines.
std::optional<Result> remove_probes(const Instance& source, const Instance& /*target*/,
                                    Schedule schedule) {
  const auto is_elsewhere = [&](const Placement& placement) {
    return placement.shift >= source.shifts.size();
  };
  if (std::ranges::any_of(schedule, is_elsewhere)) return std::nullopt;
  std::erase_if(schedule,
                [&](const Placement& placement) { return placement.job >= source.jobs.size(); });
  return result_with(source, compact_schedule({.schedule = std::move(schedule)}));
}

std::vector<ShiftSet> examples_for(Costs costs, const std::optional<ShiftSet>& set) {
  if (set) return {triangle_for_design(*set, costs)};
  if (costs == Costs::equal) return {paper_set(4)};
  std::vector<ShiftSet> sets;
  std::ranges::transform(triangle_cases, std::back_inserter(sets), shifts_of);
  return sets;
}

}  // namespace

ShiftSet triangle_for_design(const ShiftSet& set, Costs costs) {
  const auto triangle = costs == Costs::chosen ? classify(set).triangle : maximal_triangle(set);
  if (!triangle) {
    throw InputError(costs == Costs::chosen ? "SCD is polynomial on this set: G(S) has no triangle"
                                            : "SCD with equal costs is polynomial on this set: the "
                                              "shifts that lie in no other have no triangle");
  }
  return {set[(*triangle)[0]], set[(*triangle)[1]], set[(*triangle)[2]]};
}

Reduction shift_design(Costs costs, const std::optional<ShiftSet>& set) {
  const std::string name = costs == Costs::chosen ? "scd-costs" : "scd-equal-costs";
  const std::uint64_t shifts = set ? set->size() : 3;
  const std::uint64_t probes = costs == Costs::chosen ? 3 : 6;  // For a machine, at most.
  return {
      .name = set ? name + ":" + to_string(*set) : name,
      .summary = std::string("SCS on a triangle") + (costs == Costs::chosen ? "" : " like S4") +
                 " to SCD: " + name + ":SET, or else on the same shifts",
      .sources = {Problem::scs},
      .source_shifts = set.value_or(ShiftSet{}),
      .precondition =
          from<Instance>([=](const Instance& source) { require_triangle(source, costs, set); }),
      .map = from<Instance>(
          [=](const Instance& source) { return to_shift_design(source, costs, set); }),
      .relation = from<Instance>([=](const Instance& source) {
        return Relation{Relation::Kind::threshold, budget_of(source, costs)};
      }),
      .size_bound =
          [=](Size size) {
            const std::uint64_t jobs = size.jobs + (probes * size.machines);
            return Size{jobs, shifts, shifts * jobs};
          },
      .forward = from<Instance>(
          [](const Instance& source, const Instance& target, const Result& solution) {
            return add_probes(source, target, compact_schedule(solution));
          }),
      .back = from<Instance>(remove_probes),
      .facts = from<Instance>([=](const Instance& source, const Instance& target) {
        return shift_design_facts(source, target, costs, set);
      }),
      .example_shifts = examples_for(costs, set),
  };
}

}  // namespace shiftclass::reduction
