#include <map>

#include "lib/model/sorted.hpp"
#include "shiftclass/classify.hpp"
#include "verify/generators/generators.hpp"

namespace shiftclass::verify {
namespace {

Interval random_shift(Draw& draw, int horizon, int longest) {
  const int begin = draw.between(0, horizon - 1);
  return {begin, draw.between(begin + 1, std::min(horizon, begin + longest))};
}

}  // namespace

ShiftSet random_shifts(Draw& draw, int count) {
  const int horizon = draw.between(2, (2 * count) + 1);
  ShiftSet shifts;
  while (std::ssize(shifts) < count) {
    Interval shift = random_shift(draw, horizon, horizon);
    if (!shifts.empty() && draw.percent(30)) {
      const Rational end = draw.among(shifts).end;
      shift = {end, end + draw.between(1, 2)};
    }
    shifts.push_back(shift);
  }
  return shifts;
}

ShiftSet triangle_free_shifts(Draw& draw, int count) {
  const int horizon = draw.between((count / 2) + 2, count + 2);
  ShiftSet shifts;
  for (int tries = 0; std::ssize(shifts) < count && tries < 20 * count; ++tries) {
    shifts.push_back(random_shift(draw, horizon, 5));
    if (classify(shifts).triangle) shifts.pop_back();
  }
  return shifts;
}

ShiftSet respaced(Draw& draw, ShiftSet shifts) {
  const std::vector<Rational> endpoints = endpoints_of(shifts);
  std::map<Rational, Rational> moved;
  Rational time = endpoints.front() + draw.between(-3, 1);
  for (const Rational& endpoint : endpoints)
    moved[endpoint] = time += Rational(draw.between(1, 4), draw.between(1, 3));
  for (Interval& shift : shifts) shift = {moved[shift.begin], moved[shift.end]};
  return shifts;
}

}  // namespace shiftclass::verify
