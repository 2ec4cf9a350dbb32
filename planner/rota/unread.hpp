// What a planner's tables say that the rota takes no account of. It is shown with each answer.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace shiftclass {

struct UnreadCell {
  std::size_t row = 0;     ///< From 1; 0 if the text is in no row, as that of a text box is.
  std::size_t column = 0;  ///< From 1; 0 if it is of a whole row.
  std::string text{};
};

/// One column or sheet, or all the things of one other kind in a table.
struct Unread {
  enum class Kind : std::uint8_t {
    column,
    heading,
    row,
    status,
    word,
    name,
    comment,
    text_box,
    struck,
    hidden,
    sheet
  };
  static constexpr std::size_t most_cells = 1000;

  Kind kind = Kind::column;
  std::string place{};  ///< Such as "staff.csv, column 4 ('Notes')".
  /// In the order of the file, and no more than `most_cells`. A column or a sheet has each text
  /// once.
  std::vector<UnreadCell> cells{};
  std::size_t count = 0;  ///< Of all such cells.

  void add(std::size_t row, std::size_t column, std::string_view text);
};

/// As the JSON result has it.
std::string_view name_of(Unread::Kind kind);

/// One line, with the place and a few of the texts.
std::string to_string(const Unread& unread);

}  // namespace shiftclass
