// From a case that fails to the counterexample that the user gets.
#pragma once

#include "verify/conjecture/subjects.hpp"

namespace shiftclass::verify {

Counterexample counterexample_of(AnyProblem source, Result answer, std::string fault);

struct Refutation {
  Counterexample counterexample{};
  bool is_fully_shrunk = true;
};

/// Shrinks the case, and has Z3 confirm the answers, within the hunt's limits. At an interrupt it
/// gives what it has. Throws InputError if the case does not fail a second time.
Refutation refutation_from(const AnyProblem& failing, std::string fault, const Subject& subject,
                           const Hunt& hunt);

}  // namespace shiftclass::verify
