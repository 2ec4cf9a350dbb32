#include "planner/tables/cells/workbook.hpp"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/cells/annotations.hpp"
#include "planner/tables/cells/cell_text.hpp"
#include "planner/tables/cells/ooxml.hpp"
#include "planner/tables/cells/text.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {

class Workbook::SheetReader {
 public:
  SheetReader(const Workbook& book, std::string origin)
      : book_(&book), origin_(std::move(origin)) {}

  void open(const XmlElement& element) {
    inline_.open(element);
    if (element.name == "row") {
      next_ = {number_in<std::size_t>(element["r"]).value_or(next_.row + 1), 0};
      hidden_ = is_true(element["hidden"]);
    } else if (element.name == "c") {
      if (!element["r"].empty()) next_ = address(element["r"]);
      type_ = element["t"];
      style_ = number_in<std::size_t>(element["s"]).value_or(0);
      value_.clear();
      has_value_ = has_formula_ = false;
    } else if (element.name == "f") {
      has_formula_ = true;
      if (element["t"] == "array") add_array(element["ref"]);
    } else if (element.name == "col" && is_true(element["hidden"])) {
      const std::size_t last =
          std::min(number_in<std::size_t>(element["max"]).value_or(0), most_columns);
      for (std::size_t c = number_in<std::size_t>(element["min"]).value_or(1); c > 0 && c <= last;
           ++c)
        hidden_columns_.set(c - 1);
    } else if (element.name == "mergeCell") {
      const auto [first, last] = corners(element["ref"]);
      merge(first, last);
    } else if (element.name == "dataValidation") {
      add_popup(element["sqref"], element["prompt"]);
    } else if (element.name == "hyperlink") {
      add_popup(element["ref"], element["tooltip"]);
    }
  }

  void close(std::string_view name, std::string_view text) {
    inline_.close(name, text);
    if (name == "v") {
      value_ = text;
      has_value_ = true;
    }
    if (name != "c") return;
    if (next_.row == 0 || next_.row > most_rows || next_.column >= most_columns)
      throw damage("a cell lies outside the sheet");
    const bool is_number = (type_.empty() || type_ == "n") && !value_.empty();
    if (is_uncalculated()) {
      put(next_, std::string(uncalculated), false).hidden = hidden_;
    } else if (std::string shown = is_number ? number() : other_value(); !shown.empty()) {
      if (style().is_struck) struck_text_ = shown;
      if (!struck_text_.empty()) mark_struck();
      if (struck_text_ == shown) struck_cells_.emplace(next_.row, next_.column);
      put(next_, std::move(shown), is_number).hidden = hidden_;
    }
    struck_text_.clear();
    ++next_.column;
  }

  Grid take() {
    Grid grid{.origin = origin_,
              .from_1904 = book_->from_1904_,
              .marks = {std::move(popups_),
                        {Unread::Kind::text_box, origin_},
                        std::move(struck_),
                        what_is_hidden()},
              .struck = std::move(struck_cells_)};
    grid.rows.reserve(rows_.size());
    for (auto& [number, row] : rows_) grid.rows.push_back(std::move(row));
    return grid;
  }

 private:
  [[nodiscard]] InputError damage(const std::string& cause) const {
    return {fmt::format("{}: row {}, column {}", origin_, next_.row, next_.column + 1),
            "is damaged: " + cause};
  }

  [[nodiscard]] Style style() const {
    return style_ < book_->styles_.size() ? book_->styles_[style_] : Style{};
  }

  // A message that is shown when one of these cells is selected, or pointed at, is a comment.
  void add_popup(std::string_view cells, std::string_view message) {
    const std::string text = tidied(unescaped(message));
    const std::optional<Address> first = address_of(cells.substr(0, cells.find_first_of(": ")));
    if (!text.empty()) popups_.add(first ? first->row : 0, first ? first->column + 1 : 0, text);
  }

  // The cells of one row make one entry.
  void mark_struck() {
    if (std::exchange(struck_row_, next_.row) != next_.row) {
      struck_.add(next_.row, next_.column + 1, struck_text_);
    } else if (struck_.count == struck_.cells.size()) {
      struck_.cells.back().text += ", " + struck_text_;
    }
  }

  // Each hidden row, and the first cell of each hidden column.
  [[nodiscard]] Unread what_is_hidden() const {
    Unread hidden{Unread::Kind::hidden, origin_};
    std::bitset<most_columns> unlisted = hidden_columns_;
    for (const auto& [number, row] : rows_) {
      if (row.hidden) hidden.add(number, 0, text_of(row));
      for (std::size_t c = 0; c < row.cells.size(); ++c) {
        if (!unlisted[c] || row.cells[c].empty()) continue;
        hidden.add(number, c + 1, row.cells[c]);
        unlisted.reset(c);
      }
    }
    return hidden;
  }

  [[nodiscard]] Address address(std::string_view text) const {
    const std::optional<Address> found = address_of(text);
    if (!found) throw damage(quote(text) + " is no cell");
    return *found;
  }

  [[nodiscard]] std::pair<Address, Address> corners(std::string_view range) const {
    return {address(range.substr(0, range.find(':'))), address(range.substr(range.find(':') + 1))};
  }

  // Only the first cell of an array formula holds the formula.
  void add_array(std::string_view range) {
    if (range.empty()) return;
    const auto [first, last] = corners(range);
    array_until_.resize(std::max(array_until_.size(), last.column + 1));
    for (std::size_t c = first.column; c <= last.column; ++c) array_until_[c] = last.row;
  }

  // A program that cannot calculate saves a formula with no value. Or it saves 0 or an empty text,
  // and asks for the workbook to be calculated when it is opened.
  [[nodiscard]] bool is_uncalculated() const {
    const bool is_in_array =
        next_.column < array_until_.size() && next_.row <= array_until_[next_.column];
    if ((!has_formula_ && !is_in_array) || type_ == "inlineStr") return false;
    if (book_->awaits_calculation_ && (value_.empty() || (value_ == "0" && type_ != "s")))
      return true;
    return has_formula_ && (type_ == "str" ? !has_value_ : value_.empty());
  }

  [[nodiscard]] std::string number() const {
    const std::optional<double> value = number_in<double>(value_);
    if (!value || !std::isfinite(*value)) throw damage(quote(value_) + " is no number");
    return shown_as(style().format, *value, book_->from_1904_);
  }

  std::string other_value() {
    if (type_ == "inlineStr") {
      RichText::Text text = inline_.take();
      struck_text_ = std::move(text.struck);
      return std::move(text.whole);
    }
    if (value_.empty()) return "";
    if (type_ == "b") return is_true(value_) ? "TRUE" : "FALSE";
    if (type_ == "d") return to_nearest_second(trimmed(value_));
    if (type_ != "s") return tidied(unescaped(value_));
    const std::optional<std::size_t> index = number_in<std::size_t>(value_);
    if (!index || *index >= book_->strings_.size())
      throw damage("it names a string that the workbook lacks");
    if (const auto runs = book_->struck_runs_.find(*index); runs != book_->struck_runs_.end())
      struck_text_ = runs->second;
    return book_->strings_[*index];
  }

  void require_within_limits(std::size_t cells, std::size_t bytes) const {
    if (cells > limits::json_values || bytes > limits::unpacked_bytes) {
      throw InputError(origin_, fmt::format("is past the limit of {} cells, or {} MiB of text",
                                            limits::json_values, limits::unpacked_bytes >> 20));
    }
  }

  // A shared string or a merged range makes much of a few bytes, so that the text is counted too.
  TableRow& put(Address at, std::string text, bool typed) {
    TableRow& row = rows_.try_emplace(at.row, TableRow{at.row}).first->second;
    const std::size_t width = std::max(row.cells.size(), at.column + 1);
    cells_ += std::max<std::size_t>(1, width - row.cells.size());
    bytes_ += text.size();
    require_within_limits(cells_, bytes_);
    row.cells.resize(width);
    row.typed.resize(width);
    row.cells[at.column] = std::move(text);
    row.typed[at.column] = typed;
    return row;
  }

  void merge(Address first, Address last) {
    const auto found = rows_.find(first.row);
    if (found == rows_.end() || first.column >= found->second.cells.size()) return;
    TableRow& row = found->second;
    const std::string text = row.cells[first.column];
    if (text.empty()) return;
    if (first.column < last.column &&
        std::ranges::count(row.cells, "") + 1 == std::ssize(row.cells)) {
      row.is_banner = true;
      return;
    }
    const bool typed = row.typed[first.column];
    // A few bytes can merge a whole sheet, which is refused before it takes the memory.
    if (first.row <= last.row)
      require_within_limits((last.row - first.row + 1) * (last.column + 1), 0);
    for (std::size_t r = first.row; r <= last.row; ++r) {
      for (std::size_t c = first.column; c <= last.column; ++c) put({r, c}, text, typed);
    }
  }

  const Workbook* book_;
  std::string origin_;
  std::map<std::size_t, TableRow> rows_;
  std::size_t cells_ = 0;
  std::size_t bytes_ = 0;
  Unread struck_{Unread::Kind::struck, origin_};
  Unread popups_{Unread::Kind::comment, origin_};
  std::set<CellPlace> struck_cells_;
  std::size_t struck_row_ = 0;
  std::bitset<most_columns> hidden_columns_;
  std::vector<std::size_t> array_until_;  // For each column, the last row of an array formula.
  Address next_;                          // This and the rest are of the cell that is being read.
  bool hidden_ = false;
  std::string type_, value_, struck_text_;
  std::size_t style_ = 0;
  bool has_value_ = false;
  bool has_formula_ = false;
  RichText inline_;
};

Workbook::Workbook(std::string bytes, std::string origin)
    : package_(std::move(bytes), std::move(origin)) {
  const std::string main = part_of_type(relationships_of(package_, ""), "officeDocument");
  const std::map<std::string, Relationship> parts = relationships_of(package_, main);
  const auto take = [&](const XmlElement& element) {
    if (element.name == "workbookPr") from_1904_ = from_1904_ || is_true(element["date1904"]);
    if (element.name == "calcPr") awaits_calculation_ = is_true(element["fullCalcOnLoad"]);
    if (element.name != "sheet") return;
    const auto part = parts.find(std::string(element["id"]));
    if (part == parts.end() || part->second.type != "worksheet") return;
    sheets_.push_back({unescaped(element["name"]), part->second.part,
                       !element["state"].empty() && element["state"] != "visible"});
  };
  if (main.ends_with(".xml")) package_.read(main, {take});
  if (sheets_.empty())
    throw InputError(package_.origin(),
                     "is an archive, and no .xlsx workbook; save it as .xlsx or as CSV");
  read_strings(part_of_type(parts, "sharedStrings"));
  read_styles(part_of_type(parts, "styles"));
}

void Workbook::read_strings(const std::string& part) {
  RichText text;
  package_.read(part, {[&](const XmlElement& element) { text.open(element); },
                       [&](std::string_view name, std::string_view content) {
                         text.close(name, content);
                         if (name != "si") return;
                         auto [whole, struck] = text.take();
                         if (!struck.empty()) struck_runs_[strings_.size()] = std::move(struck);
                         strings_.push_back(std::move(whole));
                         if (strings_.size() > limits::json_values)
                           throw InputError(
                               package_.origin(),
                               fmt::format("is past the limit of {} cells", limits::json_values));
                       }});
}

void Workbook::read_styles(const std::string& part) {
  std::map<int, NumberFormat> own;
  std::vector<bool> struck_fonts;
  std::string list;  // Other lists have elements of the same names.
  const auto open = [&](const XmlElement& element) {
    if (element.name == "numFmts" || element.name == "fonts" || element.name == "cellXfs")
      list = element.name;
    const int id = number_in<int>(element["numFmtId"]).value_or(0);
    if (list == "numFmts" && element.name == "numFmt")
      own[id] = number_format(id, element["formatCode"]);
    if (list == "fonts" && element.name == "font") struck_fonts.push_back(false);
    if (list == "fonts" && element.name == "strike" && !struck_fonts.empty())
      struck_fonts.back() = is_on(element);
    if (list != "cellXfs" || element.name != "xf") return;
    const std::size_t font = number_in<std::size_t>(element["fontId"]).value_or(0);
    styles_.push_back({own.contains(id) ? own[id] : number_format(id, ""),
                       font < struck_fonts.size() && struck_fonts[font]});
  };
  package_.read(part, {open, [&](std::string_view name, std::string_view) {
                         if (name == list) list.clear();
                       }});
}

std::string Workbook::origin_of(const Worksheet& sheet) const {
  return package_.origin() + ", sheet " + quote(sheet.name);
}

Grid Workbook::read(const Worksheet& sheet) {
  const std::string origin = origin_of(sheet);
  SheetReader reader(*this, origin);
  const bool found = package_.read(
      sheet.part,
      {[&](const XmlElement& element) { reader.open(element); },
       [&](std::string_view name, std::string_view text) { reader.close(name, text); }});
  if (!found) throw InputError(origin, "is missing from the workbook");
  Grid grid = reader.take();
  grid.sheet = sheet.name;
  read_annotations(package_, sheet.part, grid.marks[0], grid.marks[1]);
  std::erase_if(grid.marks, [](const Unread& marks) { return marks.count == 0; });
  return grid;
}

}  // namespace shiftclass::tables
