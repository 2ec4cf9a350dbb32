// The cases of a hunt, by number. The sets take turns; on each, the small cases come first.
#pragma once

#include <vector>

#include "shiftclass/conjecture.hpp"

namespace shiftclass::verify {

class Cases {
 public:
  /// Throws InputError if the hunt makes no sense.
  explicit Cases(Hunt hunt);

  [[nodiscard]] const Hunt& hunt() const { return hunt_; }
  [[nodiscard]] std::uint64_t size() const {
    return hunt_.cases * std::max<std::size_t>(1, hunt_.sets.size());
  }
  [[nodiscard]] AnyInstance at(std::uint64_t number) const;
  /// What all the cases together cover.
  [[nodiscard]] std::string coverage() const;

 private:
  // Every order type of so many jobs, each with every setting of the counts, values or costs.
  struct Level {
    std::vector<std::vector<Job>> order_types{};
    std::uint64_t settings = 1;
  };

  [[nodiscard]] std::vector<Level> levels_of(const ShiftSet& shifts) const;
  [[nodiscard]] Instance small_case(const ShiftSet& shifts, const Level& level,
                                    std::uint64_t number) const;

  Hunt hunt_;
  std::vector<std::vector<Level>> levels_;  // For each set: with 0 jobs, 1 job, and so on.
  std::vector<N3dm> small_matchings_;
  int denominator_ = 2;  // Of the finest of those.
};

}  // namespace shiftclass::verify
