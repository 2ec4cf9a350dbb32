// The cases of a hunt that are drawn, and not enumerated.
#pragma once

#include "shiftclass/conjecture.hpp"
#include "verify/generators/draw.hpp"

namespace shiftclass::verify {

class DrawnCases {
 public:
  /// It refers to the hunt. For N3DM there are no shifts.
  DrawnCases(const Hunt& hunt, ShiftSet shifts, bool reaches_number_edges);

  /// The kinds take turns, and the largest size grows with `turn`.
  [[nodiscard]] AnyProblem at(Draw& draw, std::uint64_t turn) const;
  /// With up to 3 busy machines a shift and 4 jobs a machine, or t up to 4.
  [[nodiscard]] AnyProblem modest(Draw& draw) const;
  /// Whether it has no more jobs than most of those.
  [[nodiscard]] static bool is_modest(const AnyProblem& instance);
  /// In jobs, t, variables or vertices.
  [[nodiscard]] static int most_of(const Hunt& hunt);
  /// It rises to that during the first quarter of the hunt.
  [[nodiscard]] static int grown(const Hunt& hunt, std::uint64_t turn);

 private:
  [[nodiscard]] AnyProblem within_limits(AnyProblem any) const;
  [[nodiscard]] Instance large(Draw& draw, int most) const;
  [[nodiscard]] Instance climbed(Draw& draw) const;
  [[nodiscard]] std::optional<Instance> gadget(Draw& draw, int most) const;
  [[nodiscard]] Instance on_all_shifts(const Instance& instance) const;

  const Hunt* hunt_;
  ShiftSet shifts_;
  bool reaches_number_edges_;
  ShiftSet triangle_;               // Empty if there is none.
  std::optional<Reduction> chain_;  // From N3DM, if the problem is hard on these shifts.
};

}  // namespace shiftclass::verify
