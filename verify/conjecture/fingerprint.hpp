// Telling whether a user's program is still the one that a stored campaign was run with.
#pragma once

#include <map>
#include <optional>
#include <string>

namespace shiftclass::verify {

using Fingerprint = std::map<std::string, std::string>;

/// A digest of each executable or script that the command line names, except those of the system.
/// It cannot see what those load in their turn.
Fingerprint fingerprint_of(const std::string& command);

/// A file that both have, with different contents.
std::optional<std::string> changed_file(const Fingerprint& before, const Fingerprint& now);

}  // namespace shiftclass::verify
