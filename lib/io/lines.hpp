// Reading a format of lines and words, with errors that name the line.
#pragma once

#include <algorithm>
#include <charconv>
#include <string>
#include <string_view>

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

/// The lines that are not blank, up to any #, and the words of the current one.
class Lines {
 public:
  Lines(std::string_view text, const std::string& origin) : rest_(text), origin_(&origin) {}

  bool next() {
    for (line_ = {}; line_.empty() && !rest_.empty(); ++number_) {
      const std::size_t end = std::min(rest_.find_first_of("\r\n"), rest_.size());
      line_ = trimmed(rest_.substr(0, std::min(end, rest_.substr(0, end).find('#'))));
      rest_.remove_prefix(
          std::min(end + (rest_.substr(end).starts_with("\r\n") ? 2 : 1), rest_.size()));
    }
    return !line_.empty();
  }

  void require_next(const std::string& what) {
    if (!next()) refuse("the file ends before " + what);
  }

  [[nodiscard]] bool is_done() const { return line_.empty(); }
  [[nodiscard]] std::string_view left() const { return line_; }

  /// Up to a space or one of these marks, which is taken too.
  std::string_view word(char mark = ' ') {
    const auto* end =
        std::ranges::find_if(line_, [&](char c) { return c == ' ' || c == '\t' || c == mark; });
    const std::string_view found(line_.begin(), end);
    line_ = trimmed({end, line_.end()});
    if (mark == ' ') return found;
    if (!line_.starts_with(mark)) return {};
    line_ = trimmed(line_.substr(1));
    return found;
  }

  std::size_t count(std::string_view text, const char* what, std::size_t most) const {
    std::size_t value = 0;
    const auto [end, error] = std::from_chars(text.begin(), text.end(), value);
    if (error != std::errc() || end != text.end() || value > most)
      refuse(fmt::format("{} must be a whole number from 0 to {}, and is {}", what, most,
                         quote(text)));
    return value;
  }

  /// Such as "graph.col: line 7".
  [[nodiscard]] std::string place() const {
    return fmt::format("{}: line {}", *origin_, std::max<std::size_t>(number_, 1));
  }

  [[noreturn]] void refuse(const std::string& cause) const { throw InputError(place(), cause); }

 private:
  std::string_view rest_;
  std::string_view line_;
  const std::string* origin_;
  std::size_t number_ = 0;
};

}  // namespace shiftclass
