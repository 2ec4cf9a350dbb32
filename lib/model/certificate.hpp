// The content of a certificate. docs/certificates.md says why it proves what it does.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/result.hpp"

namespace shiftclass {

/// A job on the shift pays `price` for the moment just after `at`, if start <= at < finish.
struct Price {
  Rational at{};
  Rational price{};
  std::strong_ordering operator<=>(const Price&) const = default;
};

struct ShiftPrices {
  std::size_t shift = 0;
  std::vector<Price> prices{};  ///< In order of time.
};

/// Splits the schedules by a count: at most `at_most` in the first subtree, more in the second.
/// It counts the listed jobs on the listed shifts or, if no job is listed, the shifts' machines.
struct Branch {
  std::vector<std::size_t> jobs{};
  std::vector<std::size_t> shifts{};
  std::int64_t at_most = 0;
};

struct Leaf {
  Rational weight{};  ///< Of the objective. With 0, the leaf proves that it holds no schedule.
  std::vector<ShiftPrices> prices{};
  std::vector<Rational> multipliers{};  ///< For the branches above, from the root; the rest are 0.
};

struct TreeNode {
  std::optional<Branch> branch{};
  Leaf leaf{};  ///< If there is no branch.
};

struct CostShare {
  std::size_t shift = 0;
  Rational cost{};
};

/// A bound for some of the jobs, as if they had all the machines to themselves.
struct Part {
  std::vector<std::size_t> jobs{};
  std::vector<CostShare> costs{};  ///< SCD: what this part pays for a machine; otherwise nothing.
  std::vector<TreeNode> tree{};    ///< In preorder.
};

/// The planner's, for rotas that this model cannot express: planner/rota/duty_certificate.hpp.
struct DutyCertificate;

struct Certificate {
  std::vector<Part> parts{};
  /// Preemptive SCS: just after this time there are more jobs than machines.
  std::optional<Rational> overload{};
  /// If not empty, the parts speak of the instance that this chain of reductions gives.
  std::string via{};
  /// Lists of shifts. In prices and branches the first of each stands for them all, and each has
  /// those of the prices that lie within it.
  std::vector<std::vector<std::size_t>> pools{};
  std::shared_ptr<const DutyCertificate> duties{};  ///< In place of the parts.
};

}  // namespace shiftclass
