#include "reductions/machine_sets.hpp"

#include "lib/model/limits.hpp"
#include "lib/model/result.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::reduction {
namespace {

// For each shift, the machines of all those before it.
std::vector<std::int64_t> machines_before(const Instance& source) {
  std::vector<std::int64_t> before = {0};
  for (std::size_t z = 0; z < source.shifts.size(); ++z)
    before.push_back(before.back() + usable_machines(source, z));
  return before;
}

}  // namespace

Reduction machine_sets() {
  return {
      .name = "machine-sets",
      .summary = "SCS or MSCS to Arkin and Silverberg's model, with the sets W_j as licences",
      .sources = {Problem::scs, Problem::mscs},
      .allows_licences = true,
      .precondition = from<Instance>([](const Instance& source) {
        if (machines_before(source).back() * source.jobs.size() > limits::fitting_pairs) {
          throw InputError("jobs times machines is past the limit of " +
                           std::to_string(limits::fitting_pairs));
        }
      }),
      .map = from<Instance>(to_machine_sets<Rational>),
      .size_bound = [](Size size) { return Size{size.jobs, size.machines, size.machines}; },
      .forward =
          from<Instance>([](const Instance& source, const Instance&, const Result& solution) {
            const std::vector<std::int64_t> before = machines_before(source);
            Schedule schedule = compact_schedule(solution);
            for (Placement& placement : schedule) {
              placement = {
                  placement.job,
                  static_cast<std::size_t>(before[placement.shift] + placement.machine - 1), 1};
            }
            return schedule;
          }),
      .back = from<Instance>([](const Instance& source, const Instance&, Schedule schedule) {
        const std::vector<std::int64_t> before = machines_before(source);
        for (Placement& placement : schedule) {
          const auto machine = static_cast<std::int64_t>(placement.shift);
          const auto own = std::ranges::upper_bound(before, machine) - 1;
          placement = {placement.job, static_cast<std::size_t>(own - before.begin()),
                       machine - *own + 1};
        }
        return result_with(source, std::move(schedule));
      }),
      .facts = from<Instance>(machine_sets_facts<Rational>),
  };
}

}  // namespace shiftclass::reduction
