#include "lib/model/result.hpp"

#include "lib/model/sorted.hpp"

namespace shiftclass {

std::string_view name_of(Status status) {
  constexpr std::array<std::string_view, 4> names = {"feasible", "infeasible", "optimal",
                                                     "unknown"};
  return names.at(static_cast<std::size_t>(status));
}

std::vector<std::int64_t> machines_used(const Instance& instance, const Schedule& schedule) {
  std::vector<std::pair<std::size_t, std::int64_t>> machines;
  machines.reserve(schedule.size());
  for (const Placement& placement : schedule)
    machines.emplace_back(placement.shift, placement.machine);
  std::vector<std::int64_t> used(instance.shifts.size());
  for (const auto& [shift, machine] : sorted_unique(std::move(machines))) ++used[shift];
  return used;
}

std::optional<Rational> value_of(const Instance& instance, const Schedule& schedule) {
  std::vector<Rational> terms;
  if (instance.problem == Problem::mscs) {
    for (const Placement& placement : schedule) terms.push_back(instance.jobs[placement.job].value);
  } else if (instance.problem == Problem::scd) {
    const std::vector<std::int64_t> used = machines_used(instance, schedule);
    for (std::size_t z = 0; z < used.size(); ++z)
      terms.push_back(instance.shifts[z].cost * used[z]);
  } else {
    return std::nullopt;
  }
  return sum(std::move(terms));
}

Result result_with(const Instance& instance, Schedule schedule) {
  if (!std::ranges::is_sorted(schedule, {}, &Placement::job))
    std::ranges::sort(schedule, {}, &Placement::job);
  Result result{.value = value_of(instance, schedule)};
  result.status = result.value ? Status::optimal : Status::feasible;
  if (instance.problem == Problem::scd) result.hired = machines_used(instance, schedule);
  result.schedule = std::move(schedule);
  return result;
}

}  // namespace shiftclass
