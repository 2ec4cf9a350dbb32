// A formula or a graph, in DIMACS or JSON, is refused, or is valid and survives JSON. A small one
// gets the same answer from the solver as from enumeration.
#include "fuzz/target.hpp"
#include "shiftclass/io.hpp"
#include "shiftclass/reduction.hpp"
#include "verify/oracles/oracles.hpp"

void shiftclass::fuzz(std::string_view bytes) {
  const Problem problem =
      std::array{Problem::clique, Problem::independent_set, Problem::colouring}.at(bytes.size() %
                                                                                   3);
  for (const GraphQuestion& question : {GraphQuestion{}, GraphQuestion{problem, 3}}) {
    std::vector<std::string> notes;
    const auto source =
        unless_refused([&] { return parse_problem(bytes, "file.dimacs", &notes, question); });
    if (!source || problem_of(*source) < Problem::sat || problem_of(*source) == Problem::own)
      continue;
    validate(*source);
    expect(parse_problem(to_json(*source)) == *source, "a source changes when it is written");
    if (size_of(*source).jobs > 8) continue;
    const Status truth = verify::ask_exhaustive(*source).status;
    expect(
        truth == Status::unknown || truth == solve_any(*source, {.method = "backtracking"}).status,
        "backtracking and enumeration disagree");
  }
}
