// A named option whose value is a text, as the command's are. The library takes the same ones.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/instance.hpp"

namespace shiftclass {

struct Parameter {
  std::string name{};   ///< With dashes for an option, and in capitals for a positional.
  std::string value{};  ///< What an option takes, such as "FILE"; empty for a flag.
  std::string help{};
  std::function<void(const std::string&)> take{};  ///< Throws InputError.
  bool required = false;
  bool repeats = false;     ///< It takes any number of values.
  bool again = false;       ///< It takes one value, and may be given several times.
  bool is_written = false;  ///< It names a file to write.

  [[nodiscard]] bool is_option() const { return name.starts_with('-'); }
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

}  // namespace shiftclass
