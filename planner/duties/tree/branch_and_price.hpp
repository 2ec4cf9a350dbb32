// The tree of the search, which is also its certificate.
#pragma once

#include <deque>
#include <set>

#include "planner/duties/bounds/column_generation.hpp"
#include "planner/duties/heuristics/annealing.hpp"
#include "planner/duties/tree/neighbourhoods.hpp"

namespace shiftclass::duties {

/// It refers to its arguments.
class BranchAndPrice {
 public:
  /// `between_rounds` is as for ColumnGeneration.
  BranchAndPrice(const Model& model, const Network& network, Incumbent& incumbent,
                 Annealing& annealing, const Budget& budget,
                 const std::function<bool()>& between_rounds);
  BranchAndPrice(const BranchAndPrice&) = delete;
  BranchAndPrice(BranchAndPrice&&) = delete;
  BranchAndPrice& operator=(const BranchAndPrice&) = delete;
  BranchAndPrice& operator=(BranchAndPrice&&) = delete;
  ~BranchAndPrice() = default;

  /// Finds first multipliers for the root, if need be from this leaf.
  void start(const DutyLeaf& by_counting);
  /// Works on one node. Returns false once there is none that it can do anything with.
  bool step();

  /// Approximate, and nothing until the root has one.
  [[nodiscard]] std::optional<double> bound() const;
  [[nodiscard]] bool is_closed() const;
  /// Of the tree so far, or of its root alone. A node that is open has the leaf of one above it.
  [[nodiscard]] std::optional<DutyCertificate> certificate(bool only_root) const;
  [[nodiscard]] std::int64_t nodes() const { return solved_; }
  [[nodiscard]] std::int64_t work() const {
    return generation_.work() + side_generation_.work() + volume_work_;
  }

 private:
  struct TreeNode {
    int parent = -1;
    Choice choice{};  // That leads to it.
    std::optional<DualBound> dual{};
    int first_child = -1;  // The second follows it.
    int depth = 0;
  };

  [[nodiscard]] std::vector<Choice> choices_of(int node) const;
  [[nodiscard]] double bound_of(int node) const;
  [[nodiscard]] double open_bound() const;
  void search_a_neighbourhood();
  void give_credit(bool is_root, double spent);
  void solve_node(int node);
  void branch(int node, Choice first);

  void dive();
  void take_incumbent();

  Incumbent* incumbent_;
  Annealing* annealing_;
  const Budget* budget_;
  Relaxation relaxation_;
  Master master_;
  ColumnGeneration generation_;
  // The neighbourhood search has a master of its own, so that neither spoils the other's basis.
  Relaxation side_relaxation_;
  Master side_master_;
  ColumnGeneration side_generation_;
  Neighbourhoods neighbourhoods_;

  std::function<bool()> between_rounds_;
  Random random_;
  std::vector<double> history_;  // As choose_branch takes it.
  std::deque<TreeNode> tree_;
  std::set<std::pair<double, int>> open_;  // With their bounds.
  std::optional<int> current_ = 0;
  std::optional<double> given_up_;  // The greatest bound of a node that could not be split.
  std::optional<std::int64_t> taken_objective_;

  std::int64_t solved_ = 0;
  std::int64_t volume_work_ = 0;
  // The heuristics earn work as the tree does some.
  double root_work_ = 0;
  double credit_for_dives_ = 0;
  double credit_for_neighbourhoods_ = 0;
  double wait_for_neighbourhoods_ = 0;  // Many trees close soon after the root.
};

}  // namespace shiftclass::duties
