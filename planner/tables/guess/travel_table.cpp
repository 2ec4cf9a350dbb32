#include "planner/tables/guess/travel_table.hpp"

#include <span>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/text.hpp"
#include "planner/tables/formats/lengths.hpp"
#include "planner/tables/guess/guess.hpp"
#include "planner/tables/guess/lists.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

const Grid& grid_of_travel(TableFile& file, const std::string& worksheet) {
  if (!file.is_workbook()) {
    const auto cells_with = [&](char delimiter) {
      std::size_t cells = 0;
      for (const TableRow& row : file.first_rows(delimiter, 20))
        cells += row.cells.size() > 2 ? 1 : 0;
      return cells;
    };
    // A comma may also be a decimal mark, or part of an address, and so comes last.
    return file.csv(std::ranges::max({'\t', ';', '|', ','}, {}, cells_with), limits::jobs);
  }
  if (const Workbook::Worksheet* sheet =
          file.find_sheet(worksheet.empty() && file.sheets().size() == 1 ? "1" : worksheet))
    return file.sheet(*sheet);
  throw InputError(file.origin(),
                   "--travel-sheet must name one of its sheets: " + file.sheet_names());
}

class TravelReader {
 public:
  explicit TravelReader(const Grid& grid)
      : grid_(&grid), found_{.origin = grid.origin, .unread = grid.marks} {}

  TravelFile read() && {
    const std::span<const TableRow> rows = grid_->rows;
    const auto header =
        std::ranges::find_if(rows, [](const TableRow& row) { return filled_cells(row) > 1; });
    if (header == rows.end())
      throw InputError(
          grid_->origin,
          "is neither a matrix of places, nor a list with the columns From, To and Minutes");
    take_unit(grid_->sheet);
    Unread titles{Unread::Kind::row, grid_->origin};
    for (const TableRow& row : std::span(rows.begin(), header)) {
      titles.add(row.number, 0, text_of(row));
      take_unit(text_of(row));
    }
    if (titles.count > 0) found_.unread.push_back(std::move(titles));
    const auto column_for = [&](const char* list) -> std::optional<std::size_t> {
      const auto own = std::ranges::find_if(
          header->cells, [&](const std::string& cell) { return is_one_of(cell, list); });
      return own == header->cells.end() ? std::nullopt : std::optional(own - header->cells.begin());
    };
    const std::optional<std::size_t> from = column_for("[place at the start]");
    const std::optional<std::size_t> to = column_for("[place at the end]");
    from&& to ? read_list(*header, *from, *to, {header + 1, rows.end()})
              : read_matrix(*header, {header + 1, rows.end()});
    found_.lacks_a_unit = has_bare_numbers_ && !has_unit_;
    return std::move(found_);
  }

 private:
  [[noreturn]] void refuse(const TableRow& row, std::size_t column,
                           const std::string& cause) const {
    throw InputError(fmt::format("{}: row {}, column {}", grid_->origin, row.number, column + 1),
                     cause);
  }

  static std::string_view cell(const TableRow& row, std::size_t column) {
    return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
  }

  // Returns whether the text names one.
  bool take_unit(std::string_view text) {
    const std::array<std::tuple<const char*, Rational, bool>, 6> units = {
        {{"[term minutes]", 1, false},
         {"[unit of hours]", 60, false},
         {"[unit of seconds]", {1, 60}, false},
         {"[kilometres]", 1, true},
         {"[miles]", {1'609'344, 1'000'000}, true},
         {"[metres]", {1, 1000}, true}}};
    for (const auto& [list, size, is_distance] : units) {
      if (!has_word(text, list) && (size != 1 || is_distance || !has_word(text, "[least]")))
        continue;
      std::tie(unit_, found_.has_distances, has_unit_) = std::tuple(size, is_distance, true);
      return true;
    }
    if (has_word(text, "[distance]") && !has_unit_)
      throw InputError(grid_->origin,
                       quote(text) + " names no unit; write km, miles or metres there");
    return false;
  }

  [[nodiscard]] Rational number(const TableRow& row, std::size_t column) const {
    std::string_view text = cell(row, column);
    const std::size_t digits = text.find_first_of("0123456789");
    if (digits != std::string_view::npos && digits > 0 &&
        is_currency_sign(trimmed(text.substr(0, digits))))
      text.remove_prefix(digits);
    const std::size_t mark = text.find_first_of(".,");
    const bool is_typed = column < row.typed.size() && row.typed[column];
    const bool may_group = !is_typed && mark != std::string_view::npos && mark + 4 == text.size() &&
                           text[0] != '0' && (text[mark] == ',' || grid_->delimiter == ';');
    if (may_group)
      refuse(
          row, column,
          quote(text) +
              " may be thousands or a decimal; write it without the mark, or with fewer decimals");
    try {
      if (Rational amount = Rational::parse(replaced(text, ",", ".")); amount >= 0) return amount;
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): the next message says more.
    }
    refuse(row, column,
           quote(cell(row, column)) +
               " is not a number from 0 up, or a length of time; 'no' says that there is no way");
  }

  // An empty cell, or a dash, says nothing of its pair.
  void add(const TableRow& row, std::size_t column, std::string_view from, std::string_view to,
           const Rational& cost) {
    const std::string_view text = cell(row, column);
    std::pair way(folded(from), folded(to));
    found_.places.insert({way.first, way.second});
    if (text.empty() || text == "-" || text == "\u2013" || text == "\u2014") return;
    if (way.first.empty() || way.second.empty())
      refuse(row, column, "has no name of a place to go with it");
    if (is_one_of(text, "[no way]")) {
      if (way.first != way.second) found_.barred.insert(std::move(way));
      return;
    }
    const std::optional<Rational> length =
        found_.has_distances ? std::nullopt : read_length(text, spelling_);
    if (length && has_unit_ && unit_ < 60 && text.find(':') != std::string_view::npos &&
        *length >= 60)
      refuse(row, column,
             quote(text) +
                 " may be hours and minutes, or minutes and seconds; write it as a number in the "
                 "unit of the heading");
    has_bare_numbers_ |= !length;
    const Trip trip{length ? *length : number(row, column) * unit_, cost};
    const auto [known, is_new] = seen_.try_emplace(way, found_.ways.size());
    if (is_new) found_.ways.push_back({std::move(way.first), std::move(way.second), trip});
    if (found_.ways[known->second].trip != trip)
      refuse(row, column,
             fmt::format("the way from {} to {} is given before, and differently", quote(from),
                         quote(to)));
  }

  void read_list(const TableRow& header, std::size_t from, std::size_t to,
                 std::span<const TableRow> rows) {
    std::optional<std::size_t> time;
    std::optional<std::size_t> distance;
    std::optional<std::size_t> cost;
    for (std::size_t k = 0; k < header.cells.size(); ++k) {
      const std::string& heading = header.cells[k];
      const bool is_distance =
          std::ranges::any_of(std::array{"[distance]", "[kilometres]", "[miles]", "[metres]"},
                              [&](const char* list) { return has_word(heading, list); });
      if (k == from || k == to) continue;
      std::optional<std::size_t>* own =
          has_word(heading, "[cost]") ? &cost : (is_distance ? &distance : &time);
      if (own == &time && !has_word(heading, "[time of a trip]")) continue;
      if (*own)
        refuse(header, k,
               quote(heading) + " says the same as " + quote(header.cells[**own]) +
                   "; take one of them out");
      *own = k;
    }
    if (!time && !distance)
      refuse(header, header.cells.size() - 1,
             "there is no column of times, such as Minutes, or of distances, such as km");
    const std::size_t measure = time ? *time : *distance;
    take_unit(header.cells[measure]);
    std::map<std::size_t, Unread> others;
    for (const TableRow& row : rows) {
      add(row, measure, cell(row, from), cell(row, to),
          cost && !cell(row, *cost).empty() ? number(row, *cost) : 0);
      for (std::size_t k = 0; k < row.cells.size(); ++k) {
        const bool is_used =
            k == measure || k == cost || ((k == from || k == to) && !cell(row, measure).empty());
        if (is_used || row.cells[k].empty()) continue;
        others
            .try_emplace(
                k, Unread{Unread::Kind::column, fmt::format("{}, column {} ({})", grid_->origin,
                                                            k + 1, quote(cell(header, k)))})
            .first->second.add(row.number, k + 1, row.cells[k]);
      }
    }
    for (auto& [k, unread] : others) found_.unread.push_back(std::move(unread));
  }

  void read_matrix(const TableRow& header, std::span<const TableRow> rows) {
    // The names of the rows stand in the first column that has anything.
    std::size_t names = header.cells.size();
    for (const TableRow& row : rows)
      names = std::min<std::size_t>(names, &first_text(row) - row.cells.data());
    const std::string_view corner = cell(header, names);
    if (!take_unit(corner) && has_word(corner, "[cost]"))
      refuse(header, names,
             "a matrix holds times or distances; costs go in a list, beside From, To and Minutes");
    // "To \ From" has the destinations down the side.
    const std::vector<std::string> words = words_of(corner);
    const bool is_transposed =
        has_word(corner, "[place at the start]") && is_among(words.front(), "[place at the end]");
    std::set<std::string> across;
    for (std::size_t k = names + 1; k < header.cells.size(); ++k)
      across.insert(folded(header.cells[k]));
    if (std::ranges::none_of(
            rows, [&](const TableRow& row) { return across.contains(folded(cell(row, names))); }))
      refuse(header, 0,
             "no place heads both a row and a column, as in a matrix, and there are no columns "
             "From and To, as in a list");
    for (const TableRow& row : rows) {
      for (std::size_t k = names + 1; k < row.cells.size(); ++k)
        is_transposed ? add(row, k, cell(header, k), cell(row, names), 0)
                      : add(row, k, cell(row, names), cell(header, k), 0);
      if (row.cells.size() == names + 1 && !across.contains(folded(row.cells[names])))
        found_.unread.emplace_back(Unread{Unread::Kind::row, grid_->origin})
            .add(row.number, 0, text_of(row));
    }
    found_.notes.push_back(fmt::format("{}: a matrix, from the place of each {} to that of each {}",
                                       grid_->origin, is_transposed ? "column" : "row",
                                       is_transposed ? "row" : "column"));
  }

  const Grid* grid_;
  TravelFile found_;
  Spelling spelling_ = english_spelling();
  std::map<std::pair<std::string, std::string>, std::size_t> seen_;
  Rational unit_ = 1;
  bool has_unit_ = false;
  bool has_bare_numbers_ = false;
};

}  // namespace

TravelFile read_travel_file(SheetFile file, const std::string& encoding) {
  std::vector<std::string> notes;
  const std::string worksheet = file.worksheet;
  TableFile opened(std::move(file), encoding, notes);
  TravelFile found = TravelReader(grid_of_travel(opened, worksheet)).read();
  found.notes.insert(found.notes.end(), notes.begin(), notes.end());
  return found;
}

}  // namespace shiftclass::tables
