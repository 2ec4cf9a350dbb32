// The small things that several parts of a workbook have: addresses, rich text and relationships.
#pragma once

#include <charconv>
#include <filesystem>
#include <map>
#include <optional>

#include "lib/model/text.hpp"
#include "planner/archive/package.hpp"

namespace shiftclass::tables {

inline constexpr std::size_t most_rows = std::size_t{1} << 20;  // As in a spreadsheet.

template <class Number>
std::optional<Number> number_in(std::string_view text) {
  Number number{};
  text = trimmed(text);
  const auto [end, error] = std::from_chars(text.begin(), text.end(), number);
  return error == std::errc() && end == text.end() ? std::optional(number) : std::nullopt;
}

inline bool is_true(std::string_view attribute) { return attribute == "1" || attribute == "true"; }

/// A switch such as <strike/>, which is on unless it says otherwise.
inline bool is_on(const XmlElement& element) {
  return element["val"].empty() || is_true(element["val"]);
}

struct Address {
  std::size_t row = 0;     ///< From 1.
  std::size_t column = 0;  ///< From 0.
};

/// Such as "B7".
std::optional<Address> address_of(std::string_view text);

struct Relationship {
  std::string type;
  std::string part;  ///< As a path in the archive.
};

/// By id.
std::map<std::string, Relationship> relationships_of(Package& package,
                                                     const std::filesystem::path& part);
/// The first, or else empty.
std::string part_of_type(const std::map<std::string, Relationship>& relationships,
                         std::string_view type);

/// Joins the runs of a string, without the phonetic guides that may follow them.
class RichText {
 public:
  struct Text {
    std::string whole{};
    std::string struck{};  ///< The runs that are struck through.
  };

  void open(const XmlElement& element);
  void close(std::string_view name, std::string_view text);
  /// Tidied. The next string then begins.
  Text take();

 private:
  Text text_;
  bool is_phonetic_ = false;
  bool is_struck_ = false;
};

}  // namespace shiftclass::tables
