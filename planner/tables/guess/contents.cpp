#include "planner/tables/guess/contents.hpp"

#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/ranges.hpp"
#include "planner/tables/formats/written_time.hpp"
#include "planner/tables/read/cell.hpp"

namespace shiftclass::tables {

bool LooksLike::operator()(std::string_view text) const {
  if (kind == Kind::clock) return is_clock_time(text, *spelling);
  if (kind == Kind::range) return !read_ranges(text, *spelling).empty();
  const bool may_be_days =
      looks_numeric(text) ? text.size() > 7 && text.find('.') != text.rfind('.') : text.size() > 1;
  return may_be_days && read_days(text, *spelling);
}

bool is_blank(std::string_view text) {
  if (text.size() > 4 || has_digit(text)) return false;
  const std::string word = folded(text);
  return word.empty() || word == "-" || word == "--" || is_among(word, "[blank]");
}

std::optional<bool> yes_or_no(std::string_view text) {
  if (text.size() > 10) return std::nullopt;
  if (const std::optional<bool> sign = yes_or_no_by_sign(text)) return sign;
  const std::string word = folded(text);
  if (is_among(word, "[yes]")) return true;
  return is_blank(text) || is_among(word, "[no]") ? std::optional(false) : std::nullopt;
}

bool is_yes_or_no(std::string_view text) { return yes_or_no(text).has_value(); }

bool says_yes(std::string_view text) { return yes_or_no(text) == true; }

bool means_off(std::string_view text) { return is_one_of(text, "[off]"); }

bool means_all(std::string_view text) { return text == "*" || is_one_of(text, "[all]"); }

bool means_whole_day(std::string_view text) {
  return means_all(text) || is_one_of(text, "[whole day]");
}

std::string_view in_square_brackets(std::string_view heading) {
  const std::size_t open = heading.rfind('[');
  return open != std::string_view::npos && heading.ends_with(']')
             ? heading.substr(open + 1, heading.size() - open - 2)
             : "";
}

bool is_an_answer(std::string_view text) {
  return is_yes_or_no(text) || means_off(text) || text == "?" || is_one_of(text, "[maybe]") ||
         is_one_of(text, "[available]");
}

}  // namespace shiftclass::tables
