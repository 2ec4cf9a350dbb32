// SCS on a triangle reduces to SCD, with costs and with equal costs: see
// proofs/written/shift-design.md.
//
// A probe is a short job for a machine that is idle just after a shift begins, or just before one
// ends. The probes change no answer of SCS, and force SCD to hire at least the source's machines.
// The threshold K is what those cost, so that it is reached only with exactly them.
#pragma once

#include <cstdint>

#include "reductions/lemma2.hpp"

namespace shiftclass::reduction {

enum class Costs : std::uint8_t { chosen, equal };

/// 3, 2 and 1 for the three shifts in order of their begins, or else 1.
template <class Number>
std::int64_t cost_in_triangle(const BasicInstance<Number>& source, std::size_t z, Costs costs) {
  std::int64_t cost = 1;
  for (const auto& other : source.shifts) {
    if (costs == Costs::chosen && static_cast<bool>(source.shifts[z].begin < other.begin)) ++cost;
  }
  return cost;
}

/// K.
template <class Number>
std::int64_t budget_of(const BasicInstance<Number>& source, Costs costs) {
  std::int64_t budget = 0;
  for (std::size_t z = 0; z < source.shifts.size(); ++z)
    budget += cost_in_triangle(source, z, costs) * usable_machines(source, z);
  return budget;
}

/// The probes just after the time, or just before it. They reach at most half way to any other
/// time.
template <class Number>
std::vector<BasicJob<Number>> probes_at(const BasicInstance<Number>& source, const Number& time,
                                        bool after) {
  Number room = 1;
  std::int64_t idle = 0;
  const auto count = [&](const Number& from, const Number& to, std::int64_t machines) {
    for (const Number& other : {from, to}) {
      const Number distance = after ? other - time : time - other;
      room = choose(
          Number(0) < distance, [&] { return smaller(room, distance); }, [&] { return room; });
    }
    if (after ? from <= time && time < to : from < time && time <= to) idle += machines;
  };
  for (std::size_t z = 0; z < source.shifts.size(); ++z)
    count(source.shifts[z].begin, source.shifts[z].end, usable_machines(source, z));
  for (const auto& job : source.jobs) count(job.start, job.finish, -1);
  const Number length = room * Rational(1, 2);
  const BasicJob<Number> probe{"", after ? time : time - length, after ? time + length : time};
  return std::vector(std::max<std::int64_t>(idle, 0), probe);
}

/// The source's jobs and shifts keep their places. The further shifts of the set cost more than K,
/// unless the costs are equal.
template <class Number>
BasicInstance<Number> with_probes(const BasicInstance<Number>& source, Costs costs,
                                  const std::optional<ShiftSet>& set) {
  BasicInstance<Number> target = set ? add_empty_shifts(source, set) : source;
  target.problem = Problem::scd;
  const std::int64_t too_much = costs == Costs::chosen ? budget_of(source, costs) + 1 : 1;
  for (std::size_t z = 0; z < target.shifts.size(); ++z) {
    target.shifts[z].machines = unlimited;
    target.shifts[z].cost =
        z < source.shifts.size() ? cost_in_triangle(source, z, costs) : too_much;
  }
  for (const auto& shift : source.shifts) {
    std::ranges::move(probes_at(source, shift.begin, true), std::back_inserter(target.jobs));
    if (costs == Costs::equal)
      std::ranges::move(probes_at(source, shift.end, false), std::back_inserter(target.jobs));
  }
  return target;
}

/// If a job fits no shift, the jobs are K + 1 that all overlap, which is a no-instance that still
/// has an optimum.
template <class Number>
BasicInstance<Number> to_shift_design(const BasicInstance<Number>& source, Costs costs,
                                      const std::optional<ShiftSet>& set) {
  const auto fits_a_shift = [&](const auto& job) {
    return for_some<Number>(source.shifts, [&](const auto& shift) {
      return shift.begin <= job.start && job.finish <= shift.end;
    });
  };
  if (for_all<Number>(source.jobs, fits_a_shift)) return with_probes(source, costs, set);
  BasicInstance<Number> hopeless = source;
  hopeless.jobs.assign(source.jobs.size(), {"", source.shifts[0].begin, source.shifts[0].end});
  BasicInstance<Number> target = with_probes(hopeless, costs, set);
  target.jobs.assign(budget_of(source, costs) + 1, hopeless.jobs.front());
  return target;
}

template <class Number>
Facts<Number> shift_design_facts(const BasicInstance<Number>& source,
                                 const BasicInstance<Number>& target, Costs costs,
                                 const std::optional<ShiftSet>& set) {
  const auto is_open = [](const auto& shift) { return shift.machines == unlimited; };
  const auto costs_one = [](const auto& shift) { return shift.cost == Number(1); };
  Facts<Number> facts = {
      is_of(Problem::scd, target),
      {"no shift has a limit on its machines", std::ranges::all_of(target.shifts, is_open)}};
  if (set) facts.push_back(is_exactly_on(*set, target));
  if (!set)
    facts.push_back({"the shifts are the source's", are_among(source.shifts, target.shifts) &&
                                                        are_among(target.shifts, source.shifts)});
  if (costs == Costs::equal)
    facts.push_back({"each machine costs 1", for_all<Number>(target.shifts, costs_one)});
  return facts;
}

/// The triangle of the set from which its hardness is shown. Throws InputError if it has none.
ShiftSet triangle_for_design(const ShiftSet& set, Costs costs);

/// With no set given, the target has the three shifts of the source.
Reduction shift_design(Costs costs, const std::optional<ShiftSet>& set);

}  // namespace shiftclass::reduction
