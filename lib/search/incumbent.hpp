#pragma once

#include <functional>
#include <optional>

#include "lib/search/bounds/leaf.hpp"

namespace shiftclass::engine {

struct Watch {
  std::function<bool()> stop{};
  /// The best objective and the bound, both in steps, and the nodes so far.
  std::function<void(const std::optional<Rational>&, const Rational&, std::int64_t)> report{};
  /// Whether a thread is idle that the search may use.
  std::function<bool()> has_thread{};
};

/// The best solution so far. Whatever is offered is checked exactly.
class Incumbent {
 public:
  explicit Incumbent(const Model& model) : model_(&model) {}

  void offer(const Counts& counts) {
    std::optional<Rational> objective = objective_of(*model_, counts);
    if (objective <= objective_) return;
    objective_ = std::move(objective);
    counts_ = counts;
  }

  [[nodiscard]] const std::optional<Counts>& counts() const { return counts_; }
  [[nodiscard]] const std::optional<Rational>& objective() const { return objective_; }

  /// Whether the proof leaves no room for anything better.
  [[nodiscard]] bool is_closed_by(const NodeProof& proof) const {
    return proof.empty || objective_ >= proof.bound;
  }

 private:
  const Model* model_;
  std::optional<Counts> counts_;
  std::optional<Rational> objective_;
};

}  // namespace shiftclass::engine
