#pragma once

#include <string>

namespace shiftclass {

/// Converts from an encoding that iconv knows. Throws InputError, with the line, at a bad byte.
std::string to_utf8(std::string bytes, const std::string& encoding, const std::string& origin);

/// Converts UTF-16 and UTF-32, which a byte-order mark or the zero bytes show, and drops the mark.
/// Anything else is returned as it is.
std::string decode_text(std::string bytes, const std::string& origin);

}  // namespace shiftclass
