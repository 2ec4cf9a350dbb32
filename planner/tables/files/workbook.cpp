#include "planner/tables/files/workbook.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <filesystem>
#include <map>
#include <utility>

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/text.hpp"
#include "planner/tables/files/cell_text.hpp"
#include "planner/tables/words.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass::tables {
namespace {

constexpr std::size_t most_rows = std::size_t{1} << 20;  // As in a spreadsheet.

template <class Number>
std::optional<Number> number_in(std::string_view text) {
  Number number{};
  text = trimmed(text);
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

bool is_true(std::string_view attribute) { return attribute == "1" || attribute == "true"; }

struct Relationship {
  std::string type;
  std::string part;
};

// By id, with each target as a path in the archive.
std::map<std::string, Relationship> relationships_of(Package& package,
                                                     const std::filesystem::path& part) {
  std::map<std::string, Relationship> found;
  package.read(part.parent_path() / "_rels" / (part.filename().string() + ".rels"),
               {[&](const XmlElement& element) {
                 if (element.name != "Relationship") return;
                 const std::string_view type = element["Type"];
                 found[std::string(element["Id"])] = {
                     std::string(type.substr(type.rfind('/') + 1)),
                     (part.parent_path() / element["Target"]).lexically_normal().relative_path()};
               }});
  return found;
}

std::string part_of_type(const std::map<std::string, Relationship>& relationships,
                         std::string_view type) {
  const auto found = std::ranges::find(
      relationships, type, [](const auto& entry) -> std::string_view { return entry.second.type; });
  return found == relationships.end() ? "" : found->second.part;
}

// The runs of a string, without the phonetic guides that may follow them.
class RichText {
 public:
  void open(std::string_view name) { phonetic_ = phonetic_ || name == "rPh"; }
  void close(std::string_view name, std::string_view text) {
    if (name == "rPh") phonetic_ = false;
    if (name == "t" && !phonetic_) text_ += unescaped(text);
  }

  std::string take() { return tidied(std::exchange(text_, {})); }

 private:
  std::string text_;
  bool phonetic_ = false;
};

struct Address {
  std::size_t row = 0;     // From 1.
  std::size_t column = 0;  // From 0.
};

std::optional<Address> address_of(std::string_view text) {
  const std::size_t letters = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  if (letters == 0 || letters > 3) return std::nullopt;
  std::size_t column = 0;
  for (const char letter : text.substr(0, letters)) column = (26 * column) + (letter - 'A' + 1);
  const std::size_t row = number_in<std::size_t>(text.substr(letters)).value_or(0);
  if (row == 0 || row > most_rows || column > most_columns) return std::nullopt;
  return Address{row, column - 1};
}

}  // namespace

class Workbook::SheetReader {
 public:
  SheetReader(const Workbook& book, std::string origin)
      : book_(&book), origin_(std::move(origin)) {}

  void open(const XmlElement& element) {
    inline_.open(element.name);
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
    } else if (element.name == "mergeCell") {
      const auto [first, last] = corners(element["ref"]);
      merge(first, last);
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
      put(next_, std::move(shown), is_number).hidden = hidden_;
    }
    ++next_.column;
  }

  std::vector<TableRow> take() {
    std::vector<TableRow> rows;
    rows.reserve(rows_.size());
    for (auto& [number, row] : rows_) rows.push_back(std::move(row));
    return rows;
  }

 private:
  [[nodiscard]] InputError damage(const std::string& cause) const {
    return {fmt::format("{}: row {}, column {}", origin_, next_.row, next_.column + 1),
            "is damaged: " + cause};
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
    return shown_as(style_ < book_->formats_.size() ? book_->formats_[style_] : NumberFormat{},
                    *value, book_->from_1904_);
  }

  std::string other_value() {
    if (type_ == "inlineStr") return inline_.take();
    if (value_.empty()) return "";
    if (type_ == "b") return is_true(value_) ? "TRUE" : "FALSE";
    if (type_ == "d") return to_nearest_second(trimmed(value_));
    if (type_ != "s") return tidied(unescaped(value_));
    const std::optional<std::size_t> index = number_in<std::size_t>(value_);
    if (!index || *index >= book_->strings_.size())
      throw damage("it names a string that the workbook lacks");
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
  std::vector<std::size_t> array_until_;  // For each column, the last row of an array formula.
  Address next_;                          // This and the rest are of the cell that is being read.
  bool hidden_ = false;
  std::string type_, value_;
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
  package_.read(part, {[&](const XmlElement& element) { text.open(element.name); },
                       [&](std::string_view name, std::string_view content) {
                         text.close(name, content);
                         if (name == "si") strings_.push_back(text.take());
                         if (strings_.size() > limits::json_values)
                           throw InputError(
                               package_.origin(),
                               fmt::format("is past the limit of {} cells", limits::json_values));
                       }});
}

void Workbook::read_styles(const std::string& part) {
  std::map<int, NumberFormat> own;
  std::string list;  // Other lists have elements of the same names.
  package_.read(part, {[&](const XmlElement& element) {
                         if (element.name == "numFmts" || element.name == "cellXfs")
                           list = element.name;
                         const int id = number_in<int>(element["numFmtId"]).value_or(0);
                         if (list == "numFmts" && element.name == "numFmt")
                           own[id] = number_format(id, element["formatCode"]);
                         if (list == "cellXfs" && element.name == "xf")
                           formats_.push_back(own.contains(id) ? own[id] : number_format(id, ""));
                       },
                       [&](std::string_view name, std::string_view) {
                         if (name == list) list.clear();
                       }});
}

std::vector<TableRow> Workbook::rows_of(const Worksheet& sheet) {
  const std::string origin = package_.origin() + ", sheet " + quote(sheet.name);
  SheetReader reader(*this, origin);
  const bool found = package_.read(
      sheet.part,
      {[&](const XmlElement& element) { reader.open(element); },
       [&](std::string_view name, std::string_view text) { reader.close(name, text); }});
  if (!found) throw InputError(origin, "is missing from the workbook");
  return reader.take();
}

}  // namespace shiftclass::tables
