// What is to be solved, as the options name it: one file with an instance, or a planner's tables.
#pragma once

#include "planner/planning/parameter.hpp"
#include "planner/rota/json.hpp"
#include "planner/tables/spreadsheet.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/planning.hpp"

namespace shiftclass {

/// Takes a remark on the input that is no error, such as how a table was read.
using TakeNote = std::function<void(const std::string&)>;

struct Source {
  TakeNote take_note{};
  /// Otherwise the name of each file is a path, and it is read when it is needed.
  bool has_bytes = false;
  InputFile file{};
  InputTables inputs{};
  std::string jobs_sheet{};
  std::string shifts_sheet{};
  std::string absences_sheet{};
  std::string travel_sheet{};
  tables::SheetOptions options{};
  GraphQuestion question{};
  bool is_strict = false;

  struct Loaded {
    AnyRota instance{};
    Notation notation{};
    /// Of tables, with what the options changed. For JSON it has only what they say of time zones.
    tables::Reading reading{};
  };

  /// All but the positional for `file`. They refer to this.
  void add_options(std::vector<Parameter>& parameters);
  /// The caveats and what is unread are among the notes, unless the caller shows those itself.
  [[nodiscard]] Loaded load(bool shows_caveats = false) const;
  [[nodiscard]] std::vector<std::string> paths() const {
    return {file.name,          inputs.jobs.name,     inputs.shifts.name,
            inputs.people.name, inputs.absences.name, inputs.reading.name,
            inputs.travel.name};
  }

  /// Of tables. Both throw InputError; the second only with --strict.
  [[nodiscard]] tables::Understanding understand() const;
  void require_all_read(const std::vector<Unread>& unread) const;

 private:
  [[nodiscard]] std::string bytes_of(const InputFile& input) const;
  [[nodiscard]] std::string text_of(const InputFile& input) const;
  void apply_duty_flags(Rota& rota, Notation& notation) const;
  [[nodiscard]] Loaded load_tables(bool shows_caveats) const;
};

/// JSON, DIMACS or a file of the SMPTSP benchmark, as the text that `read` gives. A DIMACS graph is
/// asked `usual`, where the question names no problem.
AnyRota parse_instance_file(const std::string& path, const std::function<std::string()>& read,
                            GraphQuestion question, const TakeNote& take_note,
                            std::optional<Problem> usual = {});

Parameter k_option(GraphQuestion& question);

}  // namespace shiftclass
