// A break is cut out of the worker's duty. It is no job, so that no gap is needed beside it.
#include <algorithm>

#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

void take_breaks(Reduced& reduced) {
  for (Worker& worker : reduced.workers) {
    std::vector<Interval> breaks;
    for (const std::size_t z : worker.shifts)
      std::ranges::copy(rules_of_shift(reduced.rota->rules, z).breaks, std::back_inserter(breaks));
    std::ranges::sort(breaks);
    auto pause = breaks.begin();
    std::optional<Rational> resting_until;
    for (Interval stretch : std::exchange(worker.duty, {})) {
      stretch.begin = std::max(stretch.begin, resting_until.value_or(stretch.begin));
      for (; pause != breaks.end() && pause->begin < stretch.end; ++pause) {
        if (stretch.begin < pause->begin) worker.duty.push_back({stretch.begin, pause->begin});
        resting_until = stretch.begin = std::max(stretch.begin, pause->end);
      }
      if (stretch.begin < stretch.end) worker.duty.push_back(std::move(stretch));
    }
  }
}

}  // namespace shiftclass::rules
