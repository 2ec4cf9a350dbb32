#include "planner/report/files/sheet_writer.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <fstream>
#include <limits>
#include <memory>
#include <sstream>
#include <utility>

#include <fmt/core.h>
#include <sys/mman.h>
#include <xlsxwriter.h>

#include "lib/io/descriptor.hpp"
#include "lib/io/files.hpp"
#include "lib/io/text_table.hpp"
#include "lib/model/text.hpp"
#include "planner/archive/package.hpp"
#include "planner/rota/lazy_library.hpp"

namespace shiftclass {
namespace {

constexpr const char* libxlsxwriter = SHIFTCLASS_XLSXWRITER_FILE;
SHIFTCLASS_LAZY(libxlsxwriter, format_set_align);
SHIFTCLASS_LAZY(libxlsxwriter, format_set_bold);
SHIFTCLASS_LAZY(libxlsxwriter, format_set_num_format);
SHIFTCLASS_LAZY(libxlsxwriter, format_set_text_wrap);
SHIFTCLASS_LAZY(libxlsxwriter, lxw_strerror);
SHIFTCLASS_LAZY(libxlsxwriter, lxw_workbook_free);
SHIFTCLASS_LAZY(libxlsxwriter, workbook_add_format);
SHIFTCLASS_LAZY(libxlsxwriter, workbook_add_worksheet);
SHIFTCLASS_LAZY(libxlsxwriter, workbook_close);
SHIFTCLASS_LAZY(libxlsxwriter, workbook_new);
SHIFTCLASS_LAZY(libxlsxwriter, workbook_set_properties);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_autofilter);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_fit_to_pages);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_freeze_panes);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_repeat_rows);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_set_column);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_write_number);
SHIFTCLASS_LAZY(libxlsxwriter, worksheet_write_string);

using Kind = SheetCell::Kind;
using Formats = std::array<lxw_format*, 8>;

constexpr std::size_t widest = 60;

void require(lxw_error error) {
  if (error != LXW_NO_ERROR)
    throw OutputError(std::string("the workbook cannot be made: ") + lxw_strerror(error));
}

Formats formats_in(lxw_workbook* book) {
  constexpr std::array<const char*, 8> codes = {
      "@", "@", "General", "General", "ddd yyyy-mm-dd", "hh:mm", "yyyy-mm-dd hh:mm", "[h]:mm"};
  Formats formats{};
  for (std::size_t k = 0; k < formats.size(); ++k) {
    formats.at(k) = workbook_add_format(book);
    format_set_num_format(formats.at(k), codes.at(k));
    format_set_align(formats.at(k), LXW_ALIGN_VERTICAL_TOP);
    format_set_align(formats.at(k), LXW_ALIGN_LEFT);
  }
  format_set_bold(formats[static_cast<std::size_t>(Kind::heading)]);
  format_set_text_wrap(formats[static_cast<std::size_t>(Kind::paragraph)]);
  return formats;
}

// A reader takes _x0041_ for the letter A. A cell holds 32,767 characters.
std::string stored(const std::string& text) {
  std::string safe;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool is_escape = text.compare(at, 2, "_x") == 0 && at + 6 < text.size() &&
                           text.find_first_not_of("0123456789ABCDEFabcdef", at + 2) == at + 6 &&
                           text[at + 6] == '_';
    if (safe.size() > 32'000 && (text[at] & 0xC0) != 0x80) return safe + "...";
    safe += is_escape ? "_x005F_" : text.substr(at, 1);
  }
  // The library writes text that has these at its ends as XML.
  return safe.starts_with("<r>") && safe.ends_with("</r>") ? "_x003C_" + safe.substr(1) : safe;
}

bool is_written(const SheetCell& cell) { return cell.kind >= Kind::number || !cell.text.empty(); }

void fill(lxw_worksheet* page, const Sheet& sheet, const Formats& formats) {
  if (sheet.rows.size() > LXW_ROW_MAX)
    throw OutputError(fmt::format("a sheet holds {} rows; --csv has no such limit", LXW_ROW_MAX));
  std::vector<std::size_t> widths;
  for (lxw_row_t row = 0; row < sheet.rows.size(); ++row) {
    widths.resize(std::max(widths.size(), sheet.rows[row].size()), 8);
    for (lxw_col_t column = 0; std::cmp_less(column, sheet.rows[row].size()); ++column) {
      const SheetCell& cell = sheet.rows[row][column];
      lxw_format* format = formats.at(static_cast<std::size_t>(cell.kind));
      if (cell.kind >= Kind::number) {
        require(worksheet_write_number(page, row, column, cell.number, format));
      } else if (is_written(cell)) {
        require(worksheet_write_string(page, row, column, stored(cell.text).c_str(), format));
      }
      const bool has_date = cell.kind == Kind::date || cell.kind == Kind::date_and_time;
      widths[column] = std::max(widths[column], has_date ? 16 : width_of(cell.text));
    }
  }
  for (lxw_col_t column = 0; std::cmp_less(column, widths.size()); ++column)
    worksheet_set_column(page, column, column,
                         static_cast<double>(std::min(widths[column], widest) + 3), nullptr);
  worksheet_fit_to_pages(page, 1, 0);
  if (!sheet.is_list) return;
  worksheet_freeze_panes(page, 1, 0);
  worksheet_repeat_rows(page, 0, 0);
  worksheet_autofilter(page, 0, 0, static_cast<lxw_row_t>(sheet.rows.size() - 1),
                       static_cast<lxw_col_t>(widths.size() - 1));
}

// The library writes each part to a temporary file first, and reports no failed write to those. So
// the workbook is read back. A part that was cut short is no longer XML, and one that lost a block
// in the middle has too few cells or strings.
void require_whole(const std::string& bytes, const std::vector<Sheet>& sheets) try {
  std::ptrdiff_t missing_cells = 0;
  for (const Sheet& sheet : sheets) {
    for (const std::vector<SheetCell>& row : sheet.rows)
      missing_cells += std::ranges::count_if(row, is_written);
  }
  std::ptrdiff_t missing_strings = 0;
  const auto count = [&](const XmlElement& element) {
    if (element.name == "c") --missing_cells;
    if (element.name == "si") --missing_strings;
    if (element.name != "sst") return;
    const std::string_view announced = element["uniqueCount"];
    std::from_chars(announced.begin(), announced.end(), missing_strings);
  };
  Package package(bytes, "what was written", std::numeric_limits<std::size_t>::max());
  for (const std::string& part : package.parts()) package.read(part, {count});
  if (missing_cells != 0 || missing_strings != 0) throw InputError("what was written lacks cells");
} catch (const InputError& error) {
  throw OutputError(fmt::format(
      "the workbook cannot be made ({}); see whether there is room for temporary files in /tmp",
      error.what()));
}

}  // namespace

std::string xlsx_of(const std::vector<Sheet>& sheets) {
  // Debian 12's version writes only to a path.
  const Descriptor memory(::memfd_create("workbook", MFD_CLOEXEC));
  const std::string path = fmt::format("/proc/self/fd/{}", memory.get());
  std::unique_ptr<lxw_workbook, void (*)(lxw_workbook*)> book(workbook_new(path.c_str()),
                                                              lxw_workbook_free);
  if (memory.get() < 0 || !book) require(LXW_ERROR_CREATING_XLSX_FILE);
  lxw_doc_properties properties{};
  properties.created = 315'532'800;  // 1980, as in the archive's own dates.
  require(workbook_set_properties(book.get(), &properties));
  const Formats formats = formats_in(book.get());
  for (const Sheet& sheet : sheets)
    fill(workbook_add_worksheet(book.get(), sheet.name.c_str()), sheet, formats);
  require(workbook_close(book.release()));
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  std::string whole = std::move(bytes).str();
  require_whole(whole, sheets);
  return whole;
}

}  // namespace shiftclass
