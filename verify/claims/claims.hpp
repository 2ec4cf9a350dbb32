// The ordinary checks. Each is made from the thing that it checks, and cannot tell a mutant from
// the real one.
#pragma once

#include "lib/polynomial/seam.hpp"
#include "shiftclass/reduction.hpp"
#include "verify/claims/claim.hpp"
#include "verify/oracles/oracles.hpp"

namespace shiftclass::verify {

/// Where the answer to a reduction's target comes from.
using TargetOracle = std::function<Answer(const AnyProblem&, const Z3Question&)>;

/// The solver, whose answer counts because its certificate is checked. A formula or a graph goes to
/// an oracle instead, since the solver would take it through a reduction.
Answer ask_engine(const AnyProblem& instance, const Z3Question& question);

bool in_domain(const Reduction& reduction, const AnyProblem& source);
/// A small source in the reduction's domain. Throws InputError if none is found.
AnyProblem draw_source(const Reduction& reduction, Draw& draw);

struct Comparison {
  Finding finding{};
  Answer before{};
  Answer after{};
};

/// Whether the answers to the two instances are related as they should be. Each comes with up to so
/// many solutions.
Comparison compare_answers(const AnyProblem& source, const AnyProblem& target,
                           const Relation& relation, const TargetOracle& source_oracle,
                           const TargetOracle& target_oracle, int solutions);
/// So many are mapped each way, where a reduction has maps of solutions.
inline constexpr int solutions_each_way = 3;
/// The target is valid, the same each time, where it is said to be and within its size bound; the
/// answers are related as declared; and solutions map forward and back. `source_oracle` answers for
/// the source.
Finding test_reduction(const Reduction& reduction, const AnyProblem& source,
                       const TargetOracle& source_oracle, const TargetOracle& target_oracle);
Claim reduction_claim(const Reduction& reduction);
/// A reduction from larger sources, such as N3DM with t from 5 to 10, with the engine as the oracle
/// for the target.
Claim large_gadget_claim(const Reduction& reduction);

using Solver = std::function<Result(const AnyProblem&)>;

/// The solver against both oracles, on one of the families of instances in families.hpp.
Claim solver_claim(const std::string& family, const Solver& solver = {});
std::vector<std::string> solver_families();

/// The dichotomy with this way to join at a seam, on instances that need each of its steps.
Claim seam_claim(const std::function<Seam::Joined(const Seam&)>& join);

using Checker = std::function<Verdict(const Instance&, const Result&)>;

/// The checker accepts a schedule exactly when it obeys the rules.
Claim schedule_checker_claim(const Checker& checker);
/// The checker accepts the solver's certificate, and no forged one for a false claim.
Claim certificate_checker_claim(const Checker& checker);

/// Each way to break an instance is refused.
Claim validation_claim(const std::function<void(const Instance&)>& validator);
/// `classify` agrees with G(S) as the paper defines it.
Claim classification_claim();

/// All that `verify` runs.
std::vector<Claim> ordinary_claims();

/// Plausible wrong reductions, solvers and checkers, each under the ordinary claim for its kind.
std::vector<Claim> mutant_claims();

}  // namespace shiftclass::verify
