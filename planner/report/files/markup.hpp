#pragma once

#include <string>
#include <string_view>

#include "lib/model/text.hpp"
#include "planner/rota/notation.hpp"

namespace shiftclass {

/// The text as the content of an element or an attribute, in SVG or HTML.
inline std::string markup_text(std::string_view text) {
  std::string safe = replaced(on_one_line(text), "&", "&amp;");
  for (const auto& [from, to] : {std::pair{"<", "&lt;"}, {">", "&gt;"}, {"\"", "&quot;"}}) {
    safe = replaced(safe, from, to);
  }
  return safe;
}

}  // namespace shiftclass
