#pragma once

#include <algorithm>
#include <string>
#include <vector>

namespace shiftclass {

/// "a, b, c and 5 more".
template <class Item, class Text>
std::string listed(const std::vector<Item>& items, Text text_of, std::size_t most = 20) {
  std::string text;
  for (std::size_t k = 0; k < std::min(items.size(), most); ++k)
    text += (k == 0 ? "" : ", ") + text_of(items[k]);
  return items.size() > most ? text + " and " + std::to_string(items.size() - most) + " more"
                             : text;
}

}  // namespace shiftclass
