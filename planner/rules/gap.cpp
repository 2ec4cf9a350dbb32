// Each job holds its machine for the gap longer, or for its own buffer. Each shift lasts for the
// longest of those longer, since none is needed after the last job.
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

void add_gap(Reduced& reduced) {
  const Rules& rules = reduced.rota->rules;
  for (std::size_t seat = 0; seat < reduced.job_of.size(); ++seat)
    reduced.target.jobs[seat].finish += gap_after(rules, reduced.job_of[seat]);
  const Rational longest = longest_gap(rules);
  for (Shift& shift : reduced.target.shifts) shift.end += longest;
}

}  // namespace shiftclass::rules
