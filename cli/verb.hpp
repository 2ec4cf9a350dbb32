// A verb describes its arguments once. The parser, --help, the man page and the completion are all
// made from that.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass::cli {

enum Exit : std::uint8_t { answered = 0, check_failed = 1, bad_input = 2, limit_reached = 3 };

struct Parameter {
  std::string name{};   ///< With dashes for an option, and in capitals for a positional.
  std::string value{};  ///< What an option takes, such as "FILE"; empty for a flag.
  std::string help{};
  std::function<void(const std::string&)> take{};  ///< Throws InputError.
  bool required = false;
  bool repeats = false;     ///< It takes any number of values.
  bool again = false;       ///< It takes one value, and may be given several times.
  bool is_written = false;  ///< It names a file to write. See file_guard.hpp.

  [[nodiscard]] bool is_option() const { return name.starts_with('-'); }
};

struct Verb {
  std::string name{};
  std::string summary{};
  std::vector<std::string> examples{};  ///< Whole command lines.
  std::vector<Parameter> parameters{};
  std::function<Exit()> run{};
};

// What a parameter does with its text. Each refers to its target.
using Take = std::function<void(const std::string&)>;
Take set_flag(bool& target);
Take set_text(std::string& target);
Take add_text(std::vector<std::string>& target);
Take set_seconds(std::optional<double>& target);

/// Throws InputError if no problem has that name, and lists those that the verb takes, which are
/// `offered`.
Problem problem_among(const std::string& text, std::string_view offered);

/// Throws InputError unless the text is a whole number in the range.
std::int64_t whole_number(const std::string& text, std::int64_t least, std::int64_t most);

template <class Target>
Take set_number(Target& target, int least, int most) {
  return [&target, least, most](const std::string& text) {
    target = static_cast<int>(whole_number(text, least, most));
  };
}

// Parameters that several verbs have.
Parameter json_flag(bool& target);
Parameter file_to_write(std::string name, std::string help, std::string& target);
Parameter output_option(std::string& target);
Parameter seed_option(std::uint64_t& target);
Parameter threads_option(int& target);

Verb solve_verb();
Verb read_verb();
Verb check_verb();
Verb classify_verb();
Verb census_verb();
Verb reduce_verb();
Verb lift_verb();
Verb verify_verb();
Verb prove_verb();
Verb conjecture_verb();
Verb generate_verb();
Verb export_verb();
/// It describes the others.
Verb manual_verb(std::vector<Verb> others);

/// Parses the arguments into their targets. It returns the verb to run, or else the exit status
/// once it has printed the help or an error.
std::pair<const Verb*, Exit> parse_arguments(const std::vector<Verb>& verbs, int count,
                                             char** arguments);

inline constexpr const char* tagline =
    "Shift class scheduling: exact solvers, reductions and checkers";
inline constexpr const char* exit_statuses =
    "0: an answer, or the claim held. 1: a check failed, or a claim was refuted.\n"
    "2: bad input or usage, or output that cannot be written. 3: a limit was reached first.";

}  // namespace shiftclass::cli
