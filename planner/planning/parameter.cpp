#include "planner/planning/parameter.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass {

Take set_flag(bool& target) {
  return [&target](const std::string&) { target = true; };
}

Take set_text(std::string& target) {
  return [&target](const std::string& text) {
    if (text.empty()) throw InputError("is empty");
    target = text;
  };
}

Take add_text(std::vector<std::string>& target) {
  return [&target](const std::string& text) { target.push_back(text); };
}

Take set_seconds(std::optional<double>& target) {
  return [&target](const std::string& text) {
    const Rational seconds = Rational::parse(text);
    if (seconds < 0) throw InputError("must not be negative");
    target = std::min(seconds, Rational(1'000'000'000)).to_double();
  };
}

Problem problem_among(const std::string& text, std::string_view offered) try {
  return problem_named(lower_case(text));
} catch (const InputError&) {
  throw InputError(fmt::format("{} is not one of {}", quote(text), offered));
}

std::int64_t whole_number(const std::string& text, std::int64_t least, std::int64_t most) {
  const std::optional<std::int64_t> number = Rational::parse(text).to_integer();
  if (!number || *number < least || *number > most) {
    throw InputError(
        fmt::format("{} is not a whole number from {} to {}", quote(text), least, most));
  }
  return *number;
}

}  // namespace shiftclass
