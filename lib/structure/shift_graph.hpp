// The graph G(S), on the spans of the shifts. Each function looks at the `chosen` shifts only.
#pragma once

#include <array>
#include <functional>
#include <optional>
#include <vector>

#include "lib/structure/axis.hpp"

namespace shiftclass {

inline bool adjacent(Span x, Span y) {
  return x.from < y.to && y.from < x.to && x.from != y.from && x.to != y.to;
}

/// Calls `visit` for each edge, until it returns false.
void for_each_edge(const std::vector<Span>& shifts, std::vector<std::size_t> chosen,
                   const std::function<bool(std::size_t, std::size_t)>& visit);

std::optional<std::array<std::size_t, 2>> find_edge(const std::vector<Span>& shifts,
                                                    const std::vector<std::size_t>& chosen);

/// A triangle among shifts that share an instant.
std::optional<std::array<std::size_t, 3>> triangle_among(const std::vector<Span>& shifts,
                                                         const std::vector<std::size_t>& on_duty);

/// The shifts that lie in no other, in order of their begins, which is that of their ends. Of equal
/// ones it takes the first.
std::vector<std::size_t> maximal_shifts(const std::vector<Span>& shifts);

/// Whether each chosen shift is red, so that no edge has one colour; or nothing, if G(S) is not
/// bipartite.
std::optional<std::vector<bool>> two_colouring(const std::vector<Span>& shifts,
                                               const std::vector<std::size_t>& chosen);

}  // namespace shiftclass
