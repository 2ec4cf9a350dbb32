// All sets of N shifts, up to Lemmas 3 and 4. Mirror images count apart.
#pragma once

#include <cstdint>
#include <functional>
#include <string_view>
#include <vector>

#include "shiftclass/shift_set.hpp"

namespace shiftclass {

inline constexpr int largest_census = 8;

/// By its graph: with a triangle, bipartite, or neither.
enum class SetKind : std::uint8_t { triangle, bipartite, other };

SetKind kind_of(const ShiftSet& shifts);

/// Visits each set once, in canonical form, with no end equal to a begin.
void for_each_shift_set(int shifts, const std::function<void(const ShiftSet&)>& visit);

/// Visits the sets of one kind: "all", "triangle", "bipartite", "other" or "triangle-free".
void for_each_shift_set(int shifts, std::string_view kind,
                        const std::function<void(const ShiftSet&)>& visit);
std::vector<ShiftSet> census_class(int shifts, std::string_view kind);

}  // namespace shiftclass
