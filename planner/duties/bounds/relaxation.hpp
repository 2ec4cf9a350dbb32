// The rows that link the duties, and their Lagrangian relaxation.
#pragma once

#include "planner/duties/bounds/pricing.hpp"
#include "planner/duties/plan.hpp"
#include "planner/rota/duty_certificate.hpp"

namespace shiftclass::duties {

/// The duty of one machine in one segment.
struct Column {
  int segment = 0;
  std::vector<int> seats{};
  std::int64_t cost = 0;  ///< As Measure has it.
  Time release = 0;       ///< Of its last node.
};

/// One side of a DutyBranch, for whole teams.
struct Choice {
  std::vector<int> teams{};  ///< In order.
  int seat = -1;
  int next = -1;
  std::int64_t at_most = 0;
  bool is_first = true;

  [[nodiscard]] bool forbids() const { return is_first && at_most <= 0; }
  [[nodiscard]] bool has(int team) const { return std::ranges::binary_search(teams, team); }
  /// A seat that one of its teams must take is open to no other.
  [[nodiscard]] bool keeps_seat_from(int team) const {
    return !is_first && at_most >= 0 && seat >= 0 && !has(team);
  }
  [[nodiscard]] double right_side() const {
    return static_cast<double>(at_most + (is_first ? 0 : 1));
  }
  bool operator==(const Choice&) const = default;
};

/// A duty of the earlier segment whose rest goes on past the time, and one of the later segment
/// that has begun by then, exclude each other.
struct RestRow {
  int earlier = 0;
  int later = 0;
  Time time = 0;
};

/// Where a list is short, the rest are 0.
struct Multipliers {
  double weight = 1;              ///< Of the objective: 1, or 0 in a search for any plan at all.
  std::vector<double> of_seat{};  ///< What a machine earns for it.
  std::vector<double> of_cap{};   ///< For using all of it.
  std::vector<double> of_rest{};
  std::vector<double> of_choice{};   ///< The gain of each thing that it counts.
  std::vector<double> of_segment{};  ///< A bound on what a path through it gains.
};

struct DualBound {
  double value = 0;  ///< `forbidden` where the multipliers prove that there is no plan.
  Multipliers multipliers{};
};

/// `share` of the first, and the rest of the second.
Multipliers mixed(const Multipliers& one, const Multipliers& other, double share);

/// It refers to the model and the network.
class Relaxation {
 public:
  Relaxation(const Model& model, const Network& network)
      : model_(&model), network_(&network), meter_(model) {}

  [[nodiscard]] const Model& model() const { return *model_; }
  [[nodiscard]] const Network& network() const { return *network_; }
  [[nodiscard]] const std::vector<Choice>& choices() const { return choices_; }
  [[nodiscard]] const std::vector<RestRow>& rests() const { return rests_; }
  void set_choices(std::vector<Choice> choices) { choices_ = std::move(choices); }
  void add_rest(const RestRow& row) { rests_.push_back(row); }

  [[nodiscard]] Column column_of(int segment, std::vector<int> seats) const;
  [[nodiscard]] std::vector<Column> columns_of(const Plan& plan) const;
  /// Short paths along the cheapest arcs, to begin with. None unless travel has a cost.
  [[nodiscard]] std::vector<Column> cheap_columns() const;
  [[nodiscard]] bool counts(const Choice& choice, const Column& column) const;
  [[nodiscard]] bool counts(const RestRow& row, const Column& column) const;
  [[nodiscard]] const Limit& limit_of(const SharedCap& cap) const {
    return network_->worker_of(*model_, cap.team).limits[cap.limit];
  }
  [[nodiscard]] std::int64_t amount_of(const SharedCap& cap) const {
    return cap.counts_jobs ? limit_of(cap).jobs : limit_of(cap).work;
  }
  /// What part of the cap the seat uses, and what part of it a machine has: 1, or 0 if the cap is
  /// 0.
  [[nodiscard]] double use_of(const SharedCap& cap, int seat) const;
  [[nodiscard]] double size_of(const SharedCap& cap) const;

  [[nodiscard]] PathGains gains_in(int segment, const Multipliers& multipliers) const;
  /// Of one machine of the team, with the paths that `of_segment` says it has.
  [[nodiscard]] double gain_of_hiring(int team, const Multipliers& multipliers) const;
  [[nodiscard]] double gain_of_job(const ModelJob& job, const Multipliers& multipliers) const;
  /// It bounds the objective times the weight, if no path gains more than `of_segment` says.
  [[nodiscard]] double bound(const Multipliers& multipliers) const;

  /// The multipliers as whole numbers.
  [[nodiscard]] DutyLeaf leaf_of(const Multipliers& multipliers) const;
  [[nodiscard]] DutyBranch branch_of(const Choice& choice) const;

 private:
  const Model* model_;
  const Network* network_;
  Meter meter_;
  std::vector<Choice> choices_;  // From the root.
  std::vector<RestRow> rests_;
};

inline double entry_of(const std::vector<double>& list, std::size_t k) {
  return k < list.size() ? list[k] : 0;
}

}  // namespace shiftclass::duties
