// Numbers as spreadsheets show them: with a decimal comma, groups of thousands or a currency sign.
#pragma once

#include <optional>
#include <string_view>

#include "shiftclass/rational.hpp"

namespace shiftclass::tables {

/// The decimal mark that this text shows beyond doubt: "1.5" and "1,234.5" do, and "1,234" does
/// not.
std::optional<char> decimal_mark_in(std::string_view text);

/// `mark` is the file's decimal mark, if that is known. If it is not, `usual` is the one that goes
/// with its delimiter, and any other mark before three digits is ambiguous, as is any in a price.
/// Throws InputError.
Rational read_number(std::string_view text, std::optional<char> mark, std::optional<char> usual);

}  // namespace shiftclass::tables
