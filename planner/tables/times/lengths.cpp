#include "planner/tables/times/lengths.hpp"

#include "lib/model/text.hpp"
#include "planner/tables/times/scanner.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

std::optional<Rational> minutes_of_word(std::string_view word) {
  if (is_among(word, " s sec secs second seconds ")) return Rational(1, 60);
  if (is_among(word, " m min mins minute minutes minuten ")) return 1;
  if (is_among(word, " h hr hrs hour hours u uur uren std stunden ")) return 60;
  if (is_among(word, " d day days night nights ")) return minutes_a_day;
  return std::nullopt;
}

std::optional<Rational> read_with_colons(Scanner in) {
  const std::string_view hours = in.digits();
  const std::string_view minutes = in.take(":") ? in.digits() : "";
  const std::string_view seconds = in.take(":") ? in.digits() : "00";
  in.take_any(" ");
  if (hours.empty() || hours.size() > 6 || minutes.size() != 2 || seconds.size() != 2 ||
      minutes > "59" || seconds > "59")
    return std::nullopt;
  if (!in.done() && (minutes_of_word(in.letters()) != 60 || !in.done())) return std::nullopt;
  return (60 * whole_number(hours)) + whole_number(minutes) + Rational(whole_number(seconds), 60);
}

}  // namespace

std::optional<int> minutes_in_unit(std::string_view heading) {
  std::optional<int> unit;
  for (const std::string& word : words_of(heading)) {
    if (const auto minutes = minutes_of_word(word); minutes && minutes->is_integer())
      unit = minutes->to_integer();
  }
  return unit;
}

std::optional<Rational> read_length(std::string_view text) {
  const std::string lowered = replaced(lower_case(text), ",", ".");
  Scanner in(lowered);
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
        word.empty() && last_unit == 60 ? 1 : minutes_of_word(word);
    if (!unit || (last_unit && *unit >= *last_unit)) return std::nullopt;
    total =
        total.value_or(0) +
        (Rational::parse("0" + std::string(amount) + (amount.ends_with('.') ? "0" : "")) * *unit);
    last_unit = unit;
    in.take_any(" .");
  }
  return total;
}

Length read_gap(std::string_view text) {
  if (const std::optional<Rational> minutes = read_length(text)) return {*minutes, true};
  try {
    if (const Rational amount = Rational::parse(text); amount >= 0) return {amount};
  } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the next message says more.
  }
  throw InputError(quote(text) + " is not a length of time such as 0:15 or 15min");
}

}  // namespace shiftclass::tables
