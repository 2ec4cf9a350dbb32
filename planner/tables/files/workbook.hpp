// An .xlsx file: its sheets, and each as rows of text.
#pragma once

#include "planner/archive/package.hpp"
#include "planner/tables/files/number_format.hpp"
#include "planner/tables/files/rows.hpp"

namespace shiftclass::tables {

class Workbook {
 public:
  struct Worksheet {
    std::string name{};
    std::string part{};
    bool hidden = false;
  };

  /// Throws InputError.
  Workbook(std::string bytes, std::string origin);

  [[nodiscard]] const std::vector<Worksheet>& sheets() const { return sheets_; }
  [[nodiscard]] bool from_1904() const { return from_1904_; }

  /// A formula gives the value that was saved with it, or else `uncalculated`. Each cell of a
  /// merged range has the value of the first. Throws InputError.
  std::vector<TableRow> rows_of(const Worksheet& sheet);

 private:
  class SheetReader;

  void read_strings(const std::string& part);
  void read_styles(const std::string& part);

  Package package_;
  std::vector<Worksheet> sheets_;
  std::vector<std::string> strings_;
  std::vector<NumberFormat> formats_;  // Of each style.
  bool from_1904_ = false;
  bool awaits_calculation_ = false;
};

}  // namespace shiftclass::tables
