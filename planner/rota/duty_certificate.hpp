// The certificate of a rota with limits or travel: a branch-and-bound tree with Lagrange
// multipliers at its leaves. docs/duties.md says why it proves what it does.
//
// A seat is one person's place in a job. Seats are numbered job by job. A worker is a person, or a
// shift that has none, and is named by its first shift.
#pragma once

#include "lib/io/json.hpp"
#include "lib/io/json_writer.hpp"
#include "lib/model/certificate.hpp"

namespace shiftclass {

/// Splits the plans by a count over the machines of some workers: at most `at_most` in the first
/// subtree, and more in the second.
struct DutyBranch {
  std::vector<std::size_t> shifts{};
  std::optional<std::size_t> seat{};  ///< It counts those that have this seat, or else all hired.
  std::optional<std::size_t> next{};  ///< And then only those on which this seat follows directly.
  std::int64_t at_most = 0;
};

/// Parts of one limit that a leaf does not hold duties to. It charges a price for them instead.
struct RelaxedLimit {
  std::size_t shift = 0;
  std::size_t limit = 0;  ///< In the shift's list.
  std::optional<Rational> work{};
  std::optional<Rational> jobs{};
  bool drops_run = false;
};

struct DutyLeaf {
  Rational weight{};  ///< Of the objective. With 0, the leaf proves that it holds no plan.
  std::vector<Rational> prices{};  ///< What a machine earns for each seat; the rest are 0.
  std::vector<RelaxedLimit> relaxed{};
  std::vector<Rational> multipliers{};  ///< For the branches above, from the root; the rest are 0.
};

struct DutyNode {
  std::optional<DutyBranch> branch{};
  DutyLeaf leaf{};  ///< If there is no branch.
};

struct DutyCertificate {
  std::vector<DutyNode> tree{};  ///< In preorder.
};

/// As a result holds it. Its `via` is one that the checker of plain instances refuses.
Certificate wrapped(DutyCertificate certificate);

/// Both take a certificate of any format.
Certificate read_rota_certificate(const Json& json);
void write_rota_certificate(JsonWriter& json, const Certificate& certificate);

}  // namespace shiftclass
