// Runs the program that is extracted from the Coq proofs.
#pragma once

#include <string>
#include <vector>

namespace shiftclass::verify {

struct Reply {
  int status = 0;
  std::string output{};  ///< With the errors.
};

std::string in_quotes(const std::string& text);
Reply run(const std::string& command);

/// Each text goes into a file, whose name follows the arguments.
Reply ask_verified(const std::string& arguments, const std::vector<std::string>& texts);

}  // namespace shiftclass::verify
