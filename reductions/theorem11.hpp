// Theorem 11: SCS(S3) reduces to SCS on each of the six orders in which three overlapping shifts
// with different begins and ends can end. Case (i) is S3 itself, and case (vi) is Lemma 13.
//
// The ends (12, 11, 7) move. Each dummy job must be forced onto its own shift: the one that
// finishes last fits nowhere else, and once it fills its machines, nor does the other.
#pragma once

#include <array>

#include "reductions/lengthening.hpp"

namespace shiftclass::reduction {

struct TriangleCase {
  const char* numeral;
  std::array<int, 3> ends;
};

inline constexpr std::array<TriangleCase, 6> triangle_cases = {{
    {"i", {12, 11, 7}},
    {"ii", {12, 13, 7}},
    {"iii", {14, 11, 13}},
    {"iv", {12, 11, 14}},
    {"v", {12, 14, 13}},
    {"vi", {12, 13, 14}},
}};

template <class Number>
BasicInstance<Number> lengthen_s3(const BasicInstance<Number>& source, const TriangleCase& to) {
  return lengthen(source, new_ends(paper_set(3), {to.ends.begin(), to.ends.end()}), Number(1));
}

ShiftSet shifts_of(const TriangleCase& triangle);

Reduction theorem11(const TriangleCase& to);
Reduction lemma13();

}  // namespace shiftclass::reduction
