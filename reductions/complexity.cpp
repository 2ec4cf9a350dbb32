#include "reductions/complexity.hpp"

#include "lib/io/json_writer.hpp"

namespace shiftclass {
namespace {

Ruling scs_ruling(ScsReason reason) {
  switch (reason) {
    case ScsReason::bipartite:
      return {"polynomial", "paper", "G(S) is bipartite (Lemma 9)"};
    case ScsReason::bipartite_pieces:
      return {"polynomial", "paper",
              "once the time axis is cut, as for S5, each piece is bipartite (Lemma 9)"};
    case ScsReason::triangle_free:
      return {"polynomial", "new theorem",
              "G(S) has no triangle, so that at most two flows decide each piece"};
    default:
      return {"np-complete", "paper", "G(S) has a triangle (Theorem 11 and Lemma 2)"};
  }
}

Ruling mscs_ruling(const Classification& found) {
  if (found.edge) return {"np-hard", "paper", "G(S) has an edge (Theorem 5)"};
  return {"polynomial", "paper", "G(S) has no edge (Lemma 6)"};
}

Ruling equal_values_ruling(const Classification& found) {
  if (!found.edge) return mscs_ruling(found);
  return {"np-hard", "proof in equal-values.md",
          "G(S) has an edge, which also makes it W[1]-hard in the number of jobs dropped"};
}

// Both are for SCD with no limits on the machines.
Ruling scd_ruling(const Classification& found) {
  if (found.triangle) return {"np-hard", "proof in shift-design.md", "G(S) has a triangle"};
  return {"polynomial", "proof in shift-design.md",
          "G(S) has no triangle, so that SCS(S) decides each of the (J + 1)^|S| ways to hire"};
}

Ruling equal_costs_ruling(bool has_triangle) {
  if (has_triangle)
    return {"np-hard", "proof in shift-design.md",
            "the shifts that lie in no other have a triangle"};
  return {"polynomial", "proof in shift-design.md",
          "only the shifts that lie in no other are needed, and they have no triangle"};
}

}  // namespace

std::vector<Complexity> complexities_of(const ShiftSet& set, const Classification& found) {
  const auto among_maximal = maximal_triangle(set);
  const auto list = [](const auto& shifts) {
    return shifts ? std::vector(shifts->begin(), shifts->end()) : std::vector<std::size_t>();
  };
  const auto chain_to = [](Problem problem) { return std::bind_front(hardness_chain, problem); };
  return {
      {"SCS(S)", "scs", scs_ruling(found.scs_reason), "triangle", list(found.triangle),
       chain_to(Problem::scs)},
      {"MSCS(S)", "mscs", mscs_ruling(found), "edge", list(found.edge), chain_to(Problem::mscs)},
      {"MSCS(S) with equal values", "mscs_equal_values", equal_values_ruling(found), "edge",
       list(found.edge),
       [](const ShiftSet& shifts) { return equal_values_hardness_chain(shifts); }},
      {"SCD(S)", "scd", scd_ruling(found), "triangle", list(found.triangle),
       chain_to(Problem::scd)},
      {"SCD(S) with equal costs", "scd_equal_costs", equal_costs_ruling(among_maximal.has_value()),
       "triangle", list(among_maximal), equal_costs_hardness_chain}};
}

std::string classification_json(const ShiftSet& shifts) {
  const Classification found = classify(shifts);
  JsonWriter json;
  const auto positions = [&](const char* key, const auto& some) {
    json.list(key, some, [&](std::size_t z) { json.value(z + 1); });
  };
  json.begin_object();
  for (const Complexity& entry : complexities_of(shifts, found)) {
    json.member(entry.key, entry.ruling.complexity)
        .member(entry.key + "_decided_by", entry.ruling.decided_by)
        .member(entry.key + "_reason", entry.ruling.reason);
    if (!entry.witness.empty()) json.member(entry.key + "_chain", entry.chain(shifts).name);
  }
  if (found.edge) positions("edge", *found.edge);
  if (found.triangle) positions("triangle", *found.triangle);
  if (const auto three = maximal_triangle(shifts)) positions("maximal_triangle", *three);
  json.list("pieces", found.pieces, [&](const PieceWitness& piece) {
    json.begin_object().member("begin", piece.stretch.begin).member("end", piece.stretch.end);
    positions("shifts", piece.shifts);
    positions("left_red", piece.left_red);
    if (piece.seam) json.member("seam_before", *piece.seam);
    if (piece.seam) positions("right_red", piece.right_red);
    json.end_object();
  });
  return json.end_object().take();
}

}  // namespace shiftclass
