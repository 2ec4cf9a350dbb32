#include "shiftclass/classify.hpp"

#include <algorithm>
#include <memory>

#include <fmt/core.h>

#include "cli/console.hpp"
#include "cli/inputs.hpp"
#include "lib/export/dot.hpp"
#include "lib/io/files.hpp"
#include "reductions/complexity.hpp"

namespace shiftclass::cli {
namespace {

struct ClassifyArguments {
  std::string set, dot;
  bool json = false;
};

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

std::string witness_text(const Complexity& entry, const NamedSet& set,
                         const std::string& argument) {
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
  for (const Complexity& entry : complexities_of(set.shifts, found)) {
    text += fmt::format("{}: {}, by the {}: {}\n", entry.title, entry.ruling.complexity,
                        entry.ruling.decided_by, entry.ruling.reason);
    if (!entry.witness.empty()) text += witness_text(entry, set, argument);
    if (entry.witness.empty() && entry.key == "scs") text += pieces_text(set, found);
  }
  return text + "SCD is meant with no limits on the machines.\n";
}

Exit run_classify(const ClassifyArguments& given) {
  const NamedSet set = load_set(given.set);
  const Classification found = classify(set.shifts);
  if (given.dot != "-")
    write_file("-", given.json ? classification_json(set.shifts) + "\n"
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
