// What a conjecture is about, as a test of one instance against the certified solver.
#pragma once

#include <atomic>
#include <functional>
#include <string>

#include "shiftclass/reduction.hpp"
#include "verify/claims/claims.hpp"
#include "verify/conjecture/tally.hpp"

namespace shiftclass::verify {

/// A test, where the true answers come from the given oracle. The outcome is undecided where the
/// subject abstains. What it throws is no counterexample, and ends the hunt.
using Subject = std::function<Trial(const AnyProblem&, const TargetOracle&)>;

Subject decider_subject(std::function<Result(const AnyProblem&)> decider);
Subject reduction_subject(Reduction reduction);

/// "counting", "preemptive" or "lp": that relaxation gives the true answer.
Subject built_in_subject(const std::string& name);

struct Command {
  std::string line{};
  double seconds = 10;  ///< For one answer.
  const std::atomic<bool>* interrupt = nullptr;
};

/// Each starts one copy of the program for each thread that calls it at the same time. If that
/// fails, hangs or prints nonsense, they throw InputError with the instance that it was given. But
/// a case that is larger than the modest ones may take it too long: that is left undecided, and so
/// is each later one as large.
Subject decider_program(const Command& command);
/// With `onto`, each target must be on those shifts, and have no licence.
Subject reducer_program(const Command& command, const std::optional<ShiftSet>& onto);

}  // namespace shiftclass::verify
