// Column generation (Desrosiers and Lübbecke, in Column Generation, 2005), with smoothing (Wentges,
// International Transactions in Operational Research 4, 1997). The master's multipliers jump about,
// so that the paths are priced at a point between those and the best so far, the centre. Where that
// finds no column for the master, the point moves towards the master's, and then the beam widens.
#include "planner/duties/bounds/column_generation.hpp"

#include <cmath>

#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

ColumnGeneration::ColumnGeneration(Relaxation& relaxation, Master& master,
                                   const Incumbent& incumbent, const Budget& budget,
                                   std::function<bool()> between_rounds)
    : relaxation_(&relaxation),
      master_(&master),
      incumbent_(&incumbent),
      budget_(&budget),
      between_rounds_(std::move(between_rounds)) {}

double ColumnGeneration::rounded(double bound) {
  return std::floor(bound + tuning::bound_margin +
                    (std::abs(bound) * tuning::relative_bound_margin));
}

bool ColumnGeneration::prunes(double bound) const {
  const std::optional<std::int64_t>& objective = incumbent_->objective();
  return bound <= forbidden || (objective && rounded(bound) <= static_cast<double>(*objective));
}

std::optional<ColumnGeneration::Round> ColumnGeneration::price_all(Multipliers& point,
                                                                   std::size_t width) {
  const Model& model = relaxation_->model();
  const std::vector<Segment>& segments = relaxation_->network().segments;
  const std::size_t paths =
      std::max(tuning::paths_a_segment, model.seats.size() / tuning::seats_for_a_path /
                                            std::max<std::size_t>(1, segments.size()));
  Round round;
  for (int g = 0; g < std::ssize(segments); ++g) {
    if (master_->is_full(g)) continue;
    PathGains gains = relaxation_->gains_in(g, point);
    master_->keep_to_what_is_left(g, gains);
    if (budget_->spent()) return std::nullopt;
    Priced priced = price(
        model, segments[g], gains,
        {point.of_segment[g] + master_->tolerance(), width, paths, master_->tolerance()}, *budget_);
    point.of_segment[g] = priced.bound;
    pricing_work_ += priced.work;
    round.doubt += (priced.bound - priced.gain) *
                   static_cast<double>(relaxation_->network().teams[segments[g].team].machines);
    for (std::vector<int>& path : priced.paths) {
      Column column = relaxation_->column_of(g, std::move(path));
      if (master_->reduced_gain(column) > master_->tolerance())
        round.columns.push_back(std::move(column));
    }
  }
  return round;
}

bool ColumnGeneration::would_prune(double bound) const {
  return master_->weight() > 0 ? prunes(bound) : rounded(bound) < 0;
}

// Returns nothing once it has added columns.
std::optional<ColumnGeneration::Ending> ColumnGeneration::add_columns(
    std::optional<DualBound>& centre, std::size_t& width) {
  const Multipliers own = master_->multipliers();
  for (double share = centre ? tuning::smoothing : 0;;
       share = std::max(0.0, share - tuning::smoothing_step)) {
    Multipliers point = centre ? mixed(centre->multipliers, own, share) : own;
    std::optional<Round> round = between_rounds_() ? price_all(point, width) : std::nullopt;
    if (!round) return Ending::stopped;
    const double bound = relaxation_->bound(point);
    if (!centre || bound < centre->value) centre = {bound, std::move(point)};
    if (would_prune(centre->value)) return Ending::pruned;
    const bool can_widen = round->doubt > tuning::bound_margin && width < tuning::widest;
    if (round->columns.empty() && share == 0 && !can_widen) return Ending::converged;
    if (can_widen && (round->columns.empty() || would_prune(bound - round->doubt)))
      width *= tuning::widening;
    if (round->columns.empty()) continue;
    master_->thin_out();
    master_->add(std::move(round->columns));
    return std::nullopt;
  }
}

ColumnGeneration::Ending ColumnGeneration::converge(std::optional<DualBound>& best) {
  const bool has_objective = master_->weight() > 0;
  std::optional<DualBound> of_no_objective;
  std::optional<DualBound>& centre = has_objective ? best : of_no_objective;
  std::size_t width = tuning::usual_width;
  while (master_->solve()) {
    const bool is_near = centre &&
                         centre->value - master_->objective() < tuning::gap_to_branch_at &&
                         rounded(centre->value) <= rounded(master_->objective());
    if (!master_->uses_artificials() && (is_near || !has_objective)) return Ending::converged;
    const std::optional<Ending> ending = add_columns(centre, width);
    if (ending == Ending::pruned && of_no_objective)
      best = {forbidden, of_no_objective->multipliers};
    if (ending) return *ending;
  }
  return Ending::stopped;
}

// Where artificial variables remain, either the node holds no plan, or their penalty is too low.
bool ColumnGeneration::bound_node(std::optional<DualBound>& best) {
  const double weight = master_->weight();
  for (int raises = 0; raises <= tuning::most_penalty_raises; ++raises) {
    if (converge(best) != Ending::converged) return false;
    if (!master_->uses_artificials()) return true;
    if (weight == 0) return false;
    const double penalty = master_->penalty();
    master_->set_objective(0, master_->tolerance() / tuning::reduced_gain_tolerance);
    const bool is_feasible = converge(best) == Ending::converged && !master_->uses_artificials();
    master_->set_objective(weight, is_feasible ? penalty * tuning::penalty_raise : penalty);
    if (!is_feasible) return false;
  }
  return false;
}

std::optional<DualBound> ColumnGeneration::bound_by(const DutyLeaf& leaf) {
  if (leaf.prices.empty() || leaf.weight == 0 || !master_->solve()) return std::nullopt;
  const Network& network = relaxation_->network();
  Multipliers point{.of_cap = std::vector<double>(network.caps.size()),
                    .of_segment = std::vector<double>(network.segments.size())};
  for (const Rational& price : leaf.prices)
    point.of_seat.push_back((price / leaf.weight / relaxation_->model().value_unit).to_double());
  if (!price_all(point, tuning::first_width)) return std::nullopt;
  return DualBound{relaxation_->bound(point), std::move(point)};
}

bool ColumnGeneration::improve_master(double enough) {
  for (int rounds = tuning::rounds_after_fixing; master_->solve(); --rounds) {
    if (rounds == 0 || rounded(master_->objective()) >= enough || !between_rounds_()) return true;
    Multipliers point = master_->multipliers();
    std::optional<Round> round = price_all(point, tuning::usual_width);
    if (!round || round->columns.empty()) return true;
    master_->add(std::move(round->columns));
  }
  return false;
}

}  // namespace shiftclass::duties
