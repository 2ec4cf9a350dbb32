#include "planner/tables/cells/text.hpp"

#include <algorithm>
#include <array>
#include <cstdlib>
#include <functional>
#include <memory>

#include <fmt/core.h>
#include <utf8proc.h>

#include "lib/model/text.hpp"
#include "planner/tables/cells/rows.hpp"

namespace shiftclass::tables {
namespace {

bool is_high(char c) { return static_cast<unsigned char>(c) >= 0x80; }
bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }
bool is_lower(char c) { return c >= 'a' && c <= 'z'; }
bool is_of_a_word(char c) { return is_high(c) || is_digit(c) || is_upper(c) || is_lower(c); }

std::string without_typography(std::string text) {
  for (const std::string_view dash : {"\u2010", "\u2011", "\u2013", "\u2014", "\u2212"})
    text = replaced(text, dash, "-");
  return replaced(text, "\u2019", "'");
}

// Text that was copied from a terminal can carry its colours: ESC [ 1 ; 31 m.
std::string without_colours(std::string text) {
  for (std::size_t at = 0; (at = text.find("\x1B[", at)) != std::string::npos;) {
    const std::size_t end = text.find_first_not_of("0123456789;", at + 2);
    if (end != std::string::npos && text[end] == 'm')
      text.erase(at, end + 1 - at);
    else
      ++at;
  }
  return text;
}

// The first character, and its length in bytes, which is not above 0 if there is none.
std::pair<utf8proc_int32_t, utf8proc_ssize_t> first_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  const auto bytes = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                      std::ssize(text), &code);
  return {code, bytes};
}

// Nothing is returned for what is not UTF-8.
std::optional<std::string> mapped_by(std::string_view text, int options) {
  utf8proc_uint8_t* mapped = nullptr;
  const auto length =
      utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text),
                   &mapped, static_cast<utf8proc_option_t>(options));
  const std::unique_ptr<void, void (*)(void*)> owner(mapped, std::free);
  if (length < 0) return std::nullopt;
  return std::string(reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(length));
}

}  // namespace

std::string tidied(std::string_view text) {
  std::string plain(trimmed(text));
  if (std::ranges::none_of(plain, is_high)) return plain;
  for (const std::string_view space : {"\u00A0", "\u202F", "\u2009", "\u3000"})
    plain = replaced(plain, space, " ");
  for (const std::string_view nothing : {"\u200B", "\uFEFF"}) plain = replaced(plain, nothing, "");
  return std::string(trimmed(plain));
}

std::string folded(std::string_view text) {
  std::string plain = without_colours(lower_case(text));
  if (std::ranges::any_of(plain, is_high)) {
    if (const auto mapped = mapped_by(
            plain, UTF8PROC_COMPOSE | UTF8PROC_COMPAT | UTF8PROC_CASEFOLD | UTF8PROC_IGNORE))
      plain = without_typography(*mapped);
  }
  std::ranges::replace_if(plain, [](char c) { return !is_high(c) && c < ' '; }, ' ');
  plain.erase(
      std::ranges::unique(plain, [](char x, char y) { return x == ' ' && y == ' '; }).begin(),
      plain.end());
  plain = std::string(trimmed(plain));
  if (plain.size() > 1 && plain.back() == '.') plain.pop_back();
  return plain;
}

std::string squeezed(std::string_view text) {
  std::string letters = folded(text);
  std::erase_if(letters, std::not_fn(is_of_a_word));
  return letters;
}

std::vector<std::string> words_of(std::string_view text) {
  std::string spaced;
  char last = ' ';
  for (const char c : text) {
    if ((is_lower(last) && is_upper(c)) || is_digit(last) != is_digit(c)) spaced += ' ';
    spaced += last = c;
  }
  spaced = folded(spaced);
  std::ranges::replace_if(spaced, std::not_fn(is_of_a_word), ' ');
  const std::vector<std::string_view> words = split(spaced, " ");
  return {words.begin(), words.end()};
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::vector<std::string_view> parts;
  while (!text.empty()) {
    const std::size_t end = std::min(text.find_first_of(separators), text.size());
    if (const std::string_view part = trimmed(text.substr(0, end)); !part.empty())
      parts.push_back(part);
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return parts;
}

std::vector<std::string_view> split_at(std::string_view text,
                                       std::initializer_list<std::string_view> separators) {
  text = trimmed(text);
  const std::string lowered = lower_case(text);
  std::vector<std::string_view> parts;
  std::size_t first = 0;
  for (std::size_t at = 0; at <= text.size(); ++at) {
    const auto* found = std::ranges::find_if(
        separators, [&](auto word) { return lowered.compare(at, word.size(), word) == 0; });
    if (found == separators.end() && at < text.size()) continue;
    if (const std::string_view part = trimmed(text.substr(first, at - first)); !part.empty())
      parts.push_back(part);
    if (found != separators.end()) at += found->size() - 1;
    first = at + 1;
  }
  return parts;
}

bool has_digit(std::string_view text) { return std::ranges::any_of(text, is_digit); }

std::size_t leading_letters(std::string_view text) {
  std::size_t at = 0;
  while (at < text.size()) {
    if (is_lower(text[at]) || is_upper(text[at])) {
      ++at;
      continue;
    }
    if (!is_high(text[at])) break;
    const auto [code, bytes] = first_character(text.substr(at));
    // Unicode's letters, and the marks that go on them.
    if (bytes <= 0 || utf8proc_category(code) < UTF8PROC_CATEGORY_LU ||
        utf8proc_category(code) > UTF8PROC_CATEGORY_ME)
      break;
    at += static_cast<std::size_t>(bytes);
  }
  return at;
}

std::vector<std::string_view> letter_runs(std::string_view text) {
  std::vector<std::string_view> runs;
  while (!text.empty()) {
    const std::size_t length = leading_letters(text);
    if (length > 0) runs.push_back(text.substr(0, length));
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return runs;
}

bool has_letter(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] >= 'A' || is_high(text[at])) {
      if (leading_letters(text.substr(at)) > 0) return true;
    }
  }
  return false;
}

bool begins_in_lower_case(std::string_view text) {
  const auto [code, bytes] = first_character(text);
  return bytes > 0 && utf8proc_category(code) == UTF8PROC_CATEGORY_LL;
}

std::string without_accents(std::string_view text) {
  if (std::ranges::none_of(text, is_high)) return std::string(text);
  return mapped_by(text, UTF8PROC_COMPOSE | UTF8PROC_STRIPMARK).value_or(std::string(text));
}

bool looks_numeric(std::string_view text) {
  return has_digit(text) &&
         text.substr(1).find_first_not_of("0123456789., '") == std::string_view::npos &&
         std::string_view("0123456789.,+-'").find(text[0]) != std::string_view::npos;
}

bool is_currency_sign(std::string_view text) {
  int signs = 0;
  int letters = 0;
  while (!text.empty()) {
    const auto [code, bytes] = first_character(text);
    const bool is_sign = bytes > 0 && utf8proc_category(code) == UTF8PROC_CATEGORY_SC;
    if (!is_sign && !is_upper(text.front())) return false;
    ++(is_sign ? signs : letters);
    text.remove_prefix(static_cast<std::size_t>(bytes));
  }
  return signs == 1 && letters <= 3;
}

bool is_error_value(std::string_view text) {
  constexpr auto errors =
      std::to_array<std::string_view>({"#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!",
                                       "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", uncalculated});
  return text.starts_with('#') &&
         (text.starts_with("####") || std::ranges::count(errors, text) > 0);
}

std::string joined(const std::vector<std::string>& words, std::size_t most) {
  std::string text;
  for (std::size_t k = 0; k < std::min(words.size(), most); ++k)
    text += (k == 0 ? "" : ", ") + words[k];
  return words.size() > most ? fmt::format("{} and {} more", text, words.size() - most) : text;
}

}  // namespace shiftclass::tables
