#pragma once

#include <optional>

#include "lib/search/bounds/safe_bound.hpp"
#include "lib/search/invariant.hpp"

namespace shiftclass::search {

/// The best solution so far. Whatever is offered is checked exactly, and ignored if it overloads a
/// row.
class Incumbent {
 public:
  explicit Incumbent(const Model& model) : model_(&model) {}

  void offer(const Counts& counts) {
    SHIFTCLASS_INVARIANT(gives_each_job_an_option(*model_, counts));
    std::optional<Rational> objective = objective_of(*model_, counts);
    if (objective <= objective_) return;
    objective_ = std::move(objective);
    counts_ = counts;
  }

  [[nodiscard]] const std::optional<Counts>& counts() const { return counts_; }
  [[nodiscard]] const std::optional<Rational>& objective() const { return objective_; }

  /// Whether the node can be pruned: its proof leaves no room for a better solution.
  [[nodiscard]] bool is_closed_by(const NodeProof& proof) const {
    return proof.is_infeasible || objective_ >= proof.bound;
  }

 private:
  const Model* model_;
  std::optional<Counts> counts_;
  std::optional<Rational> objective_;
};

}  // namespace shiftclass::search
