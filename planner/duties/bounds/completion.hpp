// Completion bounds: how much a path could still gain, if it had to heed only one cap.
#pragma once

#include <span>

#include "planner/duties/bounds/pricing.hpp"

namespace shiftclass::duties {

/// The part of a segment that one pass of the labelling takes.
struct Stretch {
  int begin = 0;
  int firsts_end = 0;  ///< Paths begin before this node.
  int end = 0;
  std::vector<bool> is_of_use{};  ///< For each node from `begin` on.
};

class Completion {
 public:
  /// Each node uses so much of the cap. Large amounts are rounded down to a few steps.
  Completion(std::vector<std::int64_t> uses, std::int64_t cap);

  /// Returns a bound on the gain of the stretch's paths.
  double fill(std::span<const Node> nodes, const PathGains& gains, const Stretch& stretch);

  /// After this node, for a path that has used so much.
  [[nodiscard]] double after(int node, std::int64_t used) const {
    return after_[at(node) + ((cap_ - used) / step_)];
  }
  /// Of going on to this node or a later one.
  [[nodiscard]] double from(int node, std::int64_t used) const {
    return from_[at(node) + ((cap_ - used) / step_)];
  }
  [[nodiscard]] std::int64_t work() const { return work_; }

 private:
  [[nodiscard]] std::size_t at(int node) const { return (std::min(node, end_) - begin_) * rooms_; }

  std::vector<std::int64_t> steps_;  // Of each node.
  std::int64_t cap_;
  std::int64_t step_ = 1;
  std::int64_t rooms_ = 1;
  int begin_ = 0;
  int end_ = 0;
  std::vector<double> after_;  // By node, and then by the steps that are left.
  std::vector<double> from_;
  std::int64_t work_ = 0;
};

}  // namespace shiftclass::duties
