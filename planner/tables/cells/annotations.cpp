#include "planner/tables/cells/annotations.hpp"

#include <set>

#include "planner/tables/cells/cell_text.hpp"
#include "planner/tables/cells/ooxml.hpp"
#include "planner/tables/cells/text.hpp"

namespace shiftclass::tables {
namespace {

// Calls `take(ref, text)` for each element named `item`, with the text of all the elements named
// `run` in it. A paragraph ends with a space.
void for_each_text(Package& package, const std::string& part, std::string_view item,
                   std::string_view run,
                   const std::function<void(const std::string&, const std::string&)>& take) {
  std::string ref;
  std::string text;
  package.read(part, {[&](const XmlElement& element) {
                        if (element.name == item) ref = element["ref"];
                      },
                      [&](std::string_view name, std::string_view content) {
                        if (name == run) text += unescaped(content);
                        if (name == "p") text += ' ';
                        if (name != item) return;
                        if (const std::string whole = tidied(text); !whole.empty())
                          take(ref, whole);
                        text.clear();
                      }});
}

}  // namespace

void read_annotations(Package& package, const std::string& sheet_part, Unread& comments,
                      Unread& text_boxes) {
  const std::map<std::string, Relationship> parts = relationships_of(package, sheet_part);
  const auto add_comment = [&](const std::string& ref, const std::string& text) {
    const std::optional<Address> cell = address_of(ref);
    comments.add(cell ? cell->row : 0, cell ? cell->column + 1 : 0, text);
  };
  // Each thread is repeated as a note, with a long preamble, for programs that have no threads.
  std::set<std::string> threads;
  for_each_text(package, part_of_type(parts, "threadedComment"), "threadedComment", "text",
                [&](const std::string& ref, const std::string& text) {
                  threads.insert(ref);
                  add_comment(ref, text);
                });
  for_each_text(package, part_of_type(parts, "comments"), "comment", "t",
                [&](const std::string& ref, const std::string& text) {
                  if (!threads.contains(ref)) add_comment(ref, text);
                });
  for_each_text(package, part_of_type(parts, "drawing"), "txBody", "t",
                [&](const std::string&, const std::string& text) { text_boxes.add(0, 0, text); });
}

}  // namespace shiftclass::tables
