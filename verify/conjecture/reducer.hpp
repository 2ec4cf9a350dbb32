// The claim that a user's reducer keeps the answer.
#pragma once

#include "verify/conjecture/party.hpp"
#include "verify/conjecture/subjects.hpp"

namespace shiftclass::verify {

/// Each target must have the form, and the maps of solutions that the reducer offers must be right.
/// A problem of the user's own is answered by their `decider`.
Subject reducer_subject(Party reducer, TargetForm form, std::optional<Party> decider = {});

/// Empty if the target has the form.
std::string fault_of_form(const AnyProblem& target, const TargetForm& form);

}  // namespace shiftclass::verify
