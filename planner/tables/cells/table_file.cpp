#include "planner/tables/cells/table_file.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/csv.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

// A cell takes some thirty bytes once it is stored, and as few as one in the file. So a file that
// may be past a limit is counted first, a row at a time.
void require_small_csv(std::string_view text, char delimiter, std::size_t row_limit,
                       const std::string& origin) {
  const auto ends_a_row = [](char c) { return c == '\n' || c == '\r'; };
  const std::size_t lines = std::ranges::count_if(text, ends_a_row);
  if (lines <= row_limit && lines + std::ranges::count(text, delimiter) < limits::json_values)
    return;
  const RowSource source = csv_rows(text, delimiter, origin);
  std::size_t rows = 0;
  std::size_t cells = 0;
  while (const std::optional<TableRow> row = source()) {
    if ((cells += row->cells.size()) > limits::json_values)
      throw InputError(origin, fmt::format("is past the limit of {} cells", limits::json_values));
    if (++rows > row_limit + most_title_rows)
      throw InputError(origin, fmt::format("is past the limit of {} rows", row_limit));
  }
}

Unread all_of_grid(const Grid& grid) {
  Unread sheet{Unread::Kind::sheet, grid.origin};
  for (const TableRow& row : grid.rows) sheet.add(row.number, 0, text_of(row));
  for (const Unread& marks : grid.marks) {
    if (marks.kind != Unread::Kind::comment && marks.kind != Unread::Kind::text_box) continue;
    for (const auto& [row, column, text] : marks.cells) sheet.add(row, column, text);
  }
  return sheet;
}

}  // namespace

TableFile::TableFile(SheetFile file, const std::string& encoding, std::vector<std::string>& notes)
    : origin_(std::move(file.origin)) {
  if (file.bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError(
        origin_,
        "is an .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
  if (file.bytes.starts_with("PK\3\4")) {
    book_.emplace(std::move(file.bytes), origin_);
    return;
  }
  if (!file.worksheet.empty())
    throw InputError(origin_, "is no workbook, and so has no sheet " + quote(file.worksheet));
  text_ = decoded(std::move(file.bytes), origin_, encoding, notes);
  while (text_.ends_with('\x1A') || text_.ends_with('\0')) text_.pop_back();
  if (trimmed(text_).empty()) throw InputError(origin_, "is empty");
}

std::vector<TableRow> TableFile::first_rows(char delimiter, std::size_t count,
                                            bool is_width_fatal) const {
  const RowSource source = csv_rows(text_, delimiter, origin_);
  std::vector<TableRow> rows;
  try {
    for (std::optional<TableRow> row; rows.size() < count && (row = source());)
      rows.push_back(std::move(*row));
  } catch (const TooManyColumns&) {
    if (is_width_fatal) throw;
  } catch (const InputError&) {
    return rows;
  }
  return rows;
}

std::string_view TableFile::first_line() const {
  return trimmed(text_).substr(0, trimmed(text_).find_first_of("\r\n"));
}

const Grid& TableFile::csv(char delimiter, std::size_t row_limit) {
  if (!grids_.empty()) return grids_.begin()->second;
  require_small_csv(text_, delimiter, row_limit, origin_);
  Grid grid{.origin = origin_, .delimiter = delimiter};
  const RowSource source = csv_rows(text_, delimiter, origin_);
  while (std::optional<TableRow> row = source()) grid.rows.push_back(std::move(*row));
  std::string().swap(text_);
  return grids_[nullptr] = std::move(grid);
}

const std::vector<Workbook::Worksheet>& TableFile::sheets() const {
  static const std::vector<Workbook::Worksheet> none;
  return book_ ? book_->sheets() : none;
}

const Workbook::Worksheet* TableFile::find_sheet(const std::string& wanted) const {
  const std::vector<Workbook::Worksheet>& all = sheets();
  const auto named =
      std::ranges::find(all, folded(wanted), [](const auto& own) { return folded(own.name); });
  if (named != all.end()) return &*named;
  for (std::size_t k = 0; k < all.size(); ++k) {
    if (wanted == std::to_string(k + 1)) return &all[k];
  }
  return nullptr;
}

std::string TableFile::sheet_names() const {
  std::vector<std::string> names;
  for (const Workbook::Worksheet& worksheet : sheets()) names.push_back(quote(worksheet.name));
  return joined(names);
}

const Grid& TableFile::sheet(const Workbook::Worksheet& worksheet) {
  if (!grids_.contains(&worksheet)) grids_.emplace(&worksheet, book_->read(worksheet));
  return grids_.at(&worksheet);
}

Unread TableFile::unread_sheet(const Workbook::Worksheet& worksheet) try {
  if (grids_.contains(&worksheet)) return all_of_grid(grids_.at(&worksheet));
  return all_of_grid(book_->read(worksheet));
} catch (const InputError& error) {
  return {Unread::Kind::sheet, book_->origin_of(worksheet), {{.text = error.what()}}, 1};
}

std::vector<TableFile*> TableFiles::all() const {
  std::vector<TableFile*> files;
  for (TableFile* file : {staff.get(), jobs.get(), absences.get()}) {
    if (file != nullptr && std::ranges::count(files, file) == 0) files.push_back(file);
  }
  return files;
}

}  // namespace shiftclass::tables
