#include "planner/tables/read_table.hpp"

#include <algorithm>
#include <exception>
#include <utility>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/body.hpp"
#include "planner/tables/columns/header.hpp"
#include "planner/tables/files/csv.hpp"
#include "planner/tables/files/workbook.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

InputError no_header(const Table& table, std::string_view first_row) {
  return {
      table.origin,
      "no row names a start and an end column, such as 'start' and 'finish'; the first row is " +
          quote(first_row) +
          "; --column 'HEADING=start' names the first, and --column 'HEADING=end' or "
          "'HEADING=duration' the second" +
          (table.sheet == Sheet::jobs
               ? ""
               : "; a list of names with no times needs --column 'HEADING=person'")};
}

// With the wrong delimiter, quotation marks are out of place, so that an error only ends the rows.
// A row that is too wide is kept in `too_wide`, since it may be why no header is found.
std::vector<TableRow> first_rows(const RowSource& source, std::exception_ptr& too_wide) {
  std::vector<TableRow> rows;
  try {
    for (std::optional<TableRow> row;
         rows.size() < most_title_rows + sample_rows && (row = source());)
      rows.push_back(std::move(*row));
  } catch (const TooManyColumns&) {
    too_wide = std::current_exception();
  } catch (const InputError&) {
    return rows;
  }
  return rows;
}

// A cell takes some thirty bytes once it is stored, and as few as one in the file. So a file that
// may be past the limit is counted first, a row at a time.
void require_few_cells(std::string_view text, const Table& table) {
  if (text.size() <= limits::json_values) return;
  const auto ends_a_cell = [&](char c) { return c == table.delimiter || c == '\n' || c == '\r'; };
  if (std::cmp_less(std::ranges::count_if(text, ends_a_cell), limits::json_values)) return;
  const RowSource source = csv_rows(text, table.delimiter, table.origin);
  std::size_t cells = 0;
  while (const std::optional<TableRow> row = source()) {
    if ((cells += row->cells.size()) > limits::json_values)
      throw InputError(table.origin,
                       fmt::format("is past the limit of {} cells", limits::json_values));
  }
}

// The header settles the delimiter too.
void read_csv(std::string bytes, Table& table, const SheetOptions& options,
              std::vector<std::string>& notes) {
  std::string text = decoded(std::move(bytes), table.origin, options.encoding, notes);
  while (text.ends_with('\x1A') || text.ends_with('\0')) text.pop_back();
  if (trimmed(text).empty()) throw InputError(table.origin, "is empty");
  // A spreadsheet may save a million empty rows, so that this is only a first, quick test.
  const std::size_t lines = std::ranges::count(text, '\n');
  require_within_rows(
      table, lines - std::min(lines, table.sheet == Sheet::jobs ? most_title_rows : 1U << 20));
  std::optional<Header> best;
  std::exception_ptr too_wide;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    std::optional<Header> header = find_header(
        first_rows(csv_rows(text, delimiter, table.origin), too_wide), table.sheet, options);
    if (!header || (best && std::pair(header->merit, header->columns.size()) <=
                                std::pair(best->merit, best->columns.size())))
      continue;
    best = std::move(header);
    table.delimiter = delimiter;
  }
  if (!best && too_wide) std::rethrow_exception(too_wide);
  if (!best) throw no_header(table, trimmed(text).substr(0, trimmed(text).find_first_of("\r\n")));
  require_few_cells(text, table);
  read_body(table, std::move(*best), csv_rows(text, table.delimiter, table.origin), options, notes);
}

// Whether a sheet's name says that it is for this table, for the other, or neither.
std::optional<bool> name_suits(const std::string& name, Sheet sheet) {
  const bool of_jobs = has_word(
      name,
      " job jobs task tasks visit visits booking bookings flight flights trip trips appointments "
      "inspections events lessons orders reservations calls ");
  const bool of_shifts = has_word(
      name,
      " shift shifts people staff rota roster availability employees workers carers nurses drivers "
      "engineers team rooms gates vehicles resources ");
  return of_jobs == of_shifts ? std::nullopt : std::optional(of_jobs == (sheet == Sheet::jobs));
}

struct Choice {
  const Workbook::Worksheet* worksheet;
  Workbook::Contents contents;
  std::optional<Header> header;
};

Unread unread_sheet(const std::string& origin, const Workbook::Contents& contents) {
  Unread sheet{Unread::Kind::sheet, origin};
  for (const TableRow& row : contents.rows) sheet.add(row.number, 0, text_of(row));
  for (const Unread& marks : contents.marks) {
    if (marks.kind != Unread::Kind::comment && marks.kind != Unread::Kind::text_box) continue;
    for (const auto& [row, column, text] : marks.cells) sheet.add(row, column, text);
  }
  return sheet;
}

// Those that were opened to choose among are listed already. A fault in another is no reason to
// refuse the table.
void list_other_sheets(Workbook& book, Table& table) {
  for (const Workbook::Worksheet& worksheet : book.sheets()) {
    const std::string origin = book.origin_of(worksheet);
    if (std::ranges::count(table.other_sheets, origin, &Unread::place) > 0) continue;
    try {
      table.other_sheets.push_back(unread_sheet(origin, book.read(worksheet)));
    } catch (const InputError& error) {
      table.other_sheets.push_back({Unread::Kind::sheet, origin, {{.text = error.what()}}, 1});
    }
  }
  std::erase_if(table.other_sheets, [&](const Unread& sheet) {
    return sheet.count == 0 || sheet.place == table.origin;
  });
}

// The one that is named; or the only one with a header; or of two, the one that their names point
// to.
Choice choose_worksheet(Workbook& book, const std::string& wanted, Table& table,
                        const SheetOptions& options) {
  const std::vector<Workbook::Worksheet>& all = book.sheets();
  const char* option = table.sheet == Sheet::jobs ? "--jobs-sheet"
                       : options.people           ? "--people-sheet"
                                                  : "--shifts-sheet";
  const auto opened = [&](const Workbook::Worksheet& worksheet) {
    Choice choice{&worksheet, book.read(worksheet), {}};
    table.other_sheets.push_back(unread_sheet(book.origin_of(worksheet), choice.contents));
    choice.header = find_header(choice.contents.rows, table.sheet, options);
    return choice;
  };
  std::vector<std::string> names;
  names.reserve(all.size());
  for (const Workbook::Worksheet& worksheet : all) names.push_back(quote(worksheet.name));
  if (!wanted.empty()) {
    auto found =
        std::ranges::find(all, folded(wanted), [](const auto& own) { return folded(own.name); });
    for (std::size_t k = 0; found == all.end() && k < all.size(); ++k) {
      if (wanted == std::to_string(k + 1)) found = all.begin() + static_cast<std::ptrdiff_t>(k);
    }
    if (found == all.end())
      throw InputError(table.origin, fmt::format("has no sheet {}; {} takes one of {}",
                                                 quote(wanted), option, joined(names)));
    return opened(*found);
  }
  std::vector<Choice> choices;
  for (const Workbook::Worksheet& worksheet : all) {
    if (!worksheet.hidden) choices.push_back(opened(worksheet));
  }
  const auto keep = [&](auto test) {
    if (std::ranges::any_of(choices, test)) std::erase_if(choices, std::not_fn(test));
  };
  keep([](const Choice& own) { return own.header.has_value(); });
  keep([&](const Choice& own) { return name_suits(own.worksheet->name, table.sheet) != false; });
  if (choices.size() == 1 || (!choices.empty() && !choices[0].header)) return std::move(choices[0]);
  throw InputError(table.origin,
                   fmt::format("has several sheets that could be meant; {} takes one of {}", option,
                               joined(names)));
}

void read_workbook(SheetFile file, Table& table, const SheetOptions& options,
                   std::vector<std::string>& notes) {
  Workbook book(std::move(file.bytes), table.origin);
  Choice choice = choose_worksheet(book, file.worksheet, table, options);
  table.origin = book.origin_of(*choice.worksheet);
  table.marks = std::move(choice.contents.marks);
  list_other_sheets(book, table);
  table.from_1904 = book.from_1904();
  table.delimiter = 0;
  if (choice.contents.rows.empty()) throw InputError(table.origin, "is empty");
  if (!choice.header) throw no_header(table, joined(choice.contents.rows[0].cells));
  const auto next_row = [&, next = choice.contents.rows.begin()]() mutable {
    return next == choice.contents.rows.end() ? std::nullopt : std::optional(std::move(*next++));
  };
  read_body(table, std::move(*choice.header), next_row, options, notes);
}

}  // namespace

Table read_table(SheetFile file, Sheet sheet, const SheetOptions& options,
                 std::vector<std::string>& notes) {
  Table table{file.origin, sheet};
  if (file.bytes.starts_with("\xD0\xCF\x11\xE0"))
    throw InputError(
        file.origin,
        "is an .xls workbook, or one with a password; save it as .xlsx without one, or as CSV");
  if (file.bytes.starts_with("PK\3\4")) {
    read_workbook(std::move(file), table, options, notes);
  } else if (file.worksheet.empty()) {
    read_csv(std::move(file.bytes), table, options, notes);
  } else {
    throw InputError(file.origin, "is no workbook, and so has no sheet " + quote(file.worksheet));
  }
  return table;
}

}  // namespace shiftclass::tables
