#include "lib/search/root_node.hpp"

#include "lib/search/bounds/smoothed_dual.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

// What prices of 0 prove.
NodeProof trivial_proof(const Model& model) {
  NodeProof proof{.leaf = {.weight = 1 / model.step}};
  for (const JobClass& job_class : model.classes)
    proof.bound += job_class.value * job_class.count();
  return proof;
}

}  // namespace

RootNode::RootNode(const RankedInstance& ranked, const Model& model, const Callbacks& callbacks,
                   Incumbent& incumbent)
    : ranked_(&ranked),
      model_(&model),
      callbacks_(&callbacks),
      incumbent_(&incumbent),
      proof_(trivial_proof(model)) {
  const double width = typical_width(model);
  has_path_model_ = objective_bits(model) <= tuning::path_objective_bits &&
                    width * static_cast<double>(model.options.size()) <= tuning::path_model_size;
  is_narrow_ = has_path_model_ && width <= tuning::narrow_width &&
               model.options.size() >= tuning::narrow_options &&
               (model.options.size() >= tuning::narrow_options_per_class * model.classes.size() ||
                std::ranges::all_of(model.shifts, [](const ModelShift& shift) {
                  return shift.machines <= tuning::narrow_machines;
                }));
  work_until_scheduler_ =
      tuning::scheduler_delay + (tuning::scheduler_delay_per_option * std::ssize(model.options));
}

void RootNode::tighten(std::optional<NodeProof> proof) {
  if (proof && !proof_.is_infeasible && (proof->is_infeasible || proof->bound < proof_.bound))
    proof_ = std::move(*proof);
  SHIFTCLASS_INVARIANT(!incumbent_->objective() ||
                       (!proof_.is_infeasible && proof_.bound >= *incumbent_->objective()));
  callbacks_->report(incumbent_->objective(), proof_.bound, 0);
}

void RootNode::try_multipliers(std::vector<double> multipliers) {
  LagrangianBound found = lagrangian_bound(*ranked_, *paths_, std::move(multipliers));
  // SCS has no objective, so that only a proof of infeasibility is of use.
  if (model_->problem != Problem::scs || found.proof.is_infeasible) tighten(std::move(found.proof));
  if (lagrangian_.multipliers.empty() || found.value < lagrangian_.value)
    lagrangian_ = std::move(found);
}

void RootNode::start_scheduler() {
  paths_.emplace(*ranked_, *model_);
  try_multipliers(model_->problem == Problem::mscs ? std::vector<double>(paths_->items.size())
                                                   : clique_multipliers(*ranked_, *paths_));
  scheduler_.emplace(*paths_, *callbacks_, *incumbent_, lagrangian_);
}

void RootNode::run_lagrangian_phase() {
  start_scheduler();
  const Rational by_cliques = proof_.bound;
  if (!is_closed()) scheduler_->find_first_incumbent(proof_.bound);
  SmoothedDual smoothed(*paths_, model_->problem == Problem::scd
                                     ? lagrangian_.multipliers
                                     : std::vector<double>(lagrangian_.multipliers.size()));
  for (int stage = 0;
       goes_on(0) && smoothed.next_stage([&] { return goes_on(paths_->pairs() / 2); }); ++stage) {
    if (stage > 0 || model_->problem == Problem::scs) try_multipliers(smoothed.multipliers());
    // Where the clique bound is as good, the relaxation says nothing about which machines to hire.
    if (stage >= tuning::first_stage_for_dives && model_->problem == Problem::scd &&
        proof_.bound < by_cliques)
      scheduler_->share(smoothed);
  }
}

bool RootNode::goes_on(std::int64_t work) {
  if (is_closed() || callbacks_->terminator()) return false;
  if (!scheduler_ && has_path_model_ && (work_until_scheduler_ -= work) < 0) start_scheduler();
  if (!scheduler_) return true;
  const std::optional<Rational> before = incumbent_->objective();
  scheduler_->account_for(is_narrow_ ? work : work / tuning::wide_heuristic_divisor, proof_.bound);
  if (incumbent_->objective() != before)
    callbacks_->report(incumbent_->objective(), proof_.bound, 0);
  return !is_closed();
}

void RootNode::collect_heuristics() {
  if (scheduler_) scheduler_->cancel();
}

}  // namespace shiftclass::search
