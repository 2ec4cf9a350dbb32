#include "reductions/lengthening.hpp"

#include "lib/model/result.hpp"

namespace shiftclass::reduction {

Reduction lengthening(Reduction reduction) {
  reduction.size_bound = [](Size size) {
    return Size{size.jobs + size.machines, size.shifts, size.machines};
  };
  reduction.forward =
      from<Instance>([](const Instance& source, const Instance& target, const Result& solution) {
        Schedule schedule = compact_schedule(solution);
        std::size_t dummy = source.jobs.size();
        for (std::size_t z = 0; z < source.shifts.size(); ++z) {
          if (target.shifts[z].end == source.shifts[z].end) continue;
          for (std::int64_t m = 1; m <= target.shifts[z].machines; ++m)
            schedule.push_back({dummy++, z, m});
        }
        return schedule;
      });
  reduction.back = from<Instance>([](const Instance& source, const Instance&, Schedule schedule) {
    std::erase_if(schedule,
                  [&](const Placement& placement) { return placement.job >= source.jobs.size(); });
    return result_with(source, std::move(schedule));
  });
  return reduction;
}

}  // namespace shiftclass::reduction
