#include "lib/export/dot.hpp"

#include <fmt/core.h>

#include "lib/model/limits.hpp"
#include "lib/model/sorted.hpp"
#include "lib/model/text.hpp"
#include "lib/structure/shift_graph.hpp"
#include "shiftclass/error.hpp"

namespace shiftclass {

std::string to_dot(const ShiftSet& shifts, const std::vector<std::string>& labels) {
  std::string text = "graph G {\n";
  for (std::size_t z = 0; z < shifts.size(); ++z) {
    // Graphviz reads escapes and character entities in a label.
    const std::string label =
        replaced(replaced(replaced(labels[z], "\\", "\\\\"), "\"", "\\\""), "&", "&amp;");
    text += fmt::format("  {} [label=\"{}\"];\n", z + 1, label);
  }
  for_each_edge(
      rank_times(shifts).shifts, indices(shifts.size()), [&](std::size_t x, std::size_t y) {
        text += fmt::format("  {} -- {};\n", x + 1, y + 1);
        if (text.size() > limits::file_bytes)
          throw InputError("G(S)", "has too many edges for the limit on the size of a file");
        return true;
      });
  return text + "}\n";
}

}  // namespace shiftclass
