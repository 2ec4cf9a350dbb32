// Safe dual bounds (Neumaier and Shcherbina, Mathematical Programming 99, 2004). Any prices on the
// rows that are not negative give a valid bound, whether or not they are optimal. So the prices
// that floating point suggests are rounded to rationals, and their bound is computed exactly. Only
// such a bound prunes a node, and its prices become the node's leaf in the certificate.
#pragma once

#include <optional>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::search {

/// A branching: variable <= at_most on the down branch, and variable > at_most otherwise.
struct BoundChange {
  int variable = 0;
  int at_most = 0;
  bool is_up = false;
};

/// From the root to a node.
using BranchingPath = std::vector<BoundChange>;

/// The bounds of each variable.
struct Domain {
  std::vector<int> lower{};
  std::vector<int> upper{};
};

/// The domain at a node. Machines vary only in SCD.
Domain domain_of(const Model& model, const BranchingPath& path);

struct RowPrices {
  Rational weight{};  ///< Of the objective in steps. 0 is for a Farkas proof of infeasibility.
  std::vector<Rational> rows{};  ///< None is negative.
};

/// The nearest whole number; 0 for what is not a number.
Rational rounded(double x);

struct NodeProof {
  Leaf leaf{};
  /// A whole number of steps. It means nothing if the node is infeasible.
  Rational bound{};
  bool is_infeasible = false;
};

/// Nothing is returned if the weight is 0 and the prices prove nothing.
std::optional<NodeProof> safe_bound(const RankedInstance& ranked, const Model& model,
                                    const BranchingPath& path, const RowPrices& prices);

/// The change in the terms of the instance. Counting dropped jobs turns into counting placed
/// ones, which swaps the two sides.
Branch branch_of(const Model& model, const BoundChange& change);
bool swaps_sides(const Model& model, const BoundChange& change);

}  // namespace shiftclass::search
