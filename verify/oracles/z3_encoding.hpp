// The problems as Z3 formulas over exact reals. Z3 does all the arithmetic, on times too.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <z3++.h>

#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

struct Encoding {
  std::vector<z3::expr> choices{};  ///< Two solutions differ if they differ in one of these.
  std::optional<z3::expr> gain{};   ///< The value, or minus the cost.
  /// With a gain: bounds that follow from gain >= goal, and that Z3 is slow to find by itself.
  std::function<z3::expr(const z3::expr& goal)> implied{};
  std::function<Result(const z3::model&)> solution{};
};

inline z3::expr real_of(z3::context& context, const Rational& x) {
  return context.real_val(x.str().c_str());
}
Rational rational_of(const z3::expr& numeral);

/// A solver that gives up after a fixed number of its own steps.
z3::solver limited_solver(z3::context& context);

/// Each adds its constraints to the solver. The encoding refers to the instance.
Encoding encode(z3::solver& solver, const Instance& instance, std::optional<Relaxed> relaxed = {});
Encoding encode(z3::solver& solver, const N3dm& numbers);
Encoding encode(z3::solver& solver, const ArcColouring& circle);
Encoding encode(z3::solver& solver, const Formula& formula);
Encoding encode(z3::solver& solver, const Graph& graph);
/// Throws std::logic_error.
Encoding encode(z3::solver& solver, const OwnInstance& own);

}  // namespace shiftclass::verify
