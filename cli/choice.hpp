// Choosing claims or statements by their names.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "cli/verb.hpp"
#include "lib/io/files.hpp"
#include "lib/model/text.hpp"

namespace shiftclass::cli {

/// All of them if no name is given. `otherwise(name)` makes one that is not listed, or throws.
template <class Item, class Otherwise>
std::vector<Item> chosen_by_name(std::vector<Item> all, const std::vector<std::string>& names,
                                 Otherwise otherwise) {
  if (names.empty()) return all;
  std::vector<Item> chosen;
  for (const std::string& name : names) {
    const auto found = std::ranges::find(all, name, &Item::name);
    chosen.push_back(found != all.end() ? *found : otherwise(name));
  }
  return chosen;
}

/// What --list does.
template <class Item>
Exit list_names(const std::vector<Item>& items) {
  std::string names;
  for (const Item& item : items) names += printable(item.name) + "\n";
  write_file("-", names);
  return answered;
}

}  // namespace shiftclass::cli
