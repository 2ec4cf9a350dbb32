// Sheets of typed cells as an .xlsx file. The only door to libxlsxwriter.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace shiftclass {

struct SheetCell {
  enum class Kind : std::uint8_t {
    text,  ///< Never a formula or a number, whatever it looks like.
    heading,
    paragraph,
    number,
    // For these the number is in days, as a spreadsheet has them.
    date,
    time,
    date_and_time,
    length
  };
  Kind kind = Kind::text;
  std::string text{};
  double number = 0;
};

struct Sheet {
  std::string name{};
  std::vector<std::vector<SheetCell>> rows{};
  bool is_list = true;  ///< Its first row stays in view, is on each page, and has filters.
};

/// The same sheets give the same bytes. Throws OutputError.
std::string xlsx_of(const std::vector<Sheet>& sheets);

}  // namespace shiftclass
