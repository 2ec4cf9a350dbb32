// Branch and bound. It dives from each node to a leaf, and then takes the open node with the best
// bound. A node is closed only by exact prices, and they are kept: the tree is the certificate.
#include "lib/search/tree/tree_search.hpp"

#include <queue>
#include <stdexcept>

#include "lib/search/bounds/relaxation.hpp"
#include "lib/search/heuristics/heuristics.hpp"
#include "lib/search/heuristics/rounding.hpp"
#include "lib/search/model/slices.hpp"
#include "lib/search/tree/branching.hpp"

namespace shiftclass::engine {
namespace {

// Past this, the certificate would be too large to store or to read, and the answer is unknown.
constexpr std::size_t most_bytes = std::size_t{400} << 20;

struct Node {
  int parent = -1;
  Decision decision{};                            // That leads here.
  std::shared_ptr<const NodeProof> proof{};       // Its own, or that of an ancestor.
  std::shared_ptr<const Simplex::Basis> basis{};  // The parent's, while the node is open.
  int children = -1;                              // The first of the two; the second follows it.
};

std::size_t bytes_of(const Leaf& leaf) {
  std::size_t bytes = sizeof(NodeProof) + (leaf.multipliers.size() * sizeof(Rational));
  for (const ShiftPrices& list : leaf.prices) bytes += list.prices.capacity() * sizeof(Price);
  return bytes;
}

class TreeSearch {
 public:
  TreeSearch(const RankedInstance& ranked, const Model& model, const Watch& watch)
      : ranked_(&ranked),
        model_(&model),
        watch_(&watch),
        incumbent_(model),
        root_(ranked, model, watch, incumbent_),
        heuristics_(ranked, model, root_, incumbent_) {}

  Searched run() {
    const Counts start = heuristics_.head_start();
    nodes_.push_back({.proof = std::make_shared<const NodeProof>(root_.proof())});
    best_bound_ = nodes_[0].proof->bound;
    bool finished = root_.goes_on(0) && explore(start);
    if (!finished && !root_.is_closed()) root_.gather();
    if (root_.is_closed() || (!finished && root_.proof().bound <= best_bound_))
      nodes_.assign(1, {.proof = std::make_shared<const NodeProof>(root_.proof())});
    finished = finished || is_closed(0);
    if (!incumbent_.counts() && model_->problem == Problem::mscs) {
      incumbent_.offer(round_values(*model_, std::vector<double>(model_->variables())));
    }
    watch_->report(incumbent_.objective(),
                   finished ? incumbent_.objective().value_or(0) : best_bound_, solved_);
    const bool needs_tree = model_->problem != Problem::scs || (finished && !incumbent_.counts());
    return {incumbent_.counts(), finished, needs_tree ? tree() : std::vector<TreeNode>()};
  }

 private:
  [[nodiscard]] bool is_closed(int node) const {
    return incumbent_.is_closed_by(*nodes_[node].proof);
  }

  // Once the simplex method has shown that it can solve this model, the tree gets more of the work.
  [[nodiscard]] int share() const { return solved_ > 0 && root_.is_narrow() ? 5 : 1; }

  // False at a limit.
  bool explore(const Counts& start) {
    // The simplex method asks after every 32 pivots.
    const std::int64_t lot =
        slices_.empty() ? 32 * (std::ssize(model_->rows) + (std::ssize(model_->options) / 4))
                        : 50'000;
    Relaxation relaxation(*model_, start, [this, lot] { return !root_.goes_on(lot / share()); });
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
        if (!root_.goes_on(30 * std::ssize(model_->options) / share()) || stored_ > most_bytes)
          return false;
        const std::optional<Decision> decision = solve_node(relaxation, node);
        if (node == 0) best_bound_ = nodes_[0].proof->bound;
        if (node == 0) root_.tighten(*nodes_[0].proof);
        watch_->report(incumbent_.objective(), best_bound_, solved_);
        if (is_closed(node)) break;
        if (!decision) return false;
        const int first = add_children(node, *decision);
        node = first + (decision->second ? 1 : 0);
        const int other = first + (decision->second ? 0 : 1);
        nodes_[other].basis = std::make_shared<const Simplex::Basis>(relaxation.basis());
        stored_ += nodes_[other].basis->size();
        open.emplace(nodes_[other].proof->bound, other);
      }
    }
    return true;
  }

  int add_children(int parent, Decision decision) {
    nodes_[parent].children = static_cast<int>(nodes_.size());
    for (const bool second : {false, true}) {
      decision.second = second;
      nodes_.push_back({parent, decision, nodes_[parent].proof});
    }
    stored_ += 2 * sizeof(Node);
    return nodes_[parent].children;
  }

  [[nodiscard]] Path path_to(int node) const {
    Path path;
    for (; node != 0; node = nodes_[node].parent) path.push_back(nodes_[node].decision);
    std::ranges::reverse(path);
    return path;
  }

  void tighten(int node, const Path& path, const RowPrices& prices) {
    std::optional<NodeProof> proof = prove(*ranked_, *model_, path, prices);
    if (!proof || (!proof->empty && proof->bound >= nodes_[node].proof->bound)) return;
    stored_ += bytes_of(proof->leaf);
    nodes_[node].proof = std::make_shared<const NodeProof>(std::move(*proof));
  }

  // Improves the node's proof and the incumbent. Unless that closes the node, or time is up, it
  // returns how to branch.
  std::optional<Decision> solve_node(Relaxation& relaxation, int node) {
    const Path path = path_to(node);
    const Limits limits = limits_of(*model_, path);
    const Relaxation::Outcome outcome = relaxation.solve(limits);
    ++solved_;
    std::optional<Decision> decision;
    if (outcome == Relaxation::Outcome::infeasible) {
      tighten(node, path, relaxation.refuting_prices());
    } else if (outcome == Relaxation::Outcome::optimal) {
      decision = use_optimum(relaxation, node, path, limits);
    } else if (model_->problem != Problem::scs) {
      tighten(node, path, relaxation.prices());
    }
    if (decision || is_closed(node) || !root_.goes_on(0)) return decision;
    decision = any_decision(*model_, limits);
    if (!decision) throw std::logic_error("a node with every variable fixed is still open");
    return decision;
  }

  std::optional<Decision> use_optimum(Relaxation& relaxation, int node, const Path& path,
                                      const Limits& limits) {
    std::vector<double> values;
    std::optional<Decision> decision;
    RowPrices prices;
    std::int64_t refinements = 8 + (objective_bits(*model_) / 4);
    do {
      values = relaxation.values();
      incumbent_.offer(round_values(*model_, values));
      decision = fractional_decision(*model_, limits, values);
      if (model_->problem == Problem::scs) break;
      prices = relaxation.prices();
      tighten(node, path, prices);
    } while (!is_closed(node) && (!decision || relaxation.is_coarse()) && refinements-- > 0 &&
             relaxation.refine());

    if (node == 0 && !is_closed(node)) dive_in_slices(relaxation, limits, values);

    // Local search at the root, and then for a steady share of the pivots.
    if (!is_closed(node) && relaxation.pivots() >= next_repair_) {
      next_repair_ = relaxation.pivots() + 100 + (10 * solved_);
      std::vector<double> approximate;
      for (std::size_t r = 0; !relaxation.is_coarse() && r < prices.rows.size(); ++r)
        approximate.push_back((prices.rows[r] / prices.weight).to_double());
      if (model_->problem != Problem::mscs || !approximate.empty())
        heuristics_.repair_near(values, approximate, nodes_[node].proof->bound, 40);
    }
    return decision;
  }

  // A long model has fractions in many places that hardly bear on each other. The tree would take a
  // node for each, and each node takes time in proportion to the whole.
  void dive_in_slices(Relaxation& relaxation, Limits limits, std::vector<double> values) {
    if (model_->problem != Problem::scd || slices_.empty()) return;
    const Simplex::Basis basis = relaxation.basis();
    while (round_in_each_slice(*model_, slices_, values, limits) &&
           relaxation.solve(limits) == Relaxation::Outcome::optimal)
      values = relaxation.values();
    heuristics_.repair_near(values, {}, nodes_[0].proof->bound, 60);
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
      const Decision& decision = nodes_[node.children].decision;
      const int swap = swaps_sides(*model_, decision) ? 1 : 0;
      tree.push_back({.branch = branch_of(*model_, decision)});
      stack.insert(stack.end(), {node.children + 1 - swap, node.children + swap});
    }
    return tree;
  }

  const RankedInstance* ranked_;
  const Model* model_;
  const Watch* watch_;
  Incumbent incumbent_;
  Root root_;
  Heuristics heuristics_;
  std::vector<int> slices_ = time_slices(*model_);
  std::vector<Node> nodes_;
  Rational best_bound_;
  std::size_t stored_ = 0;  // Bytes.
  std::int64_t solved_ = 0;
  std::int64_t next_repair_ = 0;
};

}  // namespace

Searched search(const RankedInstance& ranked, const Model& model, const Watch& watch) {
  return TreeSearch(ranked, model, watch).run();
}

}  // namespace shiftclass::engine
