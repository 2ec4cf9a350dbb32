// Is this a solution of N3DM, or of circular-arc colouring?
#include <algorithm>
#include <tuple>

#include "lib/certificate/checker.hpp"

namespace shiftclass::checker {

void check_matching(const N3dm& numbers, const Result& result) {
  if (!result.matching) throw Rejection("the result has no matching");
  require(!result.value, "N3DM has no value");
  const std::size_t t = numbers.a.size();
  require(result.matching->size() == t, "the matching does not have t triples");
  std::vector<bool> used(3 * t);
  for (const Triple& triple : *result.matching) {
    for (std::size_t list = 0; list < 3; ++list) {
      require(triple[list] < t, "the matching names a number that the instance does not have");
      require(!used[(list * t) + triple[list]], "the matching uses a number twice");
      used[(list * t) + triple[list]] = true;
    }
    require(numbers.a[triple[0]] + numbers.b[triple[1]] + numbers.c[triple[2]] == 1,
            "a triple does not add up to 1");
  }
}

void check_colouring(const ArcColouring& circle, const Result& result) {
  if (!result.colouring) throw Rejection("the result has no colouring");
  require(!result.value, "a colouring has no value");
  require(result.colouring->size() == circle.arcs.size(), "there is not one colour for each arc");
  std::vector<std::tuple<std::int64_t, Rational, Rational>> stretches;
  for (std::size_t i = 0; i < circle.arcs.size(); ++i) {
    const std::int64_t colour = (*result.colouring)[i];
    require(colour >= 1 && colour <= circle.colours, "an arc has a colour that does not exist");
    const auto& [start, finish] = circle.arcs[i];
    stretches.emplace_back(colour, start, start < finish ? finish : circle.circumference);
    if (finish < start) stretches.emplace_back(colour, 0, finish);
  }
  std::ranges::sort(stretches);
  for (std::size_t i = 1; i < stretches.size(); ++i) {
    const auto& [colour, start, finish] = stretches[i - 1];
    require(colour != std::get<0>(stretches[i]) || finish <= std::get<1>(stretches[i]),
            "two arcs of one colour overlap");
  }
}

}  // namespace shiftclass::checker
