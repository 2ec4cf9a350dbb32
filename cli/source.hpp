// What solve, check and export read: a JSON file, or a planner's two tables.
#pragma once

#include "cli/verb.hpp"
#include "planner/rota/json.hpp"
#include "planner/tables/options.hpp"

namespace shiftclass::cli {

struct Source {
  std::string file{};
  std::string jobs{};
  std::string shifts{};
  std::string people{};
  std::string jobs_sheet{};
  std::string shifts_sheet{};
  tables::SheetOptions options{};
  bool is_strict = false;

  struct Loaded {
    AnyRota instance{};
    Notation notation{};
  };

  /// All but the positional for `file`. They refer to this.
  void add_options(std::vector<Parameter>& parameters);
  /// Notes go to standard error, and so do the caveats and what is unread, unless the caller shows
  /// those itself.
  [[nodiscard]] Loaded load(bool shows_caveats = false) const;
  [[nodiscard]] std::vector<std::string> paths() const { return {file, jobs, shifts, people}; }
};

}  // namespace shiftclass::cli
