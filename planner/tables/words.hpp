// The words in cells and headings.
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

/// `list` has a space before and after each of its words.
bool is_among(std::string_view word, std::string_view list);
bool has_word(std::string_view text, std::string_view list);
bool has_digit(std::string_view text);
/// Such as $, R$ or the sign of the euro: a currency symbol of Unicode, and up to three letters.
bool is_currency_sign(std::string_view text);

/// Empty, a dash, "none" or "n/a".
bool is_blank(std::string_view text);
/// Blank is no.
std::optional<bool> yes_or_no(std::string_view text);
/// OFF, leave, sick, cancelled and the like.
bool means_off(std::string_view text);
/// At work, and not free for a job: lunch, training.
bool means_busy(std::string_view text);
bool means_whole_day(std::string_view text);
/// The word is such as "am" or "evening".
bool is_part_of_day(std::string_view word);
/// "all" or "anyone", in a list of skills or of people.
bool means_all(std::string_view text);
/// What a spreadsheet shows where a formula fails, such as #REF!.
bool is_error_value(std::string_view text);

/// The words, with commas between them, and cut short if they are many.
std::string joined(const std::vector<std::string>& words, std::size_t most = 12);

}  // namespace shiftclass::tables
