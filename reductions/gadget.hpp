// What Lemmas 7 and 12 share. Each of the t long machines picks an i, and then a pair (i, j)
// through the time X_ij. The other machines take all but one pair of each j. The job that starts at
// X_ij finishes a_i + b_j after a fixed time, and must then meet a job that stands for c_k.
//
// Jobs are named for their times, with i, j and k from 1: "A2" finishes at A_2, "AX2,3" is
// (A_2, X_23), "X2,3" starts at X_23 and carries a_2 + b_3, and "C1" carries c_1.
#pragma once

#include <string>

#include "reductions/toolkit.hpp"

namespace shiftclass::reduction {

/// Different numbers, with 0 < A_i < B_j < 1 < X_ij < 2. Indices are from 0.
struct GadgetTimes {
  std::size_t t = 0;

  [[nodiscard]] Rational a(std::size_t i) const { return Rational(i + 1) / ((2 * t) + 1); }
  [[nodiscard]] Rational b(std::size_t j) const { return a(t + j); }
  [[nodiscard]] Rational x(std::size_t i, std::size_t j) const {
    return 1 + (Rational((i * t) + j + 1) / ((t * t) + 1));
  }
};

std::string job_name(const char* kind, std::size_t i);
std::string job_name(const char* kind, std::size_t i, std::size_t j);

/// The jobs of one machine, by name.
struct NamedLane {
  std::size_t shift = 0;
  std::vector<std::string> jobs{};
};

/// The machines that the pair (i, j) gives work. It has `k` if the matching holds (i, j, k). If
/// not, it is the other-th pair of its i that is not matched, and the other-th of its j.
struct PairRole {
  std::size_t i = 0;
  std::size_t j = 0;
  std::optional<std::size_t> k{};
  std::size_t other_of_i = 0;
  std::size_t other_of_j = 0;
};

/// Adds the solution maps of a gadget whose long machines are those of its first shift.
Reduction gadget(Reduction reduction,
                 const std::function<std::vector<NamedLane>(const PairRole&)>& lanes_of);

}  // namespace shiftclass::reduction
