#include "planner/rota/unread.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "lib/model/sorted.hpp"
#include "planner/rota/notation.hpp"

namespace shiftclass {
namespace {

struct KindOfUnread {
  std::string_view name;
  std::string_view says;  // What the line says of its cells.
  bool is_bulk = false;   // It may have thousands of cells, most of them alike.
};

constexpr std::array<KindOfUnread, 11> kinds_of_unread = {{
    {"column", "", true},
    {"heading", ", headings that may say more than was understood"},
    {"row", ", rows that are not part of the table"},
    {"status", ", statuses that are not known, so that their rows count"},
    {"word", ", words that are not understood for certain"},
    {"name", ", names that may hold a remark"},
    {"comment", ", comments"},
    {"text-box", ", text boxes"},
    {"struck", ", text that is struck through, and was read as if it were not (see --struck)"},
    {"hidden", ", what is hidden, and was read as if it were not"},
    {"sheet", "", true},
}};

const KindOfUnread& kind_of(Unread::Kind kind) {
  return kinds_of_unread.at(static_cast<std::size_t>(kind));
}

std::string excerpt(const UnreadCell& cell) {
  std::size_t length = std::min<std::size_t>(cell.text.size(), 200);
  while (length > 0 && length < cell.text.size() && (cell.text[length] & 0xC0) == 0x80) --length;
  return fmt::format("'{}{}'{}", on_one_line(cell.text.substr(0, length)),
                     length < cell.text.size() ? "..." : "",
                     cell.row == 0 ? "" : fmt::format(" (row {})", cell.row));
}

}  // namespace

void Unread::add(std::size_t row, std::size_t column, std::string_view text) {
  ++count;
  if (cells.size() == most_cells ||
      (kind_of(kind).is_bulk && std::ranges::find(cells, text, &UnreadCell::text) != cells.end()))
    return;
  cells.push_back({row, column, std::string(text)});
}

std::string_view name_of(Unread::Kind kind) { return kind_of(kind).name; }

std::string to_string(const Unread& unread) {
  const KindOfUnread& kind = kind_of(unread.kind);
  // Among many texts the longest are the likeliest to be a note, and not a code or a number.
  std::vector<std::size_t> shown = indices_by(unread.cells.size(), [&](std::size_t k) {
    return kind.is_bulk ? -std::ssize(unread.cells[k].text) : 0;
  });
  shown.resize(std::min<std::size_t>(shown.size(), kind.is_bulk ? 3 : 10));
  std::ranges::sort(shown);
  std::string line = unread.place + std::string(kind.says) + ": ";
  for (const std::size_t k : shown)
    line += (k == shown.front() ? "" : ", ") + excerpt(unread.cells[k]);
  if (shown.empty()) return line + "it has only its heading";
  return unread.count > shown.size()
             ? fmt::format("{} and {} more", line, unread.count - shown.size())
             : line;
}

}  // namespace shiftclass
