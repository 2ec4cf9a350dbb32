#include "lib/search/root.hpp"

#include "lib/search/bounds/cooling.hpp"

namespace shiftclass::engine {
namespace {

constexpr double widest_narrow = 3;
constexpr double most_lane_pairs = 3e7;

// What prices of 0 prove.
NodeProof trivial_proof(const Model& model) {
  NodeProof proof{.leaf = {.weight = 1 / model.step}};
  for (const JobClass& job_class : model.classes)
    proof.bound += job_class.value * job_class.count();
  return proof;
}

}  // namespace

Root::Root(const RankedInstance& ranked, const Model& model, const Watch& watch,
           Incumbent& incumbent)
    : ranked_(&ranked),
      model_(&model),
      watch_(&watch),
      incumbent_(&incumbent),
      proof_(trivial_proof(model)) {
  const double width = typical_width(model);
  has_lanes_ = objective_bits(model) <= lane_bits &&
               width * static_cast<double>(model.options.size()) <= most_lane_pairs;
  is_narrow_ = has_lanes_ && width <= widest_narrow && model.options.size() >= 1000 &&
               (model.options.size() >= 10 * model.classes.size() ||
                std::ranges::all_of(model.shifts,
                                    [](const ModelShift& shift) { return shift.machines <= 2; }));
  until_turns_ = 100'000'000 + (5000 * std::ssize(model.options));
}

void Root::tighten(std::optional<NodeProof> proof) {
  if (proof && !proof_.empty && (proof->empty || proof->bound < proof_.bound))
    proof_ = std::move(*proof);
  watch_->report(incumbent_->objective(), proof_.bound, 0);
}

void Root::try_worths(std::vector<double> worths) {
  WorthBound found = bound_by_worths(*ranked_, *lanes_, std::move(worths));
  // SCS has no bound but 0, until it has none.
  if (model_->problem != Problem::scs || found.proof.empty) tighten(std::move(found.proof));
  if (guide_.worths.empty() || found.unrounded < guide_.unrounded) guide_ = std::move(found);
}

void Root::begin_turns() {
  lanes_.emplace(*ranked_, *model_);
  try_worths(model_->problem == Problem::mscs ? std::vector<double>(lanes_->items.size())
                                              : worths_at_peaks(*ranked_, *lanes_));
  turns_.emplace(*lanes_, *watch_, *incumbent_, guide_);
}

void Root::head_start() {
  begin_turns();
  const Rational by_peaks = proof_.bound;
  if (!is_closed()) turns_->open(proof_.bound);
  Cooling cooling(*lanes_, model_->problem == Problem::scd
                               ? guide_.worths
                               : std::vector<double>(guide_.worths.size()));
  for (int stage = 0;
       goes_on(0) && cooling.next_stage([&] { return goes_on(lanes_->pairs() / 2); }); ++stage) {
    if (stage > 0 || model_->problem == Problem::scs) try_worths(cooling.worths());
    // Where the peaks are as good, the relaxation has no opinion on which machines to hire.
    if (stage >= 3 && model_->problem == Problem::scd && proof_.bound < by_peaks)
      turns_->share(cooling);
  }
}

bool Root::goes_on(std::int64_t work) {
  if (is_closed() || watch_->stop()) return false;
  if (!turns_ && has_lanes_ && (until_turns_ -= work) < 0) begin_turns();
  if (!turns_) return true;
  const std::optional<Rational> before = incumbent_->objective();
  turns_->after(is_narrow_ ? work : work / 4, proof_.bound);
  if (incumbent_->objective() != before) watch_->report(incumbent_->objective(), proof_.bound, 0);
  return !is_closed();
}

void Root::gather() {
  if (turns_) turns_->gather();
}

}  // namespace shiftclass::engine
