// Numbers as spreadsheets show them: with a decimal comma, groups of thousands or a currency sign.
#pragma once

#include <optional>
#include <string_view>

#include "planner/tables/table.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::tables {

/// The decimal mark that this text shows beyond doubt: "1.5" and "1,234.5" do, and "1,234" does
/// not.
std::optional<char> decimal_mark_in(std::string_view text);

/// `mark` is the file's decimal mark, if that is known. If it is not, `usual` is the one that goes
/// with its delimiter, and any other mark before three digits is ambiguous, as is any in a price.
/// Throws InputError.
Rational read_number(std::string_view text, std::optional<char> mark, std::optional<char> usual);

class NumberReader {
 public:
  /// Unless the decimal mark is given, it looks through the table for it.
  NumberReader(const Table& table, std::optional<char> mark);

  /// Throws InputError, with the place.
  [[nodiscard]] Rational read(const Cell& cell) const;
  [[nodiscard]] std::int64_t read_count(const Cell& cell, std::int64_t least,
                                        std::int64_t most) const;

 private:
  std::optional<char> mark_;
};

}  // namespace shiftclass::tables
