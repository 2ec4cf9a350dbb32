#include "shiftclass/classify.hpp"

#include <algorithm>
#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "lib/export/dot.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json_writer.hpp"

namespace shiftclass::cli {
namespace {

struct ClassifyArguments {
  std::string set, dot;
  bool json = false;
};

struct Ruling {
  const char* complexity;
  const char* decided_by;
  const char* reason;
};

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

// A problem as the text and the JSON have it. It has a chain from N3DM or SAT if it is hard.
struct Entry {
  const char* title;
  std::string key;
  Ruling ruling;
  const char* witness_name;
  std::vector<std::size_t> witness;
  std::function<Reduction(const ShiftSet&)> chain;
};

std::vector<Entry> entries_of(const ShiftSet& set, const Classification& found) {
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

template <class Indices>
std::string names_of(const NamedSet& set, const Indices& shifts) {
  std::string text;
  for (const std::size_t z : shifts) text += (text.empty() ? "" : ", ") + set.names[z];
  return text.empty() ? "none" : text;
}

std::string pieces_text(const NamedSet& set, const Classification& found) {
  constexpr std::size_t most_shown = 10;
  std::string text =
      found.pieces.empty()
          ? "  Counting decides: the shifts on duty always share a begin or an end.\n"
          : "";
  for (std::size_t k = 0; k < std::min(found.pieces.size(), most_shown); ++k) {
    const PieceWitness& piece = found.pieces[k];
    text += fmt::format("  piece {}: {}\n", k + 1, names_of(set, piece.shifts));
    if (!piece.seam) {
      text +=
          fmt::format("    no seam; red, and the others blue: {}\n", names_of(set, piece.left_red));
      continue;
    }
    const auto opener = std::ranges::find(piece.shifts, *piece.seam,
                                          [&](std::size_t z) { return set.shifts[z].begin; });
    text += fmt::format(
        "    seam: just before {} begins\n    red on its left: {}\n    red on its right: {}\n",
        set.names[*opener], names_of(set, piece.left_red), names_of(set, piece.right_red));
  }
  if (found.pieces.size() > most_shown)
    text +=
        fmt::format("  and {} more pieces, which --json lists\n", found.pieces.size() - most_shown);
  return text;
}

std::string witness_text(const Entry& entry, const NamedSet& set, const std::string& argument) {
  const Reduction reduction = entry.chain(set.shifts);
  const bool is_from_sat = reduction.sources.front() == Problem::sat;
  std::string chain = reduction.name;
  if (chain.size() > 200) chain = chain.substr(0, chain.rfind(':')) + ":SET";
  std::string name = "hard-" + entry.key;
  std::ranges::replace(name, '_', '-');
  return fmt::format("  {:<11}{}\n  {:<11}{}\n  run it:    shiftclass reduce {} {}\n",
                     std::string(entry.witness_name) + ":", names_of(set, entry.witness),
                     is_from_sat ? "from SAT:" : "from N3DM:", chain,
                     shell_word(name + ":" + (argument == "-" ? "SET" : argument)),
                     is_from_sat ? "formula.cnf" : "n3dm.json");
}

std::string classification_text(const NamedSet& set, const Classification& found,
                                const std::string& argument) {
  std::string text;
  for (const Entry& entry : entries_of(set.shifts, found)) {
    text += fmt::format("{}: {}, by the {}: {}\n", entry.title, entry.ruling.complexity,
                        entry.ruling.decided_by, entry.ruling.reason);
    if (!entry.witness.empty()) text += witness_text(entry, set, argument);
    if (entry.witness.empty() && entry.key == "scs") text += pieces_text(set, found);
  }
  return text + "SCD is meant with no limits on the machines.\n";
}

std::string classification_json(const NamedSet& set, const Classification& found) {
  JsonWriter json;
  const auto positions = [&](const char* key, const auto& shifts) {
    json.list(key, shifts, [&](std::size_t z) { json.value(z + 1); });
  };
  json.begin_object();
  for (const Entry& entry : entries_of(set.shifts, found)) {
    json.member(entry.key, entry.ruling.complexity)
        .member(entry.key + "_decided_by", entry.ruling.decided_by)
        .member(entry.key + "_reason", entry.ruling.reason);
    if (!entry.witness.empty()) json.member(entry.key + "_chain", entry.chain(set.shifts).name);
  }
  if (found.edge) positions("edge", *found.edge);
  if (found.triangle) positions("triangle", *found.triangle);
  if (const auto three = maximal_triangle(set.shifts)) positions("maximal_triangle", *three);
  json.list("pieces", found.pieces, [&](const PieceWitness& piece) {
    json.begin_object().member("begin", piece.stretch.begin).member("end", piece.stretch.end);
    positions("shifts", piece.shifts);
    positions("left_red", piece.left_red);
    if (piece.seam) json.member("seam_before", *piece.seam);
    if (piece.seam) positions("right_red", piece.right_red);
    json.end_object();
  });
  return json.end_object().take() + "\n";
}

Exit run_classify(const ClassifyArguments& given) {
  const NamedSet set = load_set(given.set);
  const Classification found = classify(set.shifts);
  if (given.dot != "-")
    write_file("-", given.json ? classification_json(set, found)
                               : classification_text(set, found, given.set));
  if (!given.dot.empty()) write_file(given.dot, to_dot(set.shifts, set.names));
  return answered;
}

}  // namespace

Verb classify_verb() {
  const auto given = std::make_shared<ClassifyArguments>();
  return {"classify",
          "Give the complexity of SCS(S), MSCS(S) and SCD(S), with the reason and a witness",
          {"shiftclass classify S6", "shiftclass classify '(0,3),(1,4),(2,5)' --dot graph.dot",
           "shiftclass classify shifts.csv"},
          {{"SET", "", "S1 to S6, a list of shifts, or a file with a list, an instance or a table",
            set_text(given->set), true},
           file_to_write("--dot", "Write G(S) for Graphviz; - puts it in place of the answer",
                         given->dot),
           json_flag(given->json)},
          [given] { return run_classify(*given); }};
}

}  // namespace shiftclass::cli
