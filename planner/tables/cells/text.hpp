// The text of cells and headings, in any language.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace shiftclass::tables {

/// Without white space at both ends, of Unicode's kinds too, and with those inside made plain.
std::string tidied(std::string_view text);

/// The same for two spellings that differ only in letter case, in spaces and control
/// characters, in a last full stop, or in how accents are encoded.
std::string folded(std::string_view text);

/// Folded, and only the letters and digits.
std::string squeezed(std::string_view text);

/// Folded. "maxHours2" and "max_hours (2)" have the words max, hours and 2.
std::vector<std::string> words_of(std::string_view text);

/// The parts between any of the separators, trimmed, without the empty ones.
std::vector<std::string_view> split(std::string_view text, std::string_view separators);
/// The same, between whole separators such as " and ", whatever their case.
std::vector<std::string_view> split_at(std::string_view text,
                                       std::initializer_list<std::string_view> separators);

bool has_digit(std::string_view text);
/// The number of bytes in the run of letters that the text begins with, in any script.
std::size_t leading_letters(std::string_view text);
/// Each run of letters.
std::vector<std::string_view> letter_runs(std::string_view text);
bool has_letter(std::string_view text);
bool begins_in_lower_case(std::string_view text);
std::string without_accents(std::string_view text);
/// Digits, with the marks that may stand among them, as in -1,234.5.
bool looks_numeric(std::string_view text);
/// Such as $, R$ or the sign of the euro: a currency symbol of Unicode, and up to three letters.
bool is_currency_sign(std::string_view text);

/// What a spreadsheet shows where a formula fails, such as #REF!.
bool is_error_value(std::string_view text);

/// The words, with commas between them, and cut short if they are many.
std::string joined(const std::vector<std::string>& words, std::size_t most = 12);

}  // namespace shiftclass::tables
