// What solve, check, export and read take: a JSON file, or a planner's tables.
#pragma once

#include "cli/verb.hpp"
#include "planner/rota/json.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass::cli {

struct Source {
  std::string file{};
  std::string jobs{};
  std::string shifts{};
  std::string people{};
  std::string absences{};
  std::string reading{};
  std::string jobs_sheet{};
  std::string shifts_sheet{};
  std::string absences_sheet{};
  tables::SheetOptions options{};
  GraphQuestion question{};
  bool is_strict = false;

  struct Loaded {
    AnyRota instance{};
    Notation notation{};
    // These two come from the flags or from a saved reading. A calendar needs them.
    std::string time_zone{};
    std::optional<bool> later_at_clock_change{};
  };

  /// All but the positional for `file`. They refer to this.
  void add_options(std::vector<Parameter>& parameters);
  /// Notes go to standard error, and so do the caveats and what is unread, unless the caller shows
  /// those itself.
  [[nodiscard]] Loaded load(bool shows_caveats = false) const;
  [[nodiscard]] std::vector<std::string> paths() const {
    return {file, jobs, shifts, people, absences, reading};
  }

  /// Of tables. Both throw InputError; the second only with --strict.
  [[nodiscard]] tables::Understanding understand() const;
  void require_all_read(const std::vector<Unread>& unread) const;

 private:
  [[nodiscard]] Loaded load_tables(bool shows_caveats) const;
};

}  // namespace shiftclass::cli
