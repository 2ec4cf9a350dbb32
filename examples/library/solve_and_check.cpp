// Builds an instance, solves it, and checks the answer.
#include <iostream>

#include <shiftclass/check.hpp>
#include <shiftclass/io.hpp>
#include <shiftclass/solve.hpp>

int main() try {
  using namespace shiftclass;
  const Instance instance{
      .problem = Problem::mscs,
      .shifts = {{"long", 0, 6, 1}, {"short", 1, 5, 1}},
      .jobs = {{"a", 0, 2, 2}, {"b", 1, 3, 3}, {"c", 2, Rational(9, 2), 4}, {"d", 3, 6, 5}},
  };
  const Result result = solve(instance, {.time_limit = 10});
  std::cout << to_json(result, instance) << '\n' << check(instance, result).reason << '\n';
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
