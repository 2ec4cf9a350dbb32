#include "shiftclass/classify.hpp"

#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "lib/export/dot.hpp"
#include "lib/io/files.hpp"
#include "lib/io/json_writer.hpp"
#include "lib/model/sorted.hpp"

namespace shiftclass::cli {
namespace {

struct Arguments {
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

// With a limit on each shift, SCD is feasible exactly when SCS is, and the paper's SCD has none.
std::pair<const char*, const char*> scd_ruling(const ShiftSet& shifts,
                                               const Classification& found) {
  if (maximum_overlap(sorted_unique(shifts)) <= 1)
    return {"polynomial", "no two shifts overlap, so that Lemma 1 decides each"};
  if (found.triangle)
    return {"unclassified",
            "the paper leaves it open; with upper limits on the machines it holds SCS(S), and is "
            "NP-hard"};
  return {"unclassified", "the paper leaves it open, and nothing is proved here"};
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

std::string chain_text(Problem problem, const NamedSet& set, const std::string& argument) {
  std::string chain = hardness_chain(problem, set.shifts).name;
  if (chain.size() > 200) chain = chain.substr(0, chain.rfind(':')) + ":SET";
  return fmt::format(
      "  from N3DM: {}\n  run it:    shiftclass reduce {} n3dm.json\n", chain,
      shell_word(fmt::format("hard-{}:{}", name_of(problem), argument == "-" ? "SET" : argument)));
}

std::string text_of(const NamedSet& set, const Classification& found, const std::string& argument) {
  const auto line = [](const char* problem, const Ruling& ruling) {
    return fmt::format("{}: {}, by the {}: {}\n", problem, ruling.complexity, ruling.decided_by,
                       ruling.reason);
  };
  std::string text = line("SCS(S)", scs_ruling(found.scs_reason));
  text += found.triangle ? "  triangle:  " + names_of(set, *found.triangle) + "\n" +
                               chain_text(Problem::scs, set, argument)
                         : pieces_text(set, found);
  text += line("MSCS(S)", mscs_ruling(found));
  if (found.edge)
    text += "  edge:      " + names_of(set, *found.edge) + "\n" +
            chain_text(Problem::mscs, set, argument);
  const auto [scd, reason] = scd_ruling(set.shifts, found);
  return text + fmt::format("SCD(S): {}: {}\n", scd, reason);
}

std::string json_of(const NamedSet& set, const Classification& found) {
  JsonWriter json;
  const auto positions = [&](const char* key, const auto& shifts) {
    json.list(key, shifts, [&](std::size_t z) { json.value(z + 1); });
  };
  json.begin_object();
  for (const auto& [key, ruling] :
       {std::pair<std::string, Ruling>{"scs", scs_ruling(found.scs_reason)},
        {"mscs", mscs_ruling(found)}}) {
    json.member(key, ruling.complexity)
        .member(key + "_decided_by", ruling.decided_by)
        .member(key + "_reason", ruling.reason);
  }
  const auto [scd, reason] = scd_ruling(set.shifts, found);
  json.member("scd", scd).member("scd_reason", reason);
  if (found.edge) positions("edge", *found.edge);
  if (found.edge) json.member("mscs_chain", hardness_chain(Problem::mscs, set.shifts).name);
  if (found.triangle) positions("triangle", *found.triangle);
  if (found.triangle) json.member("scs_chain", hardness_chain(Problem::scs, set.shifts).name);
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

Exit run(const Arguments& given) {
  const NamedSet set = load_set(given.set);
  const Classification found = classify(set.shifts);
  if (given.dot != "-")
    write_file("-", given.json ? json_of(set, found) : text_of(set, found, given.set));
  if (!given.dot.empty()) write_file(given.dot, to_dot(set.shifts, set.names));
  return answered;
}

}  // namespace

Verb classify_verb() {
  const auto given = std::make_shared<Arguments>();
  return {"classify",
          "Give the complexity of SCS(S) and MSCS(S), with the reason and a witness",
          {"shiftclass classify S6", "shiftclass classify '(0,3),(1,4),(2,5)' --dot graph.dot",
           "shiftclass classify shifts.csv"},
          {{"SET", "", "S1 to S6, a list of shifts, or a file with a list, an instance or a table",
            set_text(given->set), true},
           file_to_write("--dot", "Write G(S) for Graphviz; - puts it in place of the answer",
                         given->dot),
           json_flag(given->json)},
          [given] { return run(*given); }};
}

}  // namespace shiftclass::cli
