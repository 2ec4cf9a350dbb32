// An .xlsx file: its sheets, and each as rows of text.
#pragma once

#include <map>

#include "planner/archive/package.hpp"
#include "planner/tables/cells/number_format.hpp"
#include "planner/tables/cells/rows.hpp"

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

  /// A formula gives the value that was saved with it, or else `uncalculated`. Each cell of a
  /// merged range has the value of the first. Throws InputError.
  Grid read(const Worksheet& sheet);
  /// What messages call the sheet.
  [[nodiscard]] std::string origin_of(const Worksheet& sheet) const;

 private:
  class SheetReader;

  struct Style {
    NumberFormat format{};
    bool is_struck = false;
  };

  void read_strings(const std::string& part);
  void read_styles(const std::string& part);

  Package package_;
  std::vector<Worksheet> sheets_;
  std::vector<std::string> strings_;
  std::map<std::size_t, std::string> struck_runs_;  // Of the strings that have some.
  std::vector<Style> styles_;
  bool from_1904_ = false;
  bool awaits_calculation_ = false;
};

}  // namespace shiftclass::tables
