#include "planner/tables/table.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/io/encoding.hpp"
#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::size_t most_columns = 16'384;  // As in a spreadsheet.
constexpr std::size_t most_title_rows = 100;

// RFC 4180, with any line ends, and with spaces allowed around a quoted cell.
class RowReader {
 public:
  RowReader(std::string_view text, char delimiter, const std::string& origin)
      : rest_(text), stops_{delimiter, '\n', '\r'}, origin_(&origin) {}

  // The next row that is not empty.
  std::optional<TableRow> next() {
    while (!rest_.empty()) {
      TableRow row{++number_};
      std::size_t column = 0;
      do {
        if (++column > most_columns)
          throw error(column, fmt::format("is past the limit of {} columns", most_columns));
        std::string text = cell(column);
        if (text.empty()) continue;
        row.cells.resize(column);
        row.cells.back() = std::move(text);
      } while (take(stops_[0]));
      while (take('\r') && rest_.starts_with("\r\n")) {  // Some programs write \r\r\n.
      }
      take('\n');
      if (!row.cells.empty()) return row;
    }
    return std::nullopt;
  }

 private:
  [[nodiscard]] InputError error(std::size_t column, const std::string& cause) const {
    return {fmt::format("{}: row {}, column {}", *origin_, number_, column), cause};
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
  const std::string* origin_;
  std::size_t number_ = 0;
};

// Western European words have an accent here and there. Other scripts have runs of high bytes, and
// so has damaged UTF-8.
bool looks_western(std::string_view bytes) {
  const auto is_high = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  std::size_t run = 0;
  for (std::size_t i = 0; i < bytes.size(); ++i) {
    run = is_high(bytes[i]) ? run + 1 : 0;
    if (run > 2 || (bytes[i] == '\xC3' && is_utf8(bytes.substr(i, 2)))) return false;
  }
  return true;
}

std::string decoded(SheetFile file, const std::string& encoding, std::vector<std::string>& notes) {
  if (file.bytes.starts_with("PK\3\4") || file.bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(file.origin, "is a workbook; save the sheet as CSV");
  }
  const bool marked = file.bytes.starts_with("\xEF\xBB\xBF") ||
                      file.bytes.starts_with("\xFF\xFE") || file.bytes.starts_with("\xFE\xFF");
  if (!encoding.empty() && !marked) return to_utf8(std::move(file.bytes), encoding, file.origin);
  std::string text = decode_text(std::move(file.bytes), file.origin);
  if (is_utf8(text)) return text;

  const bool western = !marked && looks_western(text);
  if (western)
    notes.push_back(
        file.origin +
        " is not UTF-8, and was read as Windows-1252; --encoding names another code page");
  try {
    return to_utf8(std::move(text), western ? "WINDOWS-1252" : "UTF-8", file.origin);
  } catch (const InputError& error) {
    throw InputError(std::string(error.what()) +
                     "; name the file's code page, as in --encoding windows-1251");
  }
}

// A title may name a start and an end as well, so that the row with the most headings wins.
std::optional<RowReader> find_header(std::string_view text, Sheet sheet, Table& table) {
  std::optional<RowReader> after_header;
  std::size_t most = 0;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    RowReader reader(text, delimiter, table.origin);
    try {
      for (std::size_t tried = 0; tried < most_title_rows; ++tried) {
        std::optional<TableRow> row = reader.next();
        if (!row) break;
        const std::size_t headings = known_headings(row->cells, sheet);
        if (headings <= most) continue;
        most = headings;
        table.delimiter = delimiter;
        table.header = std::move(*row);
        after_header = reader;
      }
    } catch (const InputError&) {
      continue;  // With the wrong delimiter, quotation marks are out of place.
    }
  }
  return after_header;
}

// From "Skill 1", "Skill 2" and so on, into the first of those columns.
void gather_licences(const Columns& columns, TableRow& row) {
  for (const std::size_t column : columns.more_licences) {
    if (column >= row.cells.size()) continue;
    const std::size_t first = columns.of(Role::licences).value_or(0);
    row.cells.resize(std::max(row.cells.size(), first + 1));
    row.cells[first] += "," + row.cells[column];
  }
}

// A line of totals, or a remark, has no times.
bool is_remark(const Table& table, const TableRow& row) {
  if (!table.cell(row, Role::start).empty() || !table.cell(row, Role::finish).empty()) return false;
  const std::string& first =
      *std::ranges::find_if(row.cells, [](const std::string& cell) { return !cell.empty(); });
  const std::string word = lower_case(first);
  return first.starts_with('#') || word.starts_with("total") || word.starts_with("grand total") ||
         word == "sum";
}

}  // namespace

std::string tidied(std::string_view text) {
  std::string plain(trimmed(text));
  if (std::ranges::all_of(plain, [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
    return plain;
  for (const std::string_view space : {"\u00A0", "\u202F", "\u2009", "\u3000"})
    plain = replaced(plain, space, " ");
  for (const std::string_view nothing : {"\u200B", "\uFEFF"}) plain = replaced(plain, nothing, "");
  return std::string(trimmed(plain));
}

std::string_view Table::cell(const TableRow& row, Role role) const {
  const std::optional<std::size_t> column = columns.of(role);
  return column && *column < row.cells.size() ? std::string_view(row.cells[*column]) : "";
}

void Table::refuse(const TableRow& row, Role role, const std::string& cause) const {
  const std::size_t column = columns.of(role).value_or(0);
  throw InputError(fmt::format("{}: row {}, column {} ({})", origin, row.number, column + 1,
                               quote(header.cells[column])),
                   cause);
}

Table read_table(SheetFile file, Sheet sheet, const std::string& encoding,
                 std::vector<std::string>& notes) {
  Table table{file.origin};
  std::string text = decoded(std::move(file), encoding, notes);
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.pop_back();
  if (trimmed(text).empty()) throw InputError(table.origin, "is empty");
  const std::size_t most_rows = sheet == Sheet::jobs ? limits::jobs : limits::shifts;
  const auto too_long = [&] {
    return InputError(table.origin, fmt::format("is past the limit of {} rows", most_rows));
  };
  // A spreadsheet may save a million empty rows, so that this is only a first, quick test.
  if (std::cmp_greater(std::ranges::count(text, '\n'),
                       most_rows + (sheet == Sheet::jobs ? most_title_rows : 1U << 20)))
    throw too_long();

  std::optional<RowReader> reader = find_header(text, sheet, table);
  if (!reader) {
    throw InputError(
        table.origin,
        "no row names a start and an end column, such as 'start' and 'finish' or 'begin' and "
        "'end'; the first row is " +
            quote(trimmed(text).substr(0, trimmed(text).find_first_of("\r\n"))));
  }
  table.columns = columns_of(table.header.cells, sheet,
                             fmt::format("{}: row {}", table.origin, table.header.number), notes);
  std::size_t cells = 0;
  while (std::optional<TableRow> row = reader->next()) {
    if (row->cells == table.header.cells) continue;
    if (is_remark(table, *row)) {
      if (notes.size() < 20)
        notes.push_back(fmt::format("{}: row {} is a total or a remark, and was passed over",
                                    table.origin, row->number));
      continue;
    }
    if (row->cells.size() > table.header.cells.size()) {
      throw InputError(
          fmt::format("{}: row {}, column {}", table.origin, row->number, row->cells.size()),
          quote(row->cells.back()) +
              " has no heading; a cell that holds the delimiter needs quotation marks");
    }
    if (table.rows.size() == most_rows) throw too_long();
    if ((cells += row->cells.size()) > limits::json_values)
      throw InputError(table.origin,
                       fmt::format("is past the limit of {} cells", limits::json_values));
    gather_licences(table.columns, *row);
    table.rows.push_back(std::move(*row));
  }
  return table;
}

}  // namespace shiftclass::tables
