// Each job holds its machine for the gap longer. So does each shift, since no gap is needed after
// the last job.
#include "planner/rules/reduction.hpp"

namespace shiftclass::rules {

void add_gap(Reduced& reduced) {
  const Rational& gap = reduced.rota->rules.gap;
  for (Job& job : reduced.target.jobs) job.finish += gap;
  for (Shift& shift : reduced.target.shifts) shift.end += gap;
}

}  // namespace shiftclass::rules
