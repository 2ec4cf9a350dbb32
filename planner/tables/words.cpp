#include "planner/tables/words.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>
#include <functional>
#include <memory>

#include <fmt/core.h>
#include <utf8proc.h>

#include "lib/model/text.hpp"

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
    utf8proc_uint8_t* mapped = nullptr;
    const auto options = static_cast<utf8proc_option_t>(UTF8PROC_COMPOSE | UTF8PROC_COMPAT |
                                                        UTF8PROC_CASEFOLD | UTF8PROC_IGNORE);
    const auto length = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(plain.data()),
                                     std::ssize(plain), &mapped, options);
    const std::unique_ptr<void, void (*)(void*)> owner(mapped, std::free);
    if (length >= 0)
      plain = without_typography(
          {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(length)});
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

bool is_among(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (std::size_t at = list.find(word); at != std::string_view::npos;
       at = list.find(word, at + 1)) {
    if (at > 0 && list[at - 1] == ' ' && list.substr(at + word.size()).starts_with(' '))
      return true;
  }
  return false;
}

bool has_word(std::string_view text, std::string_view list) {
  return std::ranges::any_of(words_of(text),
                             [&](const std::string& word) { return is_among(word, list); });
}

bool has_digit(std::string_view text) { return std::ranges::any_of(text, is_digit); }

bool is_blank(std::string_view text) {
  if (text.size() > 4) return false;
  const std::string word = folded(text);
  return word.empty() || is_among(word, " - -- none n/a null ");
}

std::optional<bool> yes_or_no(std::string_view text) {
  const std::string word = folded(text);
  if (is_among(word, " y yes true t 1 1.0 x ja j oui si sí waar wahr vrai \u2713 \u2714 \u2705 "))
    return true;
  if (is_blank(text) ||
      is_among(word, " n no false f 0 0.0 nee nein non onwaar falsch faux \u2717 \u2718 \u274C "))
    return false;
  return std::nullopt;
}

bool means_off(std::string_view text) {
  return text.size() < 30 &&
         is_among(squeezed(text),
                  " off dayoff offday offduty offsick rest restday rd rdo leave "
                  "onleave annualleave sickleave "
                  "maternityleave parentalleave unpaidleave al pto ooo "
                  "outofoffice holiday holidays hol onholiday "
                  "bankholiday publicholiday vacation sick ill absent away "
                  "unavailable notavailable notworking "
                  "closed inactive outofservice outoforder cancelled canceled "
                  "deleted postponed noshow vrij ziek verlof "
                  "vakantie frei krank urlaub repos congé libre ");
}

bool means_busy(std::string_view text) {
  return text.size() < 30 &&
         is_among(squeezed(text),
                  " break lunch lunchbreak training meeting busy booked blocked maintenance ");
}

bool means_whole_day(std::string_view text) {
  return means_all(text) ||
         is_among(squeezed(text),
                  " allday anytime available fullday wholeday 24h 247 open on working ");
}

bool is_part_of_day(std::string_view word) {
  return is_among(word, " am pm morning afternoon evening night ");
}

bool means_all(std::string_view text) {
  return text == "*" || is_among(squeezed(text), " all any anyone anybody everyone everybody ");
}

bool is_currency_sign(std::string_view text) {
  int signs = 0;
  int letters = 0;
  while (!text.empty()) {
    utf8proc_int32_t code = 0;
    const auto bytes = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                        std::ssize(text), &code);
    const bool is_sign = bytes > 0 && utf8proc_category(code) == UTF8PROC_CATEGORY_SC;
    if (!is_sign && !is_upper(text.front())) return false;
    ++(is_sign ? signs : letters);
    text.remove_prefix(static_cast<std::size_t>(bytes));
  }
  return signs == 1 && letters <= 3;
}

bool is_error_value(std::string_view text) {
  return text.starts_with('#') &&
         (text.starts_with("####") || is_among(text,
                                               " #N/A #REF! #VALUE! #DIV/0! #NAME? #NUM! #NULL! "
                                               "#SPILL! #CALC! #ERROR! #UNCALCULATED "));
}

std::string joined(const std::vector<std::string>& words, std::size_t most) {
  std::string text;
  for (std::size_t k = 0; k < std::min(words.size(), most); ++k)
    text += (k == 0 ? "" : ", ") + words[k];
  return words.size() > most ? fmt::format("{} and {} more", text, words.size() - most) : text;
}

}  // namespace shiftclass::tables
