#include "cli/verb.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "lib/runtime/parallel.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/rational.hpp"

namespace shiftclass::cli {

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

Parameter json_flag(bool& target) { return {"--json", "", "Write JSON", set_flag(target)}; }

Parameter file_to_write(std::string name, std::string help, std::string& target) {
  return {.name = std::move(name),
          .value = "FILE",
          .help = std::move(help),
          .take = set_text(target),
          .is_written = true};
}

Parameter output_option(std::string& target) {
  target = "-";
  return file_to_write("--output", "Write there, whole or not at all, and not to standard output",
                       target);
}

Parameter seed_option(std::uint64_t& target) {
  return {"--seed", "K", "The same seed gives the same output (default 1)",
          [&target](const std::string& text) {
            target = whole_number(text, 0, 4'000'000'000'000'000'000);
          }};
}

Parameter threads_option(int& target) {
  target = available_cores();
  return {"--threads", "N", "Changes the time taken, and not the answer (default: all cores)",
          set_number(target, 1, 1024)};
}

}  // namespace shiftclass::cli
