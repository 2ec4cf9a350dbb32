// What it means for choices to solve a symbolic instance.
#pragma once

#include <variant>
#include <vector>

#include "proofs/bounded/symbolic.hpp"
#include "shiftclass/instance.hpp"
#include "shiftclass/result.hpp"

namespace shiftclass::proofs {

using SymbolicInstance =
    std::variant<BasicInstance<Symbolic>, BasicN3dm<Symbolic>, BasicArcColouring<Symbolic>>;

/// Whether item i takes option k: a job a shift, a_i a pair (b_j, c_k), or an arc a colour.
using Choices = std::vector<std::vector<Condition>>;

Choices free_choices(const SymbolicInstance& instance);
Choices choices_in(const SymbolicInstance& instance, const Result& solution);

/// A shift may have as many jobs at once as it has machines; that this is enough is Lemma 1.
Condition solves(const SymbolicInstance& instance, const Choices& choices);
/// The total value in MSCS, minus the cost in SCD, and otherwise 0.
Symbolic value_of(const SymbolicInstance& instance, const Choices& choices);

/// Every machine has a job at every moment of its shift.
Condition never_idle(const BasicInstance<Symbolic>& instance, const Choices& choices);

/// What `validate` asks.
Condition is_valid(const SymbolicInstance& instance);

AnyProblem evaluated(const SymbolicInstance& instance, const z3::model& model);
Rational evaluated(const Symbolic& number, const z3::model& model);

}  // namespace shiftclass::proofs
