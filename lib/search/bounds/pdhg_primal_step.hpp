// The primal step of PDHG, vectorised. It takes a gradient step, and projects the values of each
// class onto the simplex of those that share out all its jobs.
//
// For one class at a time, that is a chain of dependent sums and unpredictable loops. So four
// classes with about as many options are stored side by side in a block, one in each SIMD lane, and
// go through the same loops together.
#pragma once

#include <array>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

class PdhgPrimalStep {
 public:
  explicit PdhgPrimalStep(const Model& model);

  /// A vector of values has a slot for each option, and some that stay 0.
  [[nodiscard]] std::size_t slots() const { return rows_.size(); }
  [[nodiscard]] std::size_t slot_of(std::size_t option) const { return slot_of_[option]; }

  /// A gradient step of `scale` from `now`, and the projection onto each class's simplex. `before`
  /// has the sums of the prices before each row. `next` holds the last step's result, and gets this
  /// one's. The loads of 2 next - now are added to `changes`, as differences from row to row.
  void step(double scale, const std::vector<double>& before, const std::vector<double>& now,
            std::vector<double>& next, std::vector<double>& changes) const;

  /// The square of the distance, in the norm that suits the steps.
  [[nodiscard]] double distance(const std::vector<double>& x, const std::vector<double>& y) const;

  static constexpr std::size_t width = 4;

 private:
  struct Block {
    std::size_t first = 0;  // Slot. The k-th options of the classes are at first + k * width.
    std::size_t last = 0;
    std::array<double, width> counts{};
    std::array<double, width> steps{};
  };

  std::vector<Block> blocks_;
  std::vector<Range> rows_;  // Of each slot.
  std::vector<double> gains_;
  std::vector<std::size_t> slot_of_;
};

}  // namespace shiftclass::search
