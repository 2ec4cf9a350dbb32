// Theorem 11: SCS(S3) reduces to SCS on each of the six orders in which three overlapping shifts
// with different begins and ends can end. Case (i) is S3 itself, and case (vi) is Lemma 13.
//
// The ends (12, 11, 7) move. Each dummy job must be forced onto its own shift: the one that
// finishes last fits nowhere else, and once it fills its machines, nor does the other.
#pragma once

#include <array>
#include <string_view>

#include "reductions/facts.hpp"
#include "reductions/lengthening.hpp"

namespace shiftclass::reduction {

struct TriangleCase {
  const char* numeral;
  std::array<int, 3> ends;
  /// As the paper states the case: the shifts x, y and z, which begin in that order, by their ends.
  std::string_view order;
};

inline constexpr std::array<TriangleCase, 6> triangle_cases = {{
    {"i", {12, 11, 7}, "zyx"},
    {"ii", {12, 13, 7}, "zxy"},
    {"iii", {14, 11, 13}, "yzx"},
    {"iv", {12, 11, 14}, "yxz"},
    {"v", {12, 14, 13}, "xzy"},
    {"vi", {12, 13, 14}, "xyz"},
}};

template <class Number>
BasicInstance<Number> lengthen_s3(const BasicInstance<Number>& source, const TriangleCase& to) {
  return lengthen(source, new_ends(paper_set(3), {to.ends.begin(), to.ends.end()}), Number(1));
}

ShiftSet shifts_of(const TriangleCase& triangle);

template <class Number>
Facts<Number> theorem11_facts(const BasicInstance<Number>& source,
                              const BasicInstance<Number>& target, const TriangleCase& to) {
  // In S3, x, y and z begin at 0, 1 and 2.
  const auto place = [&](const auto& shift) {
    return to.order.find(static_cast<char>('x' + known(shift.begin).to_integer().value_or(0)));
  };
  const auto end_in_order = [&](const auto& x, const auto& y, const auto& new_x,
                                const auto& new_y) {
    return new_x.begin == x.begin && iff<Truth<Number>>(new_x.end < new_y.end, place(x) < place(y));
  };
  return {is_of(Problem::scs, target),
          lies_on(shifts_of(to), target),
          {"the shifts end in the order " + std::string(to.order),
           for_all_pairs(source, target, end_in_order)}};
}

template <class Number>
Facts<Number> lemma13_facts(const BasicInstance<Number>& /*source*/,
                            const BasicInstance<Number>& target) {
  return {is_of(Problem::scs, target), lies_on(paper_set(4), target)};
}

Reduction theorem11(const TriangleCase& to);
Reduction lemma13();

}  // namespace shiftclass::reduction
