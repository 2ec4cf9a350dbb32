// Root node processing: the best dual bound on the whole model, and the scheduler of the primal
// heuristics. Both live on while the tree is searched.
//
// On a narrow model, such as a rota of named people, the Lagrangian bound and the heuristics on the
// path model run first. On a wide one the flows and the simplex method are quicker, and those
// heuristics join in only after much work.
#pragma once

#include <memory>

#include "lib/search/heuristic_scheduler.hpp"

namespace shiftclass::search {

class RootNode {
 public:
  /// It refers to all four.
  RootNode(const RankedInstance& ranked, const Model& model, const Callbacks& callbacks,
           Incumbent& incumbent);

  /// Whether the model has many shifts with a machine or two each.
  [[nodiscard]] bool is_narrow() const { return is_narrow_; }
  [[nodiscard]] const NodeProof& proof() const { return proof_; }
  [[nodiscard]] bool is_closed() const { return incumbent_->is_closed_by(proof_); }

  /// Keeps the proof if its bound is better than the one in hand.
  void tighten(std::optional<NodeProof> proof);
  /// For a narrow model: the clique bound, a first incumbent, and then the smoothed dual.
  void run_lagrangian_phase();
  /// The caller reports the work that it has done since its last call, and the heuristics get their
  /// share. False if the gap is closed or the search must stop.
  bool goes_on(std::int64_t work);
  /// At a limit: takes what the heuristics have found in the round that is under way.
  void collect_heuristics();

 private:
  void start_scheduler();
  void try_multipliers(std::vector<double> multipliers);

  const RankedInstance* ranked_;
  const Model* model_;
  const Callbacks* callbacks_;
  Incumbent* incumbent_;
  bool has_path_model_;
  bool is_narrow_;
  std::int64_t work_until_scheduler_;
  NodeProof proof_;
  std::optional<PathModel> paths_;
  LagrangianBound lagrangian_;  // The best so far. It guides the heuristics.
  std::optional<HeuristicScheduler> scheduler_;
};

}  // namespace shiftclass::search
