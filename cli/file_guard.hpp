// No verb may write over a file that it was given, or write two things to one file. The parser
// tells this of every argument, so that a verb has nothing to remember.
#pragma once

#include "cli/verb.hpp"

namespace shiftclass::cli {

void note_argument(const Parameter& parameter, const std::string& text);

/// Throws InputError if the outputs that were noted clash with the inputs, or with each other.
void require_files_apart();

/// write_file, for a path that the verb makes up. Throws OutputError if that is an argument.
void write_derived_file(const std::string& path, std::string_view content);

}  // namespace shiftclass::cli
