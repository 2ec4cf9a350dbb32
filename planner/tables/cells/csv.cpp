#include "planner/tables/cells/csv.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "lib/io/encoding.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

class RowReader {
 public:
  RowReader(std::string_view text, char delimiter, std::string origin)
      : rest_(text), stops_{delimiter, '\n', '\r'}, origin_(std::move(origin)) {}

  // The next row that is not empty.
  std::optional<TableRow> next() {
    while (!rest_.empty()) {
      TableRow row{++number_};
      std::size_t column = 0;
      do {
        if (++column > most_columns)
          throw TooManyColumns(
              error(column, fmt::format("is past the limit of {} columns", most_columns)));
        std::string text = cell(column);
        if (text.empty()) continue;
        row.cells.resize(column);
        row.cells.back() = std::move(text);
      } while (take(stops_[0]));
      while (take('\r') && rest_.starts_with("\r\n")) {  // Some programs write \r\r\n.
      }
      take('\n');
      row.width = column;
      if (!row.cells.empty()) return row;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] InputError error(std::size_t column, const std::string& cause) const {
    return {fmt::format("{}: row {}, column {}", origin_, number_, column), cause};
  }

  bool take(char c) {
    if (!rest_.starts_with(c)) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::string_view take_until(std::string_view any_of) {
    const auto* end = std::ranges::find_first_of(rest_, any_of);
    const std::string_view taken(rest_.begin(), end);
    rest_.remove_prefix(taken.size());
    return taken;
  }

  std::string cell(std::size_t column) {
    while (take(' ')) {
    }
    if (!take('"')) return tidied(take_until(stops_));
    std::string text;
    for (;; text += '"') {
      text += take_until("\"");
      if (!take('"')) throw error(column, "a quotation mark opens this cell, and none closes it");
      if (!take('"')) break;
    }
    if (!trimmed(take_until(stops_)).empty())
      throw error(column, "has text after the closing quotation mark");
    return tidied(text);
  }

  std::string_view rest_;
  std::string stops_;
  std::string origin_;
  std::size_t number_ = 0;
};

bool is_high_byte(char c) { return static_cast<unsigned char>(c) >= 0x80; }

// Western European words have an accent here and there. Other scripts have runs of high bytes, and
// so has damaged UTF-8.
bool looks_western(std::string_view bytes) {
  std::size_t run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    run = is_high_byte(bytes[i]) ? run + 1 : 0;
    if (run > 2 || (bytes[i] == '\xC3' && is_utf8(bytes.substr(i, 2)))) return false;
  }
  return true;
}

// --encoding is for both tables, and one of them may be UTF-8. Text in another encoding is hardly
// ever valid UTF-8, unless it is all ASCII, or has the zero bytes of UTF-16.
bool is_utf8_after_all(const std::string& bytes, const std::string& encoding,
                       const std::string& origin) {
  to_utf8("", encoding, origin);  // An unknown encoding is refused whatever the file holds.
  if (!is_utf8(bytes) || bytes.find('\0') < bytes.find_last_not_of('\0')) return false;
  // ASCII stays with an encoding that extends it, since some of those use only ASCII's bytes.
  const std::string sample = std::ranges::any_of(bytes, is_high_byte) ? bytes : "a,1\n";
  try {
    return to_utf8(sample, encoding, origin) != sample;
  } catch (const InputError&) {
    return true;
  }
}

}  // namespace

std::string decoded(std::string bytes, const std::string& origin, const std::string& encoding,
                    std::vector<std::string>& notes) {
  const bool marked = bytes.starts_with("\xEF\xBB\xBF") || bytes.starts_with("\xFF\xFE") ||
                      bytes.starts_with("\xFE\xFF");
  if (!encoding.empty() && !marked) {
    if (!is_utf8_after_all(bytes, encoding, origin))
      return to_utf8(std::move(bytes), encoding, origin);
    notes.push_back(origin + " is UTF-8, so that --encoding was not applied to it");
    return bytes;
  }
  std::string text = decode_text(std::move(bytes), origin);
  if (is_utf8(text)) return text;

  const bool western = !marked && looks_western(text);
  if (western)
    notes.push_back(
        origin + " is not UTF-8, and was read as Windows-1252; --encoding names another code page");
  try {
    return to_utf8(std::move(text), western ? "WINDOWS-1252" : "UTF-8", origin);
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     "; name the file's code page, as in --encoding windows-1251");
  }
}

RowSource csv_rows(std::string_view text, char delimiter, const std::string& origin) {
  return [reader = RowReader(text, delimiter, origin)]() mutable { return reader.next(); };
}

}  // namespace shiftclass::tables
