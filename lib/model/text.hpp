// Users' text, on its way into a message or onto a terminal.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace shiftclass {

/// Without the ASCII white space at both ends.
std::string_view trimmed(std::string_view text);

/// Trimmed, with the ASCII letters in lower case.
std::string lower_case(std::string_view text);

std::string replaced(std::string_view text, std::string_view from, std::string_view to);

bool is_utf8(std::string_view text);

/// With control characters, line breaks, direction overrides and stray bytes written as escapes.
std::string printable(std::string_view text);

/// Printable, in quotes, and cut short if it is long.
std::string quote(std::string_view text);

/// "jobs[3] (id 'wash')".
std::string place_of(std::string_view list, std::size_t index, std::string_view id);

/// At most `most` characters of the name, with a dash for each that is no ASCII letter or digit.
std::string file_stem(std::string_view name, std::size_t most);

/// "1 job", "2 jobs".
std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace shiftclass
