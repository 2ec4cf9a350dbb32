#include "planner/tables/formats/lengths.hpp"

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/scanner.hpp"

namespace shiftclass::tables {
namespace {

std::optional<Rational> read_with_colons(Scanner in) {
  const std::string_view hours = in.digits();
  const std::string_view minutes = in.take(":") ? in.digits() : "";
  const std::string_view seconds = in.take(":") ? in.digits() : "00";
  in.take_any(" ");
  if (hours.empty() || hours.size() > 6 || minutes.size() != 2 || seconds.size() != 2 ||
      minutes > "59" || seconds > "59")
    return std::nullopt;
  if (!in.done() && (minutes_of_word(in.letters(), in.spelling()) != 60 || !in.done()))
    return std::nullopt;
  return (60 * whole_number(hours)) + whole_number(minutes) + Rational(whole_number(seconds), 60);
}

}  // namespace

std::optional<Rational> minutes_of_word(std::string_view word, const Spelling& spelling) {
  if (word == "s" || spelling.means(word, Term::seconds)) return Rational(1, 60);
  if (word == "m" || word == "min" || spelling.means(word, Term::minutes)) return 1;
  if (word == "h" || spelling.means(word, Term::hours)) return 60;
  if (word == "d" || spelling.means(word, Term::days)) return minutes_a_day;
  return std::nullopt;
}

std::optional<Rational> read_length(std::string_view text, const Spelling& spelling) {
  const std::string lowered = replaced(lower_case(text), ",", ".");
  Scanner in(lowered, spelling);
  in.take("'");
  if (lowered.find(':') != std::string::npos) return read_with_colons(in);
  const bool is_iso = in.take("p");
  std::optional<Rational> total;
  std::optional<Rational> last_unit;
  while (!in.done()) {
    if (is_iso) in.take("t");
    const std::string_view amount = in.take_any("0123456789.");
    if (!has_digit(amount) || amount.size() > 12 || amount.find('.') != amount.rfind('.'))
      return std::nullopt;
    in.take_any(" ");
    const std::string_view word = is_iso && in.take("dt") ? "d" : in.letters();
    const std::optional<Rational> unit =
        word.empty() && last_unit == 60 ? 1 : minutes_of_word(word, spelling);
    if (!unit || (last_unit && *unit >= *last_unit)) return std::nullopt;
    total =
        total.value_or(0) +
        (Rational::parse("0" + std::string(amount) + (amount.ends_with('.') ? "0" : "")) * *unit);
    last_unit = unit;
    in.take_any(" .");
  }
  return total;
}

}  // namespace shiftclass::tables
