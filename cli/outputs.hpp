// The files that `solve` can write a plan to.
#pragma once

#include <exception>

#include "cli/inputs.hpp"
#include "planner/report/files/files.hpp"

namespace shiftclass::cli {

/// Writes what it can. An output that fails does not keep the others from being written.
class Writer {
 public:
  /// Does nothing if the path is empty.
  void write(const std::string& path, const std::function<std::string()>& content);
  /// Throws OutputError if any failed.
  void finish() const;

 private:
  std::string failures_;
  std::exception_ptr fault_;  // Such as a lack of memory, which has another exit status.
};

class PlanFiles {
 public:
  /// They refer to this.
  void add_options(std::vector<Parameter>& parameters);
  /// Each that is asked for.
  [[nodiscard]] std::vector<std::string> paths() const;

  // Both throw InputError for what would otherwise fail only after the solving.
  void require_fitting_names() const;
  void prepare(const Source& source, const Source::Loaded& loaded);

  void write(const Report& report, Writer& writer) const;

 private:
  void date_calendar(const Source& source, const Source::Loaded& loaded);
  void find_person(const Rota& rota, const Notation& notation);

  std::string csv_;
  std::string xlsx_;
  std::string ics_;
  std::string gantt_;
  std::optional<std::int64_t> ics_day_;
  CalendarOptions calendar_;
};

}  // namespace shiftclass::cli
