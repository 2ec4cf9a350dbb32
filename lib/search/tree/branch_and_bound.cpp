// LP-based branch and bound (Land and Doig, Econometrica 28, 1960), with best-bound node selection
// and plunging: it goes down from a node until it can prune, and then takes the open node with the
// best bound. Only a safe bound prunes a node, and its prices are kept, so that the tree is the
// certificate.
#include "lib/search/tree/branch_and_bound.hpp"

#include <queue>
#include <stdexcept>

#include "lib/search/bounds/lp_relaxation.hpp"
#include "lib/search/heuristics/lp_heuristics.hpp"
#include "lib/search/heuristics/rounding.hpp"
#include "lib/search/invariant.hpp"
#include "lib/search/model/time_slices.hpp"
#include "lib/search/tree/branching.hpp"
#include "lib/search/tuning.hpp"

namespace shiftclass::search {
namespace {

struct Node {
  int parent = -1;
  BoundChange change{};                           // That leads here.
  std::shared_ptr<const NodeProof> proof{};       // Its own, or that of an ancestor.
  std::shared_ptr<const Simplex::Basis> basis{};  // The parent's, while the node is open.
  int children = -1;                              // The down child; the up child follows it.
};

std::size_t bytes_of(const Leaf& leaf) {
  std::size_t bytes = sizeof(NodeProof) + (leaf.multipliers.size() * sizeof(Rational));
  for (const ShiftPrices& list : leaf.prices) bytes += list.prices.capacity() * sizeof(Price);
  return bytes;
}

class BranchAndBound {
 public:
  BranchAndBound(const RankedInstance& ranked, const Model& model, const Callbacks& callbacks)
      : ranked_(&ranked),
        model_(&model),
        callbacks_(&callbacks),
        incumbent_(model),
        root_(ranked, model, callbacks, incumbent_),
        heuristics_(ranked, model, root_, incumbent_) {}

  SearchResult run() {
    const Counts start = heuristics_.run_before_lp();
    nodes_.push_back({.proof = std::make_shared<const NodeProof>(root_.proof())});
    best_bound_ = nodes_[0].proof->bound;
    bool finished = root_.goes_on(0) && explore(start);
    if (!finished && !root_.is_closed()) root_.collect_heuristics();
    if (root_.is_closed() || (!finished && root_.proof().bound <= best_bound_))
      nodes_.assign(1, {.proof = std::make_shared<const NodeProof>(root_.proof())});
    finished = finished || is_closed(0);
    if (!incumbent_.counts() && model_->problem == Problem::mscs) {
      incumbent_.offer(round_values(*model_, std::vector<double>(model_->variables())));
    }
    callbacks_->report(incumbent_.objective(),
                       finished ? incumbent_.objective().value_or(0) : best_bound_, solved_);
    const bool needs_tree = model_->problem != Problem::scs || (finished && !incumbent_.counts());
    return {incumbent_.counts(), finished, needs_tree ? tree() : std::vector<TreeNode>()};
  }

 private:
  [[nodiscard]] bool is_closed(int node) const {
    return incumbent_.is_closed_by(*nodes_[node].proof);
  }

  // Once the simplex method has shown that it can solve this model, the tree gets more of the work.
  [[nodiscard]] int share() const {
    return solved_ > 0 && root_.is_narrow() ? tuning::narrow_tree_share : 1;
  }

  // False at a limit.
  bool explore(const Counts& start) {
    // The work of the simplex method between two polls.
    const std::int64_t lot =
        slices_.empty() ? tuning::pivots_per_poll *
                              (std::ssize(model_->rows) + (std::ssize(model_->options) / 4))
                        : 50'000;
    LpRelaxation relaxation(*model_, start, [this, lot] { return !root_.goes_on(lot / share()); });
    std::priority_queue<std::pair<Rational, int>> open;
    for (open.emplace(nodes_[0].proof->bound, 0); !open.empty() && !is_closed(open.top().second);) {
      int node = open.top().second;
      best_bound_ = open.top().first;
      open.pop();
      if (const auto basis = std::exchange(nodes_[node].basis, nullptr)) {
        relaxation.restore(*basis);
        stored_ -= basis->size();
      }
      for (;;) {
        if (!root_.goes_on(30 * std::ssize(model_->options) / share()) ||
            stored_ > tuning::tree_bytes)
          return false;
        const std::optional<BoundChange> change = solve_node(relaxation, node);
        if (node == 0) best_bound_ = nodes_[0].proof->bound;
        if (node == 0) root_.tighten(*nodes_[0].proof);
        callbacks_->report(incumbent_.objective(), best_bound_, solved_);
        if (is_closed(node)) break;
        if (!change) return false;
        const int first = add_children(node, *change);
        node = first + (change->is_up ? 1 : 0);
        const int other = first + (change->is_up ? 0 : 1);
        nodes_[other].basis = std::make_shared<const Simplex::Basis>(relaxation.basis());
        stored_ += nodes_[other].basis->size();
        open.emplace(nodes_[other].proof->bound, other);
      }
    }
    return true;
  }

  int add_children(int parent, BoundChange change) {
    nodes_[parent].children = static_cast<int>(nodes_.size());
    for (const bool is_up : {false, true}) {
      change.is_up = is_up;
      nodes_.push_back({parent, change, nodes_[parent].proof});
    }
    stored_ += 2 * sizeof(Node);
    return nodes_[parent].children;
  }

  [[nodiscard]] BranchingPath path_to(int node) const {
    BranchingPath path;
    for (; node != 0; node = nodes_[node].parent) path.push_back(nodes_[node].change);
    std::ranges::reverse(path);
    return path;
  }

  // The incumbent serves as a debugging solution: no bound of a node that holds it may be below it.
  [[nodiscard]] bool cuts_off_incumbent(const BranchingPath& path, const NodeProof& proof) const {
    if (!incumbent_.counts()) return false;
    std::vector<int> values = *incumbent_.counts();
    const std::vector<int> loads = loads_of(*model_, values);
    for (const ModelShift& shift : model_->shifts)
      values.push_back(
          *std::max_element(loads.begin() + shift.rows.first, loads.begin() + shift.rows.last));
    const auto holds = [&](const BoundChange& change) {
      return (values[change.variable] > change.at_most) == change.is_up;
    };
    return std::ranges::all_of(path, holds) &&
           (proof.is_infeasible || proof.bound < incumbent_.objective());
  }

  void tighten(int node, const BranchingPath& path, const RowPrices& prices) {
    std::optional<NodeProof> proof = safe_bound(*ranked_, *model_, path, prices);
    if (!proof || (!proof->is_infeasible && proof->bound >= nodes_[node].proof->bound)) return;
    SHIFTCLASS_INVARIANT(!cuts_off_incumbent(path, *proof));
    stored_ += bytes_of(proof->leaf);
    nodes_[node].proof = std::make_shared<const NodeProof>(std::move(*proof));
  }

  // Improves the node's proof and the incumbent. Unless that closes the node, or time is up, it
  // returns how to branch.
  std::optional<BoundChange> solve_node(LpRelaxation& relaxation, int node) {
    const BranchingPath path = path_to(node);
    const Domain domain = domain_of(*model_, path);
    const LpRelaxation::Outcome outcome = relaxation.solve(domain);
    ++solved_;
    std::optional<BoundChange> change;
    if (outcome == LpRelaxation::Outcome::infeasible) {
      tighten(node, path, relaxation.refuting_prices());
    } else if (outcome == LpRelaxation::Outcome::optimal) {
      change = use_optimum(relaxation, node, path, domain);
    } else if (model_->problem != Problem::scs) {
      tighten(node, path, relaxation.prices());
    }
    if (change || is_closed(node) || !root_.goes_on(0)) return change;
    change = any_branching(*model_, domain);
    if (!change) throw std::logic_error("a node with every variable fixed is still open");
    return change;
  }

  std::optional<BoundChange> use_optimum(LpRelaxation& relaxation, int node,
                                         const BranchingPath& path, const Domain& domain) {
    std::vector<double> values;
    std::optional<BoundChange> change;
    RowPrices prices;
    std::int64_t refinements =
        tuning::refinement_rounds + (objective_bits(*model_) / tuning::bits_per_refinement);
    do {
      values = relaxation.values();
      incumbent_.offer(round_values(*model_, values));
      change = most_fractional_branching(*model_, domain, values);
      if (model_->problem == Problem::scs) break;
      prices = relaxation.prices();
      tighten(node, path, prices);
    } while (!is_closed(node) && (!change || relaxation.is_coarse()) && refinements-- > 0 &&
             relaxation.refine());

    if (node == 0 && !is_closed(node)) dive_in_slices(relaxation, domain, values);

    // Local search at the root, and then for a steady share of the pivots.
    if (!is_closed(node) && relaxation.pivots() >= next_repair_) {
      next_repair_ = relaxation.pivots() + tuning::pivots_between_repairs +
                     (tuning::pivots_between_repairs_per_node * solved_);
      std::vector<double> approximate;
      for (std::size_t r = 0; !relaxation.is_coarse() && r < prices.rows.size(); ++r)
        approximate.push_back((prices.rows[r] / prices.weight).to_double());
      if (model_->problem != Problem::mscs || !approximate.empty())
        heuristics_.round_and_repair(values, approximate, nodes_[node].proof->bound,
                                     tuning::repair_patience_in_tree);
    }
    return change;
  }

  // A long model has fractions in many places that hardly bear on each other. The tree would take a
  // node for each, and each node takes time in proportion to the whole.
  void dive_in_slices(LpRelaxation& relaxation, Domain domain, std::vector<double> values) {
    if (model_->problem != Problem::scd || slices_.empty()) return;
    const Simplex::Basis basis = relaxation.basis();
    while (round_in_each_slice(*model_, slices_, values, domain) &&
           relaxation.solve(domain) == LpRelaxation::Outcome::optimal)
      values = relaxation.values();
    heuristics_.round_and_repair(values, {}, nodes_[0].proof->bound, tuning::repair_patience);
    relaxation.restore(basis);
  }

  // In preorder. A node whose own prices are enough by now loses its subtree.
  [[nodiscard]] std::vector<TreeNode> tree() const {
    std::vector<TreeNode> tree;
    for (std::vector<int> stack = {0}; !stack.empty();) {
      const int index = stack.back();
      const Node& node = nodes_[index];
      stack.pop_back();
      if (node.children < 0 || is_closed(index)) {
        tree.push_back({.leaf = node.proof->leaf});
        continue;
      }
      const BoundChange& change = nodes_[node.children].change;
      const int swap = swaps_sides(*model_, change) ? 1 : 0;
      tree.push_back({.branch = branch_of(*model_, change)});
      stack.insert(stack.end(), {node.children + 1 - swap, node.children + swap});
    }
    return tree;
  }

  const RankedInstance* ranked_;
  const Model* model_;
  const Callbacks* callbacks_;
  Incumbent incumbent_;
  RootNode root_;
  LpHeuristics heuristics_;
  std::vector<int> slices_ = time_slices(*model_);
  std::vector<Node> nodes_;
  Rational best_bound_;
  std::size_t stored_ = 0;  // Bytes.
  std::int64_t solved_ = 0;
  std::int64_t next_repair_ = 0;
};

}  // namespace

SearchResult branch_and_bound(const RankedInstance& ranked, const Model& model,
                              const Callbacks& callbacks) {
  return BranchAndBound(ranked, model, callbacks).run();
}

}  // namespace shiftclass::search
