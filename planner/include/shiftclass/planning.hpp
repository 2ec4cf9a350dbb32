// What the command does with files, for a program to call: read an instance or a planner's tables,
// solve, and write the answer for people. Nothing here opens a file.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "shiftclass/check.hpp"
#include "shiftclass/solve.hpp"

namespace shiftclass {

struct InputFile {
  std::string name{};  ///< For messages. If it is empty, there is no such file.
  std::string bytes{};
};

/// CSV, TSV or workbooks: the jobs, and either the shifts or the people. The others may be left
/// out.
struct InputTables {
  InputFile jobs{};
  InputFile shifts{};
  InputFile people{};
  InputFile absences{};
  InputFile reading{};  ///< See docs/readings.md.
  InputFile travel{};   ///< A matrix of places, or a list of pairs.
};

/// One of those of `shiftclass read`, such as {"--gap", "0:15"} or {"--strict"}.
struct InputOption {
  std::string name{};
  std::string value{};
};

/// An instance of any problem, with its rules, and with the words in which its tables name things.
/// Copies share it, and it never changes.
class LoadedInstance {
 public:
  /// From JSON, DIMACS or a file of the SMPTSP benchmark. Both throw InputError.
  explicit LoadedInstance(InputFile file, const std::vector<InputOption>& options = {});
  explicit LoadedInstance(InputTables tables, const std::vector<InputOption>& options = {});

  [[nodiscard]] std::string json() const;
  /// For `reduce` and `lift`. Throws InputError if it uses a planner's rule.
  [[nodiscard]] AnyProblem problem() const;
  /// How the tables were read, or what was passed over in a file.
  [[nodiscard]] const std::vector<std::string>& notes() const;
  /// What the tables could mean otherwise, and what in them is unread. Show both to the user.
  [[nodiscard]] std::vector<std::string> caveats() const;
  [[nodiscard]] std::vector<std::string> unread() const;
  /// As JSON, to save and use again. It is empty unless the instance is from tables.
  [[nodiscard]] std::string reading() const;

  /// As `shiftclass check`, for a result in JSON. Throws InputError if the file is no result.
  [[nodiscard]] Verdict check(const InputFile& result, bool solution_only = false) const;

 private:
  friend class Solved;
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

/// As the options of `shiftclass solve`.
struct PlanOptions {
  SolveOptions solving{};
  bool balance = false;
  InputFile previous{};  ///< An earlier plan, of which as much as possible is kept.
  std::optional<double> refine_seconds = 20;  ///< For those two.
  bool explain = true;                        ///< Look for the reason why not all jobs fit.
  std::optional<double> explain_seconds = 10;
  std::function<void(const std::string&)> on_step{};  ///< Told of each step after the solving.
  /// Told if `balance` or `previous` cannot be applied. Without it, that throws InputError.
  std::function<void(const std::string&)> on_note{};
};

/// As docs/outputs.md describes them. A problem without shifts has only the first two.
enum class Output : std::uint8_t { json, text, csv, xlsx, svg, html };

/// An instance with its answer. Copies share it, and it never changes.
class Solved {
 public:
  /// Solves it. Throws InputError.
  explicit Solved(const LoadedInstance& instance, const PlanOptions& options = {});
  /// Takes a result that `lift` gave, or that was stored. Its solution, if it has one, must be
  /// valid, or this throws InputError. Its other claims are not checked.
  Solved(const LoadedInstance& instance, Result result);

  [[nodiscard]] const Result& result() const;
  /// The content of that file. Throws InputError if the problem has no such output, and
  /// std::runtime_error if the workbook's library or its temporary files fail.
  [[nodiscard]] std::string write(Output output) const;

 private:
  struct Parts;
  std::shared_ptr<const Parts> parts_;
};

}  // namespace shiftclass
