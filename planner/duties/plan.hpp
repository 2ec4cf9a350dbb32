// Plans of a model, their measure, and the best one so far.
#pragma once

#include <span>

#include "planner/duties/check/model.hpp"

namespace shiftclass::duties {

struct Assignment {
  int worker = 0;
  std::vector<int> seats{};  ///< Of one of its machines, in order of start.
};

using Plan = std::vector<Assignment>;

struct Measure {
  /// By how much the duty breaks the rules, as a time. The local search uses it as a penalty.
  double excess = 0;
  std::int64_t cost = 0;  ///< Of its travel, less the wishes that it grants.
};

/// It refers to the model.
class Meter {
 public:
  explicit Meter(const Model& model);

  /// Of these seats in this order, all of which the worker may take.
  [[nodiscard]] Measure operator()(int worker, std::span<const int> seats) const;
  /// The excess of one seat straight after another.
  [[nodiscard]] double clash(int first, int next) const;
  /// The mean length of a seat. It is also the excess of one job too many.
  [[nodiscard]] double typical_length() const { return typical_length_; }

 private:
  [[nodiscard]] double excess_over(const Limit& limit, std::span<const int> from_begin) const;

  const Model* model_;
  double typical_length_ = 1;
};

class Incumbent {
 public:
  explicit Incumbent(const Model& model) : model_(&model), meter_(model) {}

  /// Keeps the plan if it is valid and better, and says whether it did. It first takes out each
  /// seat that an earlier duty has too, and each job that lacks a seat. With `keeps_equal` it also
  /// keeps one that is as good.
  bool offer(Plan plan, bool keeps_equal = false);

  [[nodiscard]] const std::optional<std::int64_t>& objective() const { return objective_; }
  [[nodiscard]] const Plan& plan() const { return plan_; }

 private:
  const Model* model_;
  Meter meter_;
  Plan plan_;
  std::optional<std::int64_t> objective_;
};

/// The placements are in the order of the plan, and so are the numbers of the machines.
Schedule schedule_of(const Rota& rota, const Model& model, const Plan& plan);

}  // namespace shiftclass::duties
