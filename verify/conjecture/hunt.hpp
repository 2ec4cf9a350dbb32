// From the user's programs to what a campaign runs.
#pragma once

#include "verify/conjecture/cases.hpp"
#include "verify/conjecture/subjects.hpp"

namespace shiftclass::verify {

/// A decider or a reducer; or all three, for a problem of the user's own.
struct Parties {
  std::optional<Party> decider{};
  std::optional<Party> reducer{};
  std::optional<Party> generator{};

  /// Throws InputError if they are any other choice.
  [[nodiscard]] Subject subject(const TargetForm& form) const;
  /// Empty if there is no generator.
  [[nodiscard]] OwnGenerator own_generator() const;
};

inline std::string_view problem_in_words(Problem problem) {
  return problem == Problem::own ? "the generator's problem" : name_of(problem);
}

/// Such as " lands on (0,6),(1,5) with equal values and", or nothing.
std::string form_in_words(const TargetForm& form);

}  // namespace shiftclass::verify
