// From prices to a proof: the exact bound that they give for one node of the search.
#pragma once

#include <optional>
#include <vector>

#include "lib/search/model/model.hpp"

namespace shiftclass::engine {

/// variable <= at_most or, on the second side, variable > at_most.
struct Decision {
  int variable = 0;
  int at_most = 0;
  bool second = false;
};

using Path = std::vector<Decision>;

struct Limits {
  std::vector<int> lower{};
  std::vector<int> upper{};
};

/// Of each variable, under the decisions. Machines vary only in SCD.
Limits limits_of(const Model& model, const Path& path);

struct RowPrices {
  Rational weight{};  ///< Of the objective in steps. 0 is for proving that nothing is feasible.
  std::vector<Rational> rows{};  ///< None is negative.
};

/// The nearest whole number; 0 for what is not a number.
Rational rounded(double x);

struct NodeProof {
  Leaf leaf{};
  /// A whole number of steps. It means nothing if the node is `empty`.
  Rational bound{};
  bool empty = false;
};

/// Nothing is returned if the weight is 0 and the prices prove nothing.
std::optional<NodeProof> prove(const RankedInstance& ranked, const Model& model, const Path& path,
                               const RowPrices& prices);

/// The decision in the terms of the instance. Counting dropped jobs turns into counting placed
/// ones, which swaps the two sides.
Branch branch_of(const Model& model, const Decision& decision);
bool swaps_sides(const Model& model, const Decision& decision);

}  // namespace shiftclass::engine
