// A verb describes its arguments once. The parser, --help, the man page and the completion are all
// made from that.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <vector>

#include "planner/planning/parameter.hpp"

namespace shiftclass::cli {

enum Exit : std::uint8_t { answered = 0, check_failed = 1, bad_input = 2, limit_reached = 3 };

struct Verb {
  std::string name{};
  std::string summary{};
  std::vector<std::string> examples{};  ///< Whole command lines.
  std::vector<Parameter> parameters{};
  std::function<Exit()> run{};
};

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
