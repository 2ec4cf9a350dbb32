#include "lib/structure/shift_graph.hpp"

#include "lib/model/sorted.hpp"
#include "lib/structure/disjoint_sets.hpp"

namespace shiftclass {

void for_each_edge(const std::vector<Span>& shifts, std::vector<std::size_t> chosen,
                   const std::function<bool(std::size_t, std::size_t)>& visit) {
  std::ranges::stable_sort(chosen, {}, [&](std::size_t z) { return shifts[z].from; });
  auto later = chosen.begin();  // The first shift that begins after x does.
  for (const std::size_t x : chosen) {
    while (later != chosen.end() && shifts[*later].from <= shifts[x].from) ++later;
    for (auto y = later; y != chosen.end() && shifts[*y].from < shifts[x].to; ++y) {
      if (shifts[*y].to != shifts[x].to && !visit(x, *y)) return;
    }
  }
}

std::optional<std::array<std::size_t, 2>> find_edge(const std::vector<Span>& shifts,
                                                    const std::vector<std::size_t>& chosen) {
  std::optional<std::array<std::size_t, 2>> edge;
  for_each_edge(shifts, chosen, [&](std::size_t x, std::size_t y) {
    edge = {x, y};
    return false;
  });
  return edge;
}

// Three shifts at one begin or end are enough, since the other two of a triangle can rule out only
// two of them. Among such shifts, any seven hold a triangle by König's theorem.
std::optional<std::array<std::size_t, 3>> triangle_among(const std::vector<Span>& shifts,
                                                         const std::vector<std::size_t>& on_duty) {
  std::vector<std::size_t> kept;
  for (const std::size_t z : on_duty) {
    const auto count = [&](auto alike) {
      return std::ranges::count_if(
          kept, [&](std::size_t other) { return alike(shifts[other], shifts[z]); });
    };
    if (count(std::equal_to()) > 0 || count([](Span x, Span y) { return x.from == y.from; }) == 3 ||
        count([](Span x, Span y) { return x.to == y.to; }) == 3) {
      continue;
    }
    for (const std::size_t x : kept) {
      for (const std::size_t y : kept) {
        if (adjacent(shifts[x], shifts[y]) && adjacent(shifts[x], shifts[z]) &&
            adjacent(shifts[y], shifts[z])) {
          return {{x, y, z}};
        }
      }
    }
    kept.push_back(z);
  }
  return std::nullopt;
}

std::vector<std::size_t> maximal_shifts(const std::vector<Span>& shifts) {
  const auto key = [&](std::size_t z) { return std::pair(shifts[z].from, -shifts[z].to); };
  std::vector<std::size_t> maximal;
  for (const std::size_t z : indices_by(shifts.size(), key)) {
    if (maximal.empty() || shifts[maximal.back()].to < shifts[z].to) maximal.push_back(z);
  }
  return maximal;
}

std::optional<std::vector<bool>> two_colouring(const std::vector<Span>& shifts,
                                               const std::vector<std::size_t>& chosen) {
  std::vector<Span> spans;
  spans.reserve(chosen.size());
  for (const std::size_t z : chosen) spans.push_back(shifts[z]);
  DisjointSets same(2 * spans.size());  // 2i is the colour of shift i, and 2i + 1 the other one.
  bool bipartite = true;
  for_each_edge(spans, indices(spans.size()), [&](std::size_t x, std::size_t y) {
    same.join(2 * x, (2 * y) + 1);
    same.join((2 * x) + 1, 2 * y);
    return bipartite = same.find(2 * x) != same.find(2 * y);
  });
  if (!bipartite) return std::nullopt;
  std::vector<bool> red(spans.size());
  for (std::size_t i = 0; i < red.size(); ++i) red[i] = same.find(2 * i) < same.find((2 * i) + 1);
  return red;
}

}  // namespace shiftclass
