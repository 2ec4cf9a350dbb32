#include "planner/tables/guess/sheets.hpp"

#include <fmt/core.h>

#include "lib/model/text.hpp"
#include "planner/tables/guess/codes.hpp"
#include "planner/tables/guess/languages.hpp"
#include "planner/tables/read/table.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

Draft blank_draft(const Grid& grid, std::span<const TableRow> rows, const Search& search) {
  Draft table;
  table.origin = grid.origin;
  table.sheet = sheet_of(search.kind);
  table.of_absences = search.kind == Rows::absences;
  table.delimiter = grid.delimiter;
  table.from_1904 = grid.from_1904;
  table.options = search.options;
  table.given_words = words_given(*search.options);
  table.grid = &grid;
  table.set_spelling(likely_spelling(rows, *search.options));
  if (!table.of_absences) find_codes(table, rows, search.files, search.of_jobs);
  return table;
}

// The one that gives the best header, or failing that the most cells.
char delimiter_of(const TableFile& file, const Search& search) {
  char best = ',';
  std::tuple<bool, Header::Merit, std::size_t> most;
  for (const char delimiter : {',', ';', '\t', '|'}) {
    const Grid start{.origin = file.origin(),
                     .delimiter = delimiter,
                     .rows = file.first_rows(delimiter, most_title_rows + sample_rows)};
    std::size_t cells = 0;
    for (const TableRow& row : start.rows) cells += row.cells.size();
    if (delimiter != ',' && cells == start.rows.size() && std::get<0>(most) &&
        std::get<2>(most) > 1)
      continue;
    std::optional<Header> header = find_header(start.rows, blank_draft(start, start.rows, search));
    // With the wrong delimiter, the first column is the whole line.
    if (header && header->columns.size() == 1 && header->columns[0].given &&
        header->columns[0].heading.find_first_of(",;|\t") != std::string::npos)
      header.reset();
    const auto merit = header ? std::tuple(true, header->merit, header->columns.size())
                              : std::tuple(false, Header::Merit{}, cells);
    if (merit > most) most = merit, best = delimiter;
  }
  // A row that is too wide may be why no header is found.
  for (const char delimiter : {',', ';', '\t', '|'}) {
    if (!std::get<0>(most)) static_cast<void>(file.first_rows(delimiter, most_title_rows, true));
  }
  return best;
}

// Whether a sheet's name says that it is for this table, for the other, or neither.
std::optional<bool> name_suits(const std::string& name, Sheet sheet) {
  const bool of_jobs = has_word(name, "[sheet of jobs]");
  const bool of_staff =
      has_word(name, "[sheet of staff]") || has_word(name, "[groups]") || has_word(name, "[posts]");
  return of_jobs == of_staff ? std::nullopt : std::optional(of_jobs == (sheet == Sheet::jobs));
}

Located choose_sheet(TableFile& file, const Search& search, const std::string& option) {
  std::vector<Located> choices;
  for (const Workbook::Worksheet& worksheet : file.sheets()) {
    if (worksheet.hidden || is_set_aside(worksheet.name, search.options->ignored_sheets)) continue;
    const Grid& grid = file.sheet(worksheet);
    choices.push_back(locate_in(grid, grid.rows, search));
  }
  const auto keep = [&](auto test) {
    if (std::ranges::any_of(choices, test)) std::erase_if(choices, std::not_fn(test));
  };
  std::set<const Grid*> legends;
  for (const Located& own : choices) {
    if (own.header && own.header->merit.explains_others && own.blank.legend_grid != own.blank.grid)
      legends.insert(own.blank.legend_grid);
  }
  keep([&](const Located& own) { return own.blank.grid != search.of_jobs && !own.rows.empty(); });
  keep([](const Located& own) { return !has_word(own.blank.grid->sheet, "[sheet of codes]"); });
  keep([](const Located& own) { return own.header.has_value(); });
  keep([&](const Located& own) {
    return name_suits(own.blank.grid->sheet, sheet_of(search.kind)) != false;
  });
  keep([&](const Located& own) {
    return !legends.contains(own.blank.grid) &&
           has_word(own.blank.grid->sheet, "[absence]") == (search.kind == Rows::absences);
  });
  keep([&](const Located& own) {
    return name_suits(own.blank.grid->sheet, sheet_of(search.kind)) == true;
  });
  keep([](const Located& own) { return own.header && own.header->merit.has_times; });
  if (choices.size() == 1 || (!choices.empty() && !choices[0].header)) return std::move(choices[0]);
  throw InputError(file.origin(),
                   fmt::format("has several sheets that could be meant; {} takes one of {}", option,
                               file.sheet_names()));
}

}  // namespace

Located locate_in(const Grid& grid, std::span<const TableRow> rows, const Search& search) {
  Located found{blank_draft(grid, rows, search), rows};
  found.header = find_header(rows, found.blank);
  return found;
}

Located locate(TableFile& file, const std::string& wanted, const Search& search) {
  if (!file.is_workbook()) {
    const Grid& grid = file.csv(delimiter_of(file, search), row_limit(sheet_of(search.kind)));
    Located found = locate_in(grid, grid.rows, search);
    found.blank.plan.delimiter = grid.delimiter;
    return found;
  }
  const std::string option = fmt::format("--{}-sheet", name_of(search.kind));
  const Workbook::Worksheet* named = wanted.empty() ? nullptr : file.find_sheet(wanted);
  if (!wanted.empty() && named == nullptr)
    throw InputError(file.origin(), fmt::format("has no sheet {}; {} takes one of {}",
                                                quote(wanted), option, file.sheet_names()));
  Located found = named != nullptr ? locate_in(file.sheet(*named), file.sheet(*named).rows, search)
                                   : choose_sheet(file, search, option);
  if (file.sheets().size() > 1) found.blank.plan.sheet = found.blank.grid->sheet;
  return found;
}

}  // namespace shiftclass::tables
