// Every small case of a hunt, by number.
#pragma once

#include <vector>

#include "shiftclass/conjecture.hpp"

namespace shiftclass::verify {

/// As many whole sizes as fit into half of the hunt's cases.
class SmallCases {
 public:
  /// For N3DM there are no shifts.
  SmallCases(const Hunt& hunt, ShiftSet shifts);

  [[nodiscard]] std::uint64_t size() const { return size_; }
  [[nodiscard]] AnyProblem at(std::uint64_t number) const;
  /// The most jobs, or the largest denominator.
  [[nodiscard]] int reach() const;
  /// What they are, or nothing if there are none.
  [[nodiscard]] std::string coverage() const;

 private:
  // Every order type of so many jobs, each with every setting of the counts, values or costs.
  struct Level {
    std::vector<std::vector<Job>> order_types{};
    std::uint64_t settings = 1;
  };

  void list_orders(const Hunt& hunt);
  void list_matchings(const Hunt& hunt);

  Problem problem_;
  bool equal_amounts_;
  ShiftSet shifts_;
  std::uint64_t size_ = 0;
  std::vector<Level> levels_;  // With 0 jobs, 1 job, and so on.
  std::vector<N3dm> matchings_;
  int largest_t_ = 2;
  int denominator_ = 2;  // Of the finest matchings.
};

}  // namespace shiftclass::verify
