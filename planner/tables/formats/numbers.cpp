#include "planner/tables/formats/numbers.hpp"

#include <algorithm>
#include <string>

#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::string_view digits = "0123456789";

std::string without_ornament(std::string_view written) {
  std::string text = replaced(written, "\u2212", "-");
  if (text.find_first_not_of("0123456789.,-") == std::string::npos) return text;
  for (const std::string_view sign :
       {"$", "\u20AC", "\u00A3", "\u00A5", "EUR", "USD", "GBP", "CHF"})
    text = replaced(text, sign, "");
  if (text.find('\xEF') != std::string::npos) text = folded(text);  // Full-width digits.
  text = trimmed(replaced(text, "\u2019", "'"));
  if (text.starts_with('\'')) text.erase(0, 1);  // It tells a spreadsheet to keep the cell as text.
  if (text.starts_with('(') && text.ends_with(')')) text = "-" + text.substr(1, text.size() - 2);
  return text.starts_with("- ") ? text.erase(1, 1) : text;
}

// Whether each `mark` stands between thousands, as in 1,234,567.
bool groups_thousands(std::string_view text, char mark) {
  if (text.starts_with('-') || text.starts_with('+')) text.remove_prefix(1);
  std::size_t at = text.find_first_not_of(digits);
  if (at == 0 || at > 3 || text[0] == '0' || text[at] != mark) return false;
  for (; at < text.size() && text[at] == mark; at += 4) {
    if (std::min(text.find_first_not_of(digits, at + 1), text.size()) != at + 4) return false;
  }
  return text.find(mark, at) == std::string_view::npos;
}

char other_mark(char mark) { return mark == '.' ? ',' : '.'; }

}  // namespace

std::optional<char> decimal_mark_in(std::string_view text) {
  const std::string number = without_ornament(text);
  const std::size_t last = number.find_last_of(".,");
  if (last == std::string::npos ||
      number.find_first_not_of("0123456789.,+-eE '") != std::string::npos)
    return std::nullopt;
  const char mark = number[last];
  const bool once = number.find(mark) == last;
  if (groups_thousands(number, mark)) return once ? std::nullopt : std::optional(other_mark(mark));
  return once ? std::optional(mark) : std::nullopt;
}

Rational read_number(std::string_view text, std::optional<char> mark, std::optional<char> usual) {
  std::string number = without_ornament(text);
  if (const std::optional<char> own = decimal_mark_in(number)) {
    mark = own;
  } else if (const std::size_t at = number.find_first_of(".,"); !mark && at != std::string::npos) {
    if ((number[at] != usual || number != text) && groups_thousands(number, number[at])) {
      throw InputError(quote(text) +
                       " may have a decimal mark or a thousands mark; say which with --decimal "
                       "point or --decimal comma");
    }
    mark = number[at];
  }
  for (const char separator : {other_mark(mark.value_or('.')), ' ', '\''}) {
    if (groups_thousands(number, separator)) std::erase(number, separator);
  }
  if (mark == ',' && std::ranges::count(number, ',') == 1 && number.find('.') == std::string::npos)
    std::ranges::replace(number, ',', '.');
  return Rational::parse(number);
}

}  // namespace shiftclass::tables
