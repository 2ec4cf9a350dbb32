// What a conjecture is about, as a test of one instance against the certified solver.
#pragma once

#include <atomic>
#include <functional>
#include <string>

#include "shiftclass/reduction.hpp"
#include "verify/claims/claims.hpp"

namespace shiftclass::verify {

/// A test, where the true answers come from the given oracle. The outcome is undecided where the
/// subject abstains. What it throws is no counterexample, and ends the hunt.
using Subject = std::function<Finding(const AnyInstance&, const TargetOracle&)>;

Subject decider_subject(std::function<Result(const AnyInstance&)> decider);
Subject reduction_subject(Reduction reduction);

/// "counting", "preemptive" or "lp": that relaxation gives the true answer.
Subject built_in_subject(const std::string& name);

struct Command {
  std::string line{};
  double seconds = 10;  ///< For one answer.
  const std::atomic<bool>* interrupt = nullptr;
};

/// Each starts one copy of the program for each thread that calls it at the same time. If that
/// fails, hangs or prints nonsense, they throw InputError with the instance that it was given.
Subject decider_program(const Command& command);
Subject reducer_program(const Command& command);

}  // namespace shiftclass::verify
