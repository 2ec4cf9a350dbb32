#include "verify/generators/generators.hpp"

namespace shiftclass::verify {

N3dm random_n3dm(Draw& draw, int t, bool near_miss) {
  const int whole = draw.one_of({6, 8, 12, 10 * t, 40 * t});
  N3dm numbers;
  for (int i = 0; i < t; ++i) {
    const int a = draw.between(1, whole - 2);
    const int b = draw.between(1, whole - a - 1);
    numbers.a.emplace_back(a, whole);
    numbers.b.emplace_back(b, whole);
    numbers.c.emplace_back(whole - a - b, whole);
  }
  const auto any_number = [&]() -> Rational& {
    return draw.among(*draw.one_of({&numbers.a, &numbers.b, &numbers.c}));
  };
  for (int moves = near_miss ? draw.between(1, 2) : 0; moves > 0; --moves) {
    const Rational little = draw.percent(10) ? Rational::parse("1e-30") : Rational(1, whole);
    Rational& giver = any_number();
    Rational& taker = any_number();
    if (giver <= little || taker + little >= 1) continue;
    giver -= little;
    taker += little;
  }
  draw.shuffle(numbers.b);
  draw.shuffle(numbers.c);
  return numbers;
}

ArcColouring random_arcs(Draw& draw) {
  const int steps = draw.between(3, 9);
  const Rational step = draw.one_of<Rational>({1, 1, Rational(1, 3), Rational::parse("1e25")});
  ArcColouring circle{step * steps, draw.one_of({0, 1, 2, 2, 2, 3, 3, 3, 1'000'000'000})};
  const int near_zero = draw.one_of({0, 70});
  for (int count = draw.between(0, 8); count > 0; --count) {
    const int start = draw.percent(near_zero) ? steps - 1 : draw.between(0, steps - 1);
    const int finish = ((start + draw.between(1, std::min(steps - 1, 4)) - 1) % steps) + 1;
    circle.arcs.push_back({step * start, step * finish});
  }
  return circle;
}

}  // namespace shiftclass::verify
