// What is tried before branching, and goes on beside it.
#pragma once

#include <memory>

#include "lib/search/turns.hpp"

namespace shiftclass::engine {

/// The bounds by worths, and the heuristics that take turns. On a narrow model, such as a rota of
/// named people, they come first. On a wide one the flows and the simplex method are the quicker,
/// and the heuristics join in only once those have had much work.
class Root {
 public:
  /// It refers to all four.
  Root(const RankedInstance& ranked, const Model& model, const Watch& watch, Incumbent& incumbent);

  [[nodiscard]] bool is_narrow() const { return is_narrow_; }
  [[nodiscard]] const NodeProof& proof() const { return proof_; }
  [[nodiscard]] bool is_closed() const { return incumbent_->is_closed_by(proof_); }

  void tighten(std::optional<NodeProof> proof);
  /// The peaks, the eviction search, and then cooling.
  void head_start();
  /// The caller has done so much work, in looks at a pair. False if there is no use in going on.
  bool goes_on(std::int64_t work);
  void gather();

 private:
  void begin_turns();
  void try_worths(std::vector<double> worths);

  const RankedInstance* ranked_;
  const Model* model_;
  const Watch* watch_;
  Incumbent* incumbent_;
  bool has_lanes_;
  bool is_narrow_;
  std::int64_t until_turns_;  // Work.
  NodeProof proof_;
  std::optional<LaneModel> lanes_;
  WorthBound guide_;
  std::optional<Turns> turns_;
};

}  // namespace shiftclass::engine
