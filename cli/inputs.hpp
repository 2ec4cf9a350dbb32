// What the verbs read.
#pragma once

#include <string>
#include <vector>

#include "cli/verb.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/reduction.hpp"

namespace shiftclass::cli {

/// Warnings go to standard error.
AnyInstance load_instance(const std::string& path);
Result load_result(const std::string& path, const AnyInstance& instance);

/// A JSON instance, or a planner's two tables.
struct Source {
  std::string file{};
  std::string jobs{};
  std::string shifts{};
  tables::SheetOptions options{};

  struct Loaded {
    AnyInstance instance{};
    Notation notation{};
  };

  /// All but the positional for `file`. They refer to this.
  void add_options(std::vector<Parameter>& parameters);
  /// Notes go to standard error.
  [[nodiscard]] Loaded load() const;
  /// Throws InputError if writing to `path` would destroy an input.
  void protect_from(const std::string& path) const;
};

struct NamedSet {
  ShiftSet shifts{};
  std::vector<std::string> names{};  ///< Printable: the id and the times, or the times alone.
};

/// S1 to S6, a text such as "(0,2),(1,4)", or a file with such a text, an instance or a table of
/// shifts.
NamedSet load_set(std::string_view argument);

/// Its arguments may be files.
Reduction load_reduction(const std::string& name);

}  // namespace shiftclass::cli
