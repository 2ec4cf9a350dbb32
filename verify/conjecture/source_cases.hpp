// The cases of a hunt that starts from formulas or graphs.
#pragma once

#include "shiftclass/conjecture.hpp"
#include "verify/generators/draw.hpp"
#include "verify/generators/small_sources.hpp"

namespace shiftclass::verify {

class SourceCases {
 public:
  /// It refers to the hunt.
  explicit SourceCases(const Hunt& hunt);

  /// Every small one: as many whole sizes as fit into half of the hunt's cases.
  [[nodiscard]] std::uint64_t small_count() const { return small_count_; }
  [[nodiscard]] AnyProblem small(std::uint64_t number) const;
  /// A near miss. One in 20 is large, and those grow with `turn`.
  [[nodiscard]] AnyProblem drawn(Draw& draw, std::uint64_t turn) const;
  [[nodiscard]] std::string coverage() const;

  /// The most variables or vertices in the others.
  static constexpr int modest = 4;

 private:
  [[nodiscard]] std::vector<std::variant<FormulasOfSize, GraphsOfSize>> sizes_of_level(
      int level) const;

  const Hunt* hunt_;
  std::vector<std::variant<FormulasOfSize, GraphsOfSize>> sizes_;
  std::uint64_t small_count_ = 0;
  int reach_ = -1;  // The last level that is among the small cases.
};

}  // namespace shiftclass::verify
