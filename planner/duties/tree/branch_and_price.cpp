// Branch-and-price (Barnhart and others, Operations Research 46, 1998). It follows one child of
// each node for as long as it can, and then goes on from the open node with the best bound. Now and
// then it dives for a plan.
#include "planner/duties/tree/branch_and_price.hpp"

#include "planner/duties/bounds/volume.hpp"
#include "planner/duties/tree/branching.hpp"
#include "planner/duties/tree/diving.hpp"
#include "planner/duties/tuning.hpp"

namespace shiftclass::duties {

BranchAndPrice::BranchAndPrice(const Model& model, const Network& network, Incumbent& incumbent,
                               Annealing& annealing, const Budget& budget,
                               const std::function<bool()>& between_rounds)
    : incumbent_(&incumbent),
      annealing_(&annealing),
      budget_(&budget),
      relaxation_(model, network),
      master_(relaxation_, budget),
      generation_(relaxation_, master_, incumbent, budget, between_rounds),
      side_relaxation_(model, network),
      side_master_(side_relaxation_, budget),
      side_generation_(side_relaxation_, side_master_, incumbent, budget, between_rounds),
      neighbourhoods_(side_relaxation_, side_master_, side_generation_, incumbent),
      between_rounds_(between_rounds),
      history_(model.seats.size()),
      tree_(1) {}

std::vector<Choice> BranchAndPrice::choices_of(int node) const {
  std::vector<Choice> choices(tree_[node].depth);
  for (; node > 0; node = tree_[node].parent) choices[tree_[node].depth - 1] = tree_[node].choice;
  return choices;
}

double BranchAndPrice::bound_of(int node) const {
  const std::optional<DualBound>& dual = tree_[node].dual;
  return dual ? dual->value : -forbidden;
}

std::optional<double> BranchAndPrice::bound() const {
  return tree_[0].dual ? std::optional(open_bound()) : std::nullopt;
}

double BranchAndPrice::open_bound() const {
  return std::max({given_up_.value_or(forbidden), current_ ? bound_of(*current_) : forbidden,
                   open_.empty() ? forbidden : open_.rbegin()->first});
}

bool BranchAndPrice::is_closed() const { return generation_.prunes(open_bound()); }

void BranchAndPrice::take_incumbent() {
  if (std::exchange(taken_objective_, incumbent_->objective()) != incumbent_->objective())
    master_.find_or_add(relaxation_.columns_of(incumbent_->plan()));
}

// The volume algorithm needs an objective to aim at. It is slow where many machines all take one
// path.
void BranchAndPrice::start(const DutyLeaf& by_counting) {
  const Network& network = relaxation_.network();
  const auto is_small = [](const Team& team) {
    return team.machines <= tuning::most_machines_for_volume;
  };
  if (!incumbent_->objective() ||
      relaxation_.model().seats.size() < tuning::least_seats_for_volume ||
      !std::ranges::all_of(network.teams, is_small)) {
    master_.add(relaxation_.cheap_columns());
    if (master_.weight() > 0) tree_[0].dual = generation_.bound_by(by_counting);
    return;
  }
  master_.add(run_volume(relaxation_, *incumbent_, tree_[0].dual, *budget_, [&](std::int64_t work) {
    volume_work_ += work;
    return between_rounds_() && !is_closed();
  }));
  if (tree_[0].dual) neighbourhoods_.set_prices(relaxation_, tree_[0].dual->multipliers);
  if (relaxation_.model().seats.size() >= tuning::seats_for_a_slow_root)
    root_work_ = static_cast<double>(volume_work_);
  credit_for_neighbourhoods_ = root_work_ * tuning::roots_for_a_success;
}

bool BranchAndPrice::step() {
  if (!current_ && !open_.empty()) current_ = open_.extract(std::prev(open_.end())).value().second;
  if (!current_ || is_closed() ||
      tree_.size() * (relaxation_.model().seats.size() + relaxation_.network().caps.size() + 20) >
          tuning::most_numbers_in_tree)
    return false;
  if (neighbourhoods_.has_prices() && wait_for_neighbourhoods_ <= 0 && incumbent_->objective() &&
      static_cast<double>(side_generation_.work()) < credit_for_neighbourhoods_) {
    search_a_neighbourhood();
  } else {
    solve_node(*current_);
  }
  return true;
}

void BranchAndPrice::search_a_neighbourhood() {
  const std::optional<std::int64_t> before = incumbent_->objective();
  side_master_.thin_out();
  neighbourhoods_.search_one();
  // One unit from the bound, the tree is as likely to end the search.
  if (incumbent_->objective() == before || generation_.prunes(open_bound() - 1)) return;
  credit_for_neighbourhoods_ =
      std::max(credit_for_neighbourhoods_, static_cast<double>(side_generation_.work()) +
                                               (tuning::roots_for_a_success * root_work_));
}

void BranchAndPrice::give_credit(bool is_root, double spent) {
  if (is_root) root_work_ = spent;
  credit_for_neighbourhoods_ +=
      spent * (is_root ? tuning::roots_for_a_success : tuning::share_of_neighbourhoods);
  wait_for_neighbourhoods_ += is_root ? spent * tuning::roots_before_neighbourhoods : -spent;
  credit_for_dives_ += spent * tuning::share_of_diving;
}

void BranchAndPrice::solve_node(int node) {
  const std::int64_t work_before = work();
  TreeNode& own = tree_[node];
  ++solved_;

  take_incumbent();
  master_.set_choices(choices_of(node));
  const bool has_surplus = node == 0 && relaxation_.model().is_hereditary;
  master_.allow_surplus(has_surplus);
  bool can_branch = !generation_.prunes(bound_of(node)) && generation_.bound_node(own.dual);
  if (can_branch && has_surplus) {
    master_.allow_surplus(false);
    can_branch = generation_.bound_node(own.dual);
  }
  const std::optional<Choice> choice =
      can_branch ? choose_branch(relaxation_, master_, history_) : std::nullopt;
  if (can_branch) incumbent_->offer(master_.whole_columns());
  if (node > 0 && own.choice.seat >= 0 && bound_of(own.parent) < -forbidden)
    history_[own.choice.seat] +=
        (std::min(1.0, bound_of(own.parent) - bound_of(node)) - history_[own.choice.seat]) / 2;
  give_credit(node == 0, static_cast<double>(work() - work_before));
  if (choice && !generation_.prunes(bound_of(node)) && credit_for_dives_ > 0) dive();
  current_.reset();
  if (generation_.prunes(bound_of(node))) return;
  if (choice) {
    branch(node, *choice);
  } else {
    given_up_ = std::max(given_up_.value_or(forbidden), bound_of(node));
  }
}

void BranchAndPrice::branch(int node, Choice first) {
  TreeNode& own = tree_[node];
  own.first_child = static_cast<int>(tree_.size());
  const bool begins_with_first = first.is_first;
  for (const bool is_first : {true, false}) {
    first.is_first = is_first;
    const auto child = static_cast<int>(tree_.size());
    tree_.push_back({node, first, own.dual, -1, own.depth + 1});
    if (is_first == begins_with_first) {
      current_ = child;
    } else {
      open_.emplace(bound_of(child), child);
    }
  }
  if (node == 0 && own.dual) neighbourhoods_.set_prices(relaxation_, own.dual->multipliers);
}

void BranchAndPrice::dive() {
  const std::int64_t before = work();
  const double least =
      incumbent_->objective() ? static_cast<double>(*incumbent_->objective()) : forbidden / 2;
  const Plan partial = dive_for_plan(master_, generation_, {}, least, random_);
  if (!incumbent_->offer(partial)) annealing_->complete(partial);
  credit_for_dives_ -= static_cast<double>(work() - before);
}

std::optional<DutyCertificate> BranchAndPrice::certificate(bool only_root) const {
  const auto is_enough =
      [&, whole = ColumnGeneration::rounded(bound().value_or(forbidden))](double own) {
        return generation_.prunes(own) || ColumnGeneration::rounded(own) <= whole;
      };
  DutyCertificate certificate;
  for (std::vector<int> stack = {0}; !stack.empty();) {
    const TreeNode& node = tree_[stack.back()];
    stack.pop_back();
    if (node.first_child >= 0 && !only_root && !(node.dual && is_enough(node.dual->value))) {
      certificate.tree.push_back({relaxation_.branch_of(tree_[node.first_child].choice)});
      stack.insert(stack.end(), {node.first_child + 1, node.first_child});
    } else if (node.dual) {
      certificate.tree.push_back({.leaf = relaxation_.leaf_of(node.dual->multipliers)});
    } else if (only_root) {
      return std::nullopt;
    } else {
      certificate.tree.push_back({.leaf = {1}});
    }
  }
  return certificate;
}

}  // namespace shiftclass::duties
