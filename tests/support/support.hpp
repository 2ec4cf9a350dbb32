#pragma once

#include <cctype>
#include <string>
#include <vector>

#include <gmock/gmock.h>

#include "shiftclass/error.hpp"
#include "shiftclass/shift_set.hpp"

namespace shiftclass {

using testing::ElementsAre;
using testing::HasSubstr;

/// The message of the InputError that `action` throws.
template <class Action>
std::string refusal(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "(nothing was refused)";
}

inline Instance instance_of(Problem problem, const ShiftSet& shifts,
                            const std::vector<std::int64_t>& machines, const ShiftSet& jobs) {
  Instance instance{problem};
  for (std::size_t z = 0; z < shifts.size(); ++z)
    instance.shifts.push_back({"", shifts[z].begin, shifts[z].end, machines[z]});
  for (const Interval& job : jobs) instance.jobs.push_back({"", job.begin, job.end});
  name_the_unnamed(instance);
  return instance;
}

/// The example of the paper's Section 3.
inline N3dm paper_example() {
  return {{{1, 8}, {1, 4}, {3, 8}}, {{1, 8}, {1, 4}, {1, 2}}, {{1, 4}, {3, 8}, {3, 4}}};
}

/// As GoogleTest allows in a name.
inline std::string test_name(const testing::TestParamInfo<std::string>& info) {
  std::string name = info.param;
  std::ranges::replace_if(
      name, [](char c) { return std::isalnum(static_cast<unsigned char>(c)) == 0; }, '_');
  return name;
}

template <class Named>
std::vector<std::string> names_of(const std::vector<Named>& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const Named& item : items) names.push_back(item.name);
  return names;
}

}  // namespace shiftclass
