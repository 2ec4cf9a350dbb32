// The parts of the checker. Each throws Rejection at the first fault.
#pragma once

#include <functional>
#include <optional>
#include <stdexcept>

#include "lib/model/certificate.hpp"
#include "shiftclass/check.hpp"

namespace shiftclass::checker {

class Rejection : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

inline void require(bool holds, const char* otherwise) {
  if (!holds) throw Rejection(otherwise);
}

void require_value(const std::optional<Rational>& value, const Result& result);

/// The result's solution obeys every rule of the problem, and has the value that it states.
void check_schedule(const Instance& instance, const Result& result);
void check_matching(const N3dm& numbers, const Result& result);
void check_colouring(const ArcColouring& circle, const Result& result);
void check_model(const Formula& formula, const Result& result);
void check_graph(const Graph& graph, const Result& result);

/// What the certificate proves: no schedule has a greater value (MSCS) or a smaller cost (SCD).
/// Nothing is returned if it proves that there is no schedule at all.
std::optional<Rational> proved_bound(const Instance& instance, const Certificate& certificate);

/// `check`, for an instance that has been validated.
Verdict check_valid(const Instance& instance, const Result& result);

/// Checks each claim of the result with the one function or the other, which are as above.
Verdict check_claims(Problem problem, const Result& result,
                     const std::function<void()>& check_solution,
                     const std::function<std::optional<Rational>(const Certificate&)>& bound_by);

}  // namespace shiftclass::checker
