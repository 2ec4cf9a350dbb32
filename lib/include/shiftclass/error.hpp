#pragma once

#include <stdexcept>
#include <string>

namespace shiftclass {

/// Input that is malformed, outside a precondition or past a limit.
/// The message names the place and the cause.
class InputError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
  InputError(const std::string& place, const std::string& cause)
      : std::runtime_error(place + ": " + cause) {}
};

}  // namespace shiftclass
