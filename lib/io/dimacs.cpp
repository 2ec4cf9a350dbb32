// A file with fewer clauses or edges than its header announces may have been cut off, which would
// change its answer, and is refused. Three habits of published files are taken with a note, though
// a cut could look like the first two: a header that counts each edge twice, a last clause without
// its 0, and an edge from a vertex to itself.
#include "lib/io/dimacs.hpp"

#include <set>

#include "lib/io/instance_json.hpp"
#include "lib/io/lines.hpp"
#include "lib/model/limits.hpp"

namespace shiftclass {
namespace {

bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::find(words, lower_case(word)) != words.end();
}

// In a formula, a line that is only % ends the file, as in SATLIB. Elsewhere % starts a comment.
bool is_remark(std::string_view line) {
  return line.starts_with('c') || line.starts_with('C') || line.starts_with('%');
}

class DimacsReader {
 public:
  DimacsReader(std::string_view text, const std::string& origin, std::vector<std::string>* warnings)
      : lines_(text, origin), origin_(&origin), warnings_(warnings) {}

  AnyProblem read(const GraphQuestion& question) {
    if (!next_line()) lines_.refuse("the file has no header, such as 'p cnf 3 2' or 'p edge 4 5'");
    const std::string_view header = lines_.left();
    if (!is_among(lines_.word(), {"p"}))
      lines_.refuse("a header such as 'p cnf 3 2' or 'p edge 4 5' must come here, and not " +
                    quote(header));
    const std::string_view kind = lines_.word();
    const bool is_formula = is_among(kind, {"cnf"});
    if (!is_formula && !is_among(kind, {"edge", "edges", "col", "clq", "graph", "td", "tw"}))
      lines_.refuse(quote(kind) + " is a format that is not read; cnf and edge are");
    const auto size = static_cast<std::int64_t>(lines_.count(
        lines_.word(), is_formula ? "the number of variables" : "the number of vertices",
        limits::variables));
    announced_ =
        lines_.count(lines_.word(), is_formula ? "the number of clauses" : "the number of edges",
                     is_formula ? limits::clauses : limits::edges);
    if (!lines_.is_done() && !is_remark(lines_.left()))
      lines_.refuse("there is more after the header's two numbers: " + quote(lines_.left()));
    if (is_formula) return read_clauses({size});
    if (!question.problem || !question.k)
      throw InputError(
          *origin_,
          "a DIMACS graph does not say what is asked of it; give the problem "
          "(clique, independent-set or colouring) and k, as in --problem clique --k 3");
    return read_edges({.vertices = size});
  }

 private:
  bool next_line() {
    while (lines_.next()) {
      if (!is_remark(lines_.left())) return true;
    }
    return false;
  }

  // Each is said once, at the first line that calls for it.
  void note(const std::string& text) {
    if (warnings_ != nullptr && noted_.insert(text).second)
      warnings_->push_back(lines_.place() + ": " + text);
  }

  void compare_with_header(std::size_t found, const char* noun) {
    if (found == announced_) return;
    const std::string text = fmt::format("the header announces {}, and the file has {}",
                                         counted(announced_, noun), found);
    if (found < announced_) lines_.refuse(text + "; if it was not cut off, correct the header");
    note(text + ", which are all used");
  }

  [[nodiscard]] std::int64_t literal_of(std::string_view word, std::int64_t variables) const {
    const std::string_view digits =
        word.substr(word.starts_with('-') || word.starts_with('+') ? 1 : 0);
    if (digits.empty() || digits.find_first_not_of("0123456789") != std::string_view::npos) {
      lines_.refuse(quote(word) + " is no literal; a clause is whole numbers, and then 0" +
                    (is_among(word.substr(0, 1), {"a", "e", "x"})
                         ? ". Quantifiers and XOR clauses are not read"
                         : ""));
    }
    const auto variable =
        static_cast<std::int64_t>(lines_.count(digits, "a variable, by the header,", variables));
    return word.starts_with('-') ? -variable : variable;
  }

  // A clause ends at its 0, wherever the lines end.
  Formula read_clauses(Formula formula) {
    std::vector<std::int64_t> clause;
    std::size_t literals = 0;
    while (lines_.next() && lines_.left() != "%") {
      while (!lines_.is_done() && !is_remark(lines_.left())) {
        if (const std::int64_t literal = literal_of(lines_.word(), formula.variables);
            literal != 0) {
          clause.push_back(literal);
        } else if (clause.empty() && formula.clauses.size() >= announced_) {
          // As an empty clause it would make any formula unsatisfiable.
          note("a 0 after the clauses that the header announces is not taken for an empty clause");
        } else {
          if (clause.empty())
            note("this 0 ends an empty clause, so that the formula is unsatisfiable");
          formula.clauses.push_back(std::exchange(clause, {}));
        }
        if (++literals > limits::literals + limits::clauses ||
            formula.clauses.size() > limits::clauses)
          lines_.refuse(fmt::format("the formula is past the limit of {} clauses or of {} literals",
                                    limits::clauses, limits::literals));
      }
    }
    if (!clause.empty()) {
      note("the last clause has no 0, and is taken to end with the file");
      formula.clauses.push_back(std::move(clause));
    }
    while (next_line()) {
      if (lines_.left() != "0")
        lines_.refuse("there is more after the % that ends the formula: " + quote(lines_.left()));
    }
    compare_with_header(formula.clauses.size(), "clause");
    return formula;
  }

  std::int64_t read_vertex(std::string_view word, std::int64_t vertices) const {
    if (word.empty()) lines_.refuse("an edge needs two vertices");
    if (word == "0") lines_.refuse("there is no vertex 0, since vertices count from 1");
    return static_cast<std::int64_t>(lines_.count(word, "a vertex, by the header,", vertices));
  }

  Graph read_edges(Graph graph) {
    std::size_t listed = 0;
    while (next_line()) {
      const std::string_view whole = lines_.left();
      std::string_view first = lines_.word();
      if (is_among(first, {"n", "v", "d", "x"})) {
        note("the weights, positions and parameters in lines such as this one are not used");
        continue;
      }
      if (is_among(first, {"e"})) {
        first = lines_.word();
      } else if (first.find_first_not_of("0123456789") != std::string_view::npos) {
        lines_.refuse("an edge such as 'e 1 2' must come here, and not " + quote(whole));
      }
      const std::array ends = {read_vertex(first, graph.vertices),
                               read_vertex(lines_.word(), graph.vertices)};
      if (!lines_.is_done() && !is_remark(lines_.left())) {
        lines_.word();
        if (!lines_.is_done() && !is_remark(lines_.left()))
          lines_.refuse("a line has one edge, and this is " + quote(whole));
        note("what follows an edge's two vertices is taken for a weight, and not used");
      }
      if (++listed > limits::edges)
        lines_.refuse(fmt::format("the graph is past the limit of {} edges", limits::edges));
      if (ends[0] == ends[1]) {
        note("an edge from a vertex to itself is left out");
      } else {
        graph.edges.push_back(ends);
      }
    }
    // Some files count each edge in both directions and list it once, and others do the opposite.
    if (2 * listed == announced_ && listed > 0) {
      note(
          "the header announces twice the edges that the file has, and is taken to count each in "
          "both directions");
    } else {
      compare_with_header(listed, "edge");
    }
    return graph;
  }

  Lines lines_;
  const std::string* origin_;
  std::vector<std::string>* warnings_;
  std::set<std::string> noted_;
  std::size_t announced_ = 0;
};

}  // namespace

bool is_dimacs(std::string_view text, const std::string& origin) {
  if (trimmed(text).starts_with('{')) return false;
  if (const std::size_t dot = origin.rfind('.');
      dot != std::string::npos && is_among(origin.substr(dot + 1), {"cnf", "col", "clq", "dimacs"}))
    return true;
  Lines lines(text, origin);
  while (lines.next()) {
    if (!is_remark(lines.left())) return is_among(lines.word(), {"p"}) && !lines.is_done();
  }
  return false;
}

AnyProblem parse_dimacs(std::string_view text, const std::string& origin,
                        std::vector<std::string>* warnings, const GraphQuestion& question) {
  AnyProblem instance = DimacsReader(text, origin, warnings).read(question);
  ask_of(instance, question, origin);
  return instance;
}

}  // namespace shiftclass
