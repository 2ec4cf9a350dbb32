// What a conjecture is about, as a test of one instance against the certified solver.
#pragma once

#include <functional>
#include <string>

#include "shiftclass/reduction.hpp"
#include "verify/claims/claims.hpp"
#include "verify/conjecture/party.hpp"
#include "verify/conjecture/tally.hpp"

namespace shiftclass::verify {

/// A test, where the true answers come from the given oracle. The outcome is undecided where the
/// subject abstains. What it throws is no counterexample, and ends the hunt.
using Subject = std::function<Trial(const AnyProblem&, const TargetOracle&)>;

Subject decider_subject(std::function<Result(const AnyProblem&)> decider);
Subject decider_subject(Party decider);
Subject reduction_subject(Reduction reduction, TargetForm form = {});

/// "counting", "preemptive" or "lp": that relaxation gives the true answer. Each is solved within
/// the limits.
Subject built_in_subject(const std::string& name, const SolveOptions& limits = {});

}  // namespace shiftclass::verify
