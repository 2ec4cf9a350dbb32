#include "planner/tables/cells/ooxml.hpp"

#include <algorithm>
#include <utility>

#include "planner/tables/cells/cell_text.hpp"
#include "planner/tables/cells/rows.hpp"
#include "planner/tables/cells/text.hpp"

namespace shiftclass::tables {

std::optional<Address> address_of(std::string_view text) {
  const std::size_t letters = text.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ");
  if (letters == 0 || letters > 3) return std::nullopt;
  std::size_t column = 0;
  for (const char letter : text.substr(0, letters)) column = (26 * column) + (letter - 'A' + 1);
  const std::size_t row = number_in<std::size_t>(text.substr(letters)).value_or(0);
  if (row == 0 || row > most_rows || column > most_columns) return std::nullopt;
  return Address{row, column - 1};
}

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

void RichText::open(const XmlElement& element) {
  if (element.name == "rPh") is_phonetic_ = true;
  if (element.name == "strike") is_struck_ = is_on(element);
}

void RichText::close(std::string_view name, std::string_view text) {
  if (name == "rPh") is_phonetic_ = false;
  if (name == "r") is_struck_ = false;
  if (name != "t" || is_phonetic_) return;
  text_.whole += unescaped(text);
  if (is_struck_) text_.struck += unescaped(text);
}

RichText::Text RichText::take() {
  const Text text = std::exchange(text_, {});
  return {tidied(text.whole), tidied(text.struck)};
}

}  // namespace shiftclass::tables
