// SCS and MSCS are special cases of Arkin and Silverberg's model, in which every machine is always
// available and job j may use those of a set W_j. Here W_j is the machines whose shift holds the
// job. Each machine becomes a shift of its own, and has the licence "Wj" if it is in W_j.
#pragma once

#include "reductions/facts.hpp"

namespace shiftclass::reduction {

template <class Number>
BasicInstance<Number> to_machine_sets(const BasicInstance<Number>& source) {
  const auto [before, after] = horizon_of(source);
  BasicInstance<Number> target{source.problem, {}, source.jobs};
  for (std::size_t j = 0; j < source.jobs.size(); ++j)
    target.jobs[j].licence = "W" + std::to_string(j + 1);
  for (std::size_t z = 0; z < source.shifts.size(); ++z) {
    const auto& shift = source.shifts[z];
    BasicShift<Number> machine{"", before, after, 1};
    for (std::size_t j = 0; shift.machines > 0 && j < source.jobs.size(); ++j) {
      const auto& job = source.jobs[j];
      if (!is_licensed(job, shift)) continue;
      if (shift.begin <= job.start && job.finish <= shift.end)
        machine.licences.push_back(target.jobs[j].licence);
    }
    target.shifts.insert(target.shifts.end(), usable_machines(source, z), machine);
  }
  return target;
}

template <class Number>
Facts<Number> machine_sets_facts(const BasicInstance<Number>& source,
                                 const BasicInstance<Number>& target) {
  const auto is_single = [](const auto& shift) { return shift.machines == 1; };
  return {is_of(source.problem, target, true),
          is_always_available(target),
          {"each shift is one machine", std::ranges::all_of(target.shifts, is_single)}};
}

Reduction machine_sets();

}  // namespace shiftclass::reduction
